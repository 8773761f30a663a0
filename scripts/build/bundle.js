import { isAbsolute, join } from 'node:path';
import { rollup } from 'rollup';
import { fail } from '../workspace.js';
import { foldConstants } from './fold.js';

/** @import { OutputOptions, RollupBuild } from 'rollup' */
/** @import { Entry } from '../workspace.js' */

/** @param {string} id */
const isPackage = (id) => !id.startsWith('.') && !isAbsolute(id);

/**
 * Decides how the modules of a package are put into files.
 *
 * @param {RollupBuild} build
 * @param {Entry[]} entries
 * @returns {OutputOptions}
 */
function layoutOf(build, entries) {
  const imports = build.cache?.modules.flatMap((module) => module.dependencies) ?? [];
  // A user's bundler drops an unused file together with its imports. If all code were in one file,
  // a program that reads CSV would also get the YAML parser.
  if (imports.some((id) => isPackage(id) && !id.startsWith('@decant/'))) {
    return { preserveModules: true };
  }
  return {
    // Without this, rollup can put shared code in the public entry, and add to its exports.
    manualChunks: (id, { getModuleInfo }) =>
      entries.length > 1 && !getModuleInfo(id)?.isEntry ? 'shared' : undefined,
  };
}

/**
 * Writes the entries to `dist`, as ES modules (`.js`) and as CommonJS (`.cjs`).
 *
 * @param {string} compiled Where tsc put its output.
 * @param {Entry[]} entries
 */
export async function bundle(compiled, entries) {
  // One build for all entries, so that the code they share exists once.
  const build = await rollup({
    input: Object.fromEntries(entries.map(({ name }) => [name, join(compiled, `${name}.js`)])),
    external: isPackage,
    onwarn(warning) {
      // An entry that has only types is empty, and recursive modules import each other.
      const harmless = ['EMPTY_BUNDLE', 'CIRCULAR_DEPENDENCY', 'UNUSED_EXTERNAL_IMPORT'];
      if (!harmless.includes(warning.code ?? '')) fail(warning.message);
    },
  });
  /** @type {OutputOptions} */
  const output = {
    ...layoutOf(build, entries),
    dir: 'dist',
    generatedCode: 'es2015',
    hoistTransitiveImports: false,
    minifyInternalExports: false,
  };
  await build.write({ ...output, chunkFileNames: '[name].js', plugins: [foldConstants] });
  await build.write({
    ...output,
    format: 'cjs',
    entryFileNames: '[name].cjs',
    chunkFileNames: '[name].cjs',
    esModule: true,
    exports: 'named',
    interop: 'auto',
    // Plain properties in place of getters, which `jest.spyOn` cannot replace.
    externalLiveBindings: false,
  });
  await build.close();
}
