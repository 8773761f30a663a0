// Builds the package in the working directory: tsc, then rollup, then api-extractor.
import { existsSync, rmSync } from 'node:fs';
import { isAbsolute, join, resolve } from 'node:path';
import { rollup } from 'rollup';
import { entriesOf, fail } from '../workspace.js';
import { compile } from './compile.js';
import { rollUpDeclarations } from './declarations.js';
import { compareExports } from './exports.js';
import { foldConstants } from './fold.js';

const directory = process.cwd();
const compiled = resolve('temp/tsc');
const entries = entriesOf(directory);

for (const { name, specifier } of entries) {
  if (!existsSync(`src/${name}.ts`)) fail(`${specifier} needs src/${name}.ts.`);
}

// A package's tsconfig.json has Node's types for its tests; the library must do without.
compile(directory, { outDir: compiled, declaration: true, types: [] });
for (const output of ['dist', 'temp/api']) rmSync(output, { recursive: true, force: true });

// One bundle for all entries, so that the code they share exists once.
const bundle = await rollup({
  input: Object.fromEntries(entries.map(({ name }) => [name, join(compiled, `${name}.js`)])),
  external: (id) => !id.startsWith('.') && !isAbsolute(id),
  plugins: [foldConstants],
  onwarn(warning) {
    // An entry of types alone is empty, and recursive modules import each other.
    const harmless = ['EMPTY_BUNDLE', 'CIRCULAR_DEPENDENCY', 'UNUSED_EXTERNAL_IMPORT'];
    if (!harmless.includes(warning.code ?? '')) fail(warning.message);
  },
});
await bundle.write({
  dir: 'dist',
  // Left to itself, rollup can put shared code in the public entry, and add to its exports.
  manualChunks: (id, { getModuleInfo }) =>
    entries.length > 1 && !getModuleInfo(id)?.isEntry ? 'shared' : undefined,
  chunkFileNames: '[name].js',
  generatedCode: 'es2015',
  hoistTransitiveImports: false,
  minifyInternalExports: false,
});
await bundle.close();

rollUpDeclarations(directory, compiled, entries);
await compareExports(entries);
