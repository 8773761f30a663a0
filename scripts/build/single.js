// Copies the built packages into the root's dist, as the one package that a git URL installs.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, dirname, join, relative, sep } from 'node:path';
import ts from 'typescript';
import { entriesOf, packageDirectories, root } from '../workspace.js';

const dist = join(root, 'dist');
const directories = packageDirectories();

/** Where each entry point is copied to, without the extension. */
const entryPaths = new Map(
  directories.flatMap((directory) =>
    entriesOf(directory).map(({ specifier, name }) => [
      specifier,
      join(dist, basename(directory), name),
    ]),
  ),
);

/**
 * Replaces each import of a `@decant` package with a relative path to its copy.
 *
 * @param {string} text
 * @param {string} file Where the text will be written.
 */
function relink(text, file) {
  const extension = /\.c[jt]s$/.test(file) ? '.cjs' : '.js';
  const { importedFiles } = ts.preProcessFile(text, true, true);
  // Start at the end, so that the earlier positions stay valid. `pos` is that of the opening quote.
  return importedFiles.reduceRight((rest, { fileName, pos }) => {
    const entry = entryPaths.get(fileName);
    if (entry === undefined) return rest;
    const path = relative(dirname(file), entry + extension).replaceAll(sep, '/');
    return rest.slice(0, pos + 1) + path + rest.slice(pos + 1 + fileName.length);
  }, text);
}

rmSync(dist, { recursive: true, force: true });
for (const directory of directories) {
  const built = join(directory, 'dist');
  for (const file of readdirSync(built, { recursive: true, withFileTypes: true })) {
    if (!file.isFile()) continue;
    const from = join(file.parentPath, file.name);
    const to = join(dist, basename(directory), relative(built, from));
    mkdirSync(dirname(to), { recursive: true });
    writeFileSync(to, relink(readFileSync(from, 'utf8'), to));
  }
}
