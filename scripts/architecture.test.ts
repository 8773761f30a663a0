import { readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join, relative, resolve, sep } from 'node:path';
import { isBuiltin } from 'node:module';
import ts from 'typescript';
import { describe, expect, it } from 'vitest';
import { entriesOf, packageDirectories, readManifest, root } from './workspace.js';

const core = ['result', 'format', 'core'];

/** The siblings that each package may import. */
const arrows: Record<string, string[]> = {
  result: [],
  format: ['result'],
  core: ['result', 'format'],
  collections: core,
  unions: core,
  codec: core,
  compile: core,
  async: core,
  locales: ['result'],
  'json-schema': [...core, 'collections', 'unions'],
  'standard-schema': [...core, 'json-schema'],
  io: [...core, 'codec'],
  all: [
    ...core,
    'collections',
    'unions',
    'codec',
    'compile',
    'async',
    'json-schema',
    'standard-schema',
    'io',
  ],
  tiny: [...core, 'collections', 'unions', 'codec'],
  files: [...core, 'io'],
  cli: [
    ...core,
    'collections',
    'unions',
    'codec',
    'compile',
    'async',
    'json-schema',
    'standard-schema',
    'io',
    'files',
    'all',
  ],
};

/** The packages that may run third-party code. `all` includes neither. */
const withThirdParties = ['files', 'cli'];

const spec = '@standard-schema/spec';
const nodeGlobals = ['process', 'Buffer', 'require', 'global', '__dirname', '__filename'];
const entryPoints = packageDirectories()
  .flatMap(entriesOf)
  .map((entry) => entry.specifier);

function mayDependOn(name: string, specifier: string): boolean {
  const [scope, sibling = ''] = specifier.split('/');
  if (scope === '@decant') return arrows[name]?.includes(sibling) ?? false;
  return specifier === spec || withThirdParties.includes(name);
}

/** The expression that names a module, if the node imports one. */
function importIn(node: ts.Node): { from: ts.Node | undefined; typeOnly: boolean } | undefined {
  if (ts.isImportDeclaration(node)) {
    const typeOnly = node.importClause?.phaseModifier === ts.SyntaxKind.TypeKeyword;
    return { from: node.moduleSpecifier, typeOnly };
  }
  if (ts.isExportDeclaration(node) && node.moduleSpecifier) {
    return { from: node.moduleSpecifier, typeOnly: node.isTypeOnly };
  }
  if (ts.isImportTypeNode(node) && ts.isLiteralTypeNode(node.argument)) {
    return { from: node.argument.literal, typeOnly: true };
  }
  if (ts.isCallExpression(node) && node.expression.kind === ts.SyntaxKind.ImportKeyword) {
    return { from: node.arguments[0], typeOnly: false };
  }
  return undefined;
}

/** The name, if the node is `name` or `globalThis.name`. */
function globalIn(node: ts.Node): string | undefined {
  if (ts.isIdentifier(node)) return node.text;
  const onGlobal =
    ts.isPropertyAccessExpression(node) && globalIn(node.expression) === 'globalThis';
  return onGlobal ? node.name.text : undefined;
}

/** The rules that a source file of the package `name` breaks. */
function violationsIn(name: string, file: string, text: string): string[] {
  const src = join(root, 'packages', name, 'src');
  const source = ts.createSourceFile(file, text, ts.ScriptTarget.Latest);
  const violations = source.typeReferenceDirectives.map(
    (types) => `loads types of ${types.fileName}`,
  );
  // The command runs only on Node, and loads the user's modules.
  const isCommand = name === 'cli';

  function importViolation(specifier: string, typeOnly: boolean): string | undefined {
    if (specifier.startsWith('.')) {
      const path = resolve(src, dirname(file), specifier);
      return path.startsWith(src + sep) ? undefined : 'leaves the package';
    }
    if (isBuiltin(specifier)) return isCommand ? undefined : 'is a Node API';
    if (isCommand && specifier.endsWith('/internal')) return 'is not public';
    if (!mayDependOn(name, specifier)) return 'follows no arrow';
    if (specifier.startsWith('@decant/') && !entryPoints.includes(specifier))
      return 'is no entry point';
    return specifier === spec && !typeOnly ? 'is for types only' : undefined;
  }

  function visit(node: ts.Node): void {
    const imported = importIn(node);
    if (imported?.from && ts.isStringLiteralLike(imported.from)) {
      const violation = importViolation(imported.from.text, imported.typeOnly);
      if (violation) violations.push(`${imported.from.text} ${violation}`);
    } else if (imported && !isCommand) {
      violations.push('imports a computed name');
    }
    const isCall = ts.isCallExpression(node) || ts.isNewExpression(node);
    if (isCall || ts.isPropertyAccessExpression(node)) {
      const used = globalIn(node.expression) ?? '';
      if (nodeGlobals.includes(used) && !isCommand) violations.push(`${used} is a Node API`);
      if (isCall && used === 'Function' && name !== 'compile') violations.push('generates code');
    }
    if (ts.isIdentifier(node) && node.text === 'eval' && name !== 'compile')
      violations.push('generates code');
    ts.forEachChild(node, visit);
  }

  visit(source);
  return violations;
}

describe.each(packageDirectories().map((directory) => ({ directory, name: basename(directory) })))(
  '$name',
  ({ directory, name }) => {
    it('depends only along the arrows', () => {
      expect(arrows).toHaveProperty([name]);
      const dependencies = Object.keys(readManifest(directory).dependencies ?? {});
      expect(dependencies.filter((dependency) => !mayDependOn(name, dependency))).toEqual([]);
    });

    it('keeps its sources to the rules', () => {
      const src = join(directory, 'src');
      const violations = readdirSync(src, { recursive: true, withFileTypes: true })
        .filter((file) => file.name.endsWith('.ts') && !/\.test(-d)?\.ts$/.test(file.name))
        .map((file) => relative(src, join(file.parentPath, file.name)))
        .flatMap((file) =>
          violationsIn(name, file, readFileSync(join(src, file), 'utf8')).map(
            (violation) => `${file}: ${violation}`,
          ),
        );
      expect(violations).toEqual([]);
    });
  },
);

it.each([
  [`import '@decant/unions';`, '@decant/unions follows no arrow'],
  [`type T = import('zod').ZodType;`, 'zod follows no arrow'],
  [`export * from '@decant/result/src/ok.js';`, '@decant/result/src/ok.js is no entry point'],
  [`import '../../result/src/index.js';`, '../../result/src/index.js leaves the package'],
  [`import {} from '${spec}';`, `${spec} is for types only`],
  [`await import('node:fs');`, 'node:fs is a Node API'],
  [`await import(name);`, 'imports a computed name'],
  [`/// <reference types="node" />`, 'loads types of node'],
  [`globalThis.process.env;`, 'process is a Node API'],
  [`new Function('');`, 'generates code'],
  [`(0, eval)('');`, 'generates code'],
])('would refuse %s in core', (text, violation) => {
  expect(violationsIn('core', 'example.ts', text)).toEqual([violation]);
});

it.each([
  ['files', `import 'node:fs';`, 'node:fs is a Node API'],
  ['io', `import 'yaml';`, 'yaml follows no arrow'],
  ['all', `import '@decant/files';`, '@decant/files follows no arrow'],
  ['cli', `import '@decant/core/internal';`, '@decant/core/internal is not public'],
])('would refuse in %s: %s', (name, text, violation) => {
  expect(violationsIn(name, 'example.ts', text)).toEqual([violation]);
});
