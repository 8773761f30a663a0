// Fails on an export of a public entry point that has no TSDoc. Needs a build.
import ts from 'typescript';
import { readDeclarations } from '../build/exports.js';
import { entriesOf, fail, packageDirectories } from '../workspace.js';

const entries = packageDirectories()
  .flatMap(entriesOf)
  .filter((entry) => entry.name !== 'internal');
const { checker, exportsOf } = readDeclarations(entries);

/** @param {ts.Symbol} exported */
function isDocumented(exported) {
  const isAlias = (exported.flags & ts.SymbolFlags.Alias) !== 0;
  const symbol = isAlias ? checker.getAliasedSymbol(exported) : exported;
  return (
    symbol.getDocumentationComment(checker).length > 0 ||
    symbol.getJsDocTags(checker).some((tag) => tag.name === 'deprecated' && tag.text)
  );
}

const errors = entries.flatMap((entry) =>
  exportsOf(entry)
    .filter((symbol) => !isDocumented(symbol))
    .map((symbol) => `${entry.specifier}: ${symbol.name} has no TSDoc.`),
);
if (errors.length > 0) fail(errors.join('\n'));
