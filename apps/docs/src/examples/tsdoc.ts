import ts from 'typescript';
import { readExports, type Export } from '../site/exports.js';
import type { Example } from './example.js';

/** A comment at the end of the line, or the comments on the lines below. */
const RESULT = /^ \/\/.*|^(\n *\/\/.*)+/;

/** The packages whose exports an example can use without an import. The default is `all`. */
const SCOPES: Record<string, string[]> = { tiny: ['tiny'], files: ['all', 'files'] };

/** Makes `expression; // result` pass its value to `$shown`, and collects the results. */
export function withResults(code: string): Required<Pick<Example, 'code' | 'results'>> {
  const source = ts.createSourceFile('example.ts', code, ts.ScriptTarget.Latest);
  const results: string[] = [];
  let rewritten = '';
  let done = 0;

  function visit(node: ts.Node): void {
    const comment = ts.isExpressionStatement(node) && RESULT.exec(code.slice(node.end));
    if (!comment) return ts.forEachChild(node, visit);
    rewritten += `${code.slice(done, node.getStart(source))}$shown(${node.expression.getText(source)});`;
    done = node.end;
    results.push(comment[0].replace(/^\n/, '').replace(/^ *\/\/ ?/gm, ''));
  }

  visit(source);
  return { code: rewritten + code.slice(done), results };
}

/** The `@example`s of all packages, each with its imports. */
export function tsdocExamples(): Example[] {
  const packages = readExports();
  const specifier = ({ name, isValue }: Export): string => (isValue ? name : `type ${name}`);
  const importAll = (name: string): string =>
    `import { ${packages
      .get(name)
      ?.filter((each) => name !== 'files' || !each.isReExport)
      .map(specifier)
      .join(', ')} } from '@decant/${name}';`;
  return [...packages].flatMap(([name, exports]) => {
    const imports = (SCOPES[name] ?? ['all']).map(importAll).join('\n');
    return exports
      .filter(({ isReExport }) => !isReExport)
      .flatMap((exported) =>
        exported.examples.map((example) => {
          const { code, results } = withResults(example.code);
          const title = `@decant/${name} ${exported.name} ${example.member ?? ''}`.trim();
          return { title, code: `${code}\n${imports}`, results };
        }),
      );
  });
}
