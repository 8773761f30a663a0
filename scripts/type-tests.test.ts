import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { expect, it } from 'vitest';
import { root } from './workspace.js';

function parse(path: string) {
  return ts.createSourceFile(path, readFileSync(path, 'utf8'), ts.ScriptTarget.Latest);
}

/** The identifiers that a piece of code uses outside its imports. */
function namesIn(node: ts.Node, names = new Set<string>()) {
  if (ts.isIdentifier(node)) names.add(node.text);
  if (!ts.isImportDeclaration(node)) node.forEachChild((child) => void namesIn(child, names));
  return names;
}

/** The exports of a module, without its re-exports from other packages. */
function ownExportsOf(src: string, file: string): string[] {
  return parse(join(src, file)).statements.flatMap((node) => {
    if (ts.isExportDeclaration(node)) {
      const from = (node.moduleSpecifier as ts.StringLiteral).text;
      if (!from.startsWith('.')) return [];
      if (!node.exportClause) return ownExportsOf(src, from.replace(/js$/, 'ts'));
      return (node.exportClause as ts.NamedExports).elements.map(({ name }) => name.text);
    }
    const declared = ts.isVariableStatement(node) ? node.declarationList.declarations : [node];
    return (declared as readonly ts.DeclarationStatement[]).flatMap(({ name }) => name?.text ?? []);
  });
}

it.each(['result', 'core', 'collections', 'unions', 'codec', 'all'])(
  'uses every export of %s in a type test',
  (name) => {
    const src = join(root, 'packages', name, 'src');
    const used = new Set<string>();
    for (const file of readdirSync(src, { recursive: true, encoding: 'utf8' })) {
      if (file.endsWith('.test-d.ts')) namesIn(parse(join(src, file)), used);
    }
    const exported = ownExportsOf(src, 'index.ts');
    expect(exported).not.toHaveLength(0);
    expect(exported.filter((each) => !used.has(each))).toEqual([]);
  },
);
