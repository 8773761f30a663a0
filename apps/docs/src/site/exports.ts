// Reads re-exports and the layout of examples, which api-extractor's model leaves out.
import { basename, dirname, join } from 'node:path';
import ts from 'typescript';
import { packageNames, root } from '../paths.js';

export interface Export {
  readonly name: string;
  readonly isValue: boolean;
  /** The package that declares it, and whether it does so in its `internal` entry. */
  readonly home: { readonly package: string; readonly internal: boolean };
  /** Whether this is a re-export of another package's public export. */
  readonly isReExport: boolean;
  readonly examples: readonly DocExample[];
}

export interface DocExample {
  /** The member that the example documents, or `undefined` for the export itself. */
  readonly member: string | undefined;
  readonly code: string;
}

function examplesOf(node: ts.Node, member?: string): DocExample[] {
  return ts
    .getJSDocTags(node)
    .filter(({ tagName }) => tagName.text === 'example')
    .map(({ comment }) => ({ member, code: ts.getTextOfJSDocComment(comment)?.trim() ?? '' }));
}

/** The exports of each package's public entry, from its built declarations. */
export function readExports(): Map<string, Export[]> {
  const entryOf = (name: string): string => join(root, 'packages', name, 'dist/index.d.ts');
  const program = ts.createProgram(packageNames().map(entryOf), {
    module: ts.ModuleKind.NodeNext,
    noLib: true,
    types: [],
  });
  const checker = program.getTypeChecker();

  function describe(exported: ts.Symbol, from: string): Export {
    const isAlias = (exported.flags & ts.SymbolFlags.Alias) !== 0;
    const { declarations = [], flags } = isAlias ? checker.getAliasedSymbol(exported) : exported;
    const file = declarations[0]?.getSourceFile().fileName ?? '';
    const home = {
      package: basename(dirname(dirname(file))),
      internal: basename(file) === 'internal.d.ts',
    };
    const examples = declarations.flatMap((node) => {
      const members = ts.isInterfaceDeclaration(node) || ts.isClassLike(node) ? node.members : [];
      return examplesOf(node).concat(...members.map((m) => examplesOf(m, m.name?.getText())));
    });
    return {
      name: exported.name,
      isValue: (flags & ts.SymbolFlags.Value) !== 0,
      home,
      isReExport: home.package !== from && !home.internal,
      examples,
    };
  }

  return new Map(
    packageNames().map((name) => {
      const file = program.getSourceFile(entryOf(name));
      const module = file && checker.getSymbolAtLocation(file);
      if (!module) throw new Error(`@decant/${name} is not built. Run npm run build.`);
      const exports = checker.getExportsOfModule(module).map((each) => describe(each, name));
      return [name, exports.sort((a, b) => a.name.localeCompare(b.name, 'en'))];
    }),
  );
}
