import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { build, type Plugin } from 'esbuild';
import { appDirectory } from '../paths.js';

/** What a program weighs, in bytes. */
export interface Bundle {
  readonly minified: number;
  readonly gzipped: number;
  /** The minified bytes that each Decant package adds, by its folder. */
  readonly byPackage: Readonly<Record<string, number>>;
}

/** The name of every Decant package that a program can import. */
export function packageNames(): string[] {
  const folders = readdirSync(join(appDirectory, '../../packages'));
  return folders.filter((name) => name !== 'cli').map((name) => `@decant/${name}`);
}

/** Bundles a program against the built packages, as a user's esbuild does. */
export async function bundle(program: string, plugins: Plugin[] = []): Promise<Bundle> {
  const { outputFiles, metafile } = await build({
    stdin: { contents: program, resolveDir: appDirectory },
    absWorkingDir: appDirectory,
    // The workspace's tsconfig would lead to the sources.
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    metafile: true,
    logLevel: 'silent',
    plugins,
  });
  const byPackage: Record<string, number> = {};
  const inputs = Object.values(metafile.outputs).flatMap((output) => Object.entries(output.inputs));
  for (const [path, { bytesInOutput }] of inputs) {
    const name = /packages\/([^/]+)\/dist\//.exec(path)?.[1];
    if (name && bytesInOutput > 0) byPackage[name] = (byPackage[name] ?? 0) + bytesInOutput;
  }
  const code = Buffer.concat(outputFiles.map((file) => file.contents));
  return { minified: code.length, gzipped: gzipSync(code, { level: 9 }).length, byPackage };
}

/**
 * `"sideEffects": false` lets esbuild skip a whole package if nothing of it is used. A real program
 * uses some export, so this plugin makes esbuild judge the package statement by statement.
 */
function ignoreSideEffectsFlag(name: string): Plugin {
  return {
    name: 'ignore-side-effects-flag',
    setup(bundler) {
      bundler.onResolve({ filter: /./ }, async ({ path, kind, resolveDir, pluginData }) => {
        const ours = path === name || path.startsWith('@decant/') || path.startsWith('.');
        if (pluginData || !ours || resolveDir.includes('node_modules')) return undefined;
        const found = await bundler.resolve(path, { kind, resolveDir, pluginData: true });
        return { path: found.path, errors: found.errors, sideEffects: true };
      });
    },
  };
}

const WITHOUT_THIRD_PARTIES: Plugin = {
  name: 'without-third-parties',
  setup(bundler) {
    bundler.onResolve({ filter: /^[^.]/ }, ({ path }) =>
      path.startsWith('@decant/') ? undefined : { path, external: true, sideEffects: false },
    );
  },
};

/** The minified bytes that are left of importing every export of a package and using none. */
export async function unusedImportCost(name: string): Promise<number> {
  const names = Object.keys((await import(name)) as object);
  const imports = names.map((exported, index) => `${exported} as unused${index}`).join(', ');
  const program = `import { ${imports} } from '${name}';`;
  const plugins = [ignoreSideEffectsFlag(name)];
  if (name !== '@decant/files') return (await bundle(program, plugins)).minified;
  // Its parsers run code when they load, so they count only in the bundle that respects the flag.
  const own = await bundle(program, [WITHOUT_THIRD_PARTIES, ...plugins]);
  return own.minified + (await bundle(program)).minified;
}

/** The minified bytes of `@decant/codec` in a program that uses these exports of `@decant/all`. */
export async function encoderCost(names: readonly string[]): Promise<number> {
  const { byPackage } = await bundle(`export { ${names.join(', ')} } from '@decant/all';`);
  return byPackage['codec'] ?? 0;
}

/** Every export that builds a decoder. None of them may add the encoder to a bundle. */
export async function decoderNames(): Promise<string[]> {
  const modules = [import('@decant/core'), import('@decant/collections'), import('@decant/unions')];
  return (await Promise.all(modules)).flatMap((module) => Object.keys(module));
}
