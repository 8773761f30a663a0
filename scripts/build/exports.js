import { pathToFileURL } from 'node:url';
import ts from 'typescript';
import { fail } from '../workspace.js';

/** @import { Entry } from '../workspace.js' */

/**
 * Opens the rolled-up declarations of some entries. `valuesOf` lists the values that an importer
 * sees, and `exportsOf` every export, types included.
 *
 * @param {Entry[]} entries
 */
export function readDeclarations(entries) {
  const program = ts.createProgram(
    entries.map((entry) => entry.types),
    { module: ts.ModuleKind.NodeNext, noLib: true, types: [] },
  );
  const checker = program.getTypeChecker();

  /** @param {Entry} entry */
  function moduleOf(entry) {
    const file = program.getSourceFile(entry.types);
    return (file && checker.getSymbolAtLocation(file)) ?? fail(`${entry.types} is not a module.`);
  }

  return {
    checker,
    /** @param {Entry} entry */
    exportsOf: (entry) => checker.getExportsOfModule(moduleOf(entry)),
    /** @param {Entry} entry */
    valuesOf: (entry) => checker.getPropertiesOfType(checker.getTypeOfSymbol(moduleOf(entry))),
  };
}

/**
 * Fails unless each entry declares exactly the values that it exports. api-extractor can turn
 * `export type { SomeClass }` into a value export that does not exist.
 *
 * @param {Entry[]} entries
 */
export async function compareExports(entries) {
  const { valuesOf } = readDeclarations(entries);
  for (const entry of entries) {
    const declared = valuesOf(entry).map((symbol) => symbol.name);
    /** @type {unknown} */
    const namespace = await import(pathToFileURL(entry.code).href);
    const real = Object.keys(/** @type {object} */ (namespace));
    const errors = [
      ...declared
        .filter((name) => !real.includes(name))
        .map((name) => `${name} is declared as a value, but does not exist`),
      ...real
        .filter((name) => !declared.includes(name))
        .map((name) => `${name} exists, but is not declared`),
    ];
    if (errors.length > 0) fail(errors.map((error) => `${entry.specifier}: ${error}.`).join('\n'));
  }
}
