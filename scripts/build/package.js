// Builds the package in the working directory: tsc, then rollup, then api-extractor.
import { copyFileSync, existsSync, rmSync } from 'node:fs';
import { resolve } from 'node:path';
import { entriesOf, fail } from '../workspace.js';
import { bundle } from './bundle.js';
import { compile } from './compile.js';
import { rollUpDeclarations } from './declarations.js';
import { compareExports } from './exports.js';

const directory = process.cwd();
const compiled = resolve('temp/tsc');
const entries = entriesOf(directory);

for (const { name, specifier } of entries) {
  if (!existsSync(`src/${name}.ts`)) fail(`${specifier} needs src/${name}.ts.`);
}

// A package's tsconfig.json has Node's types for its tests; the library must compile without them.
compile(directory, { outDir: compiled, declaration: true, types: [] });
for (const output of ['dist', 'temp/api']) rmSync(output, { recursive: true, force: true });

await bundle(compiled, entries);
rollUpDeclarations(directory, compiled, entries);
for (const { types } of entries) copyFileSync(types, types.replace(/\.ts$/, '.cts'));
await compareExports(entries);
