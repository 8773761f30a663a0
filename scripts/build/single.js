// Gathers the built packages in the root's dist, as the one package that a git URL installs.
import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import ts from 'typescript';
import { entriesOf, fail, packageDirectories, readManifest, root } from '../workspace.js';

const directories = packageDirectories();
const dependencies = readManifest(root).dependencies ?? {};
const siblings = new Map(
  directories.flatMap((directory) =>
    entriesOf(directory).map(({ specifier, name }) => [
      specifier,
      `../${basename(directory)}/${name}.js`,
    ]),
  ),
);

/**
 * Points a module's imports of other packages at the folders beside its own.
 *
 * @param {string} text
 */
function relink(text) {
  const { importedFiles } = ts.preProcessFile(text);
  // From the end, so that the earlier positions hold. A position is that of the opening quote.
  return importedFiles.reduceRight((rest, { fileName, pos }) => {
    const path = siblings.get(fileName) ?? fileName;
    if (!path.startsWith('.') && !(path in dependencies)) {
      fail(`${path} is not among the dependencies in the root's package.json.`);
    }
    return rest.slice(0, pos + 1) + path + rest.slice(pos + 1 + fileName.length);
  }, text);
}

rmSync(join(root, 'dist'), { recursive: true, force: true });
for (const directory of directories) {
  const [from, to] = [join(directory, 'dist'), join(root, 'dist', basename(directory))];
  mkdirSync(to, { recursive: true });
  for (const file of readdirSync(from)) {
    writeFileSync(join(to, file), relink(readFileSync(join(from, file), 'utf8')));
  }
}
