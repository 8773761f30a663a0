import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { build } from 'esbuild';
import { expect, test } from 'vitest';
import { appDirectory } from '../paths.js';

async function codeOf(name: string): Promise<string> {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from '@decant/all';`, resolveDir: appDirectory },
    // The workspace's tsconfig would lead to the sources.
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    write: false,
  });
  return outputFiles.map(({ text }) => text).join('');
}

/** The functions, classes and constants that the sources in these folders declare. */
function namesIn(isWanted: (file: string) => boolean): Set<string> {
  const packages = join(appDirectory, '../../packages');
  const files = readdirSync(packages).flatMap((name) =>
    readdirSync(join(packages, name, 'src'), { recursive: true, encoding: 'utf8' }).map((file) =>
      join(packages, name, 'src', file),
    ),
  );
  const sources = files.filter((file) => /(?<!\.test(?:-d)?)\.ts$/.test(file) && isWanted(file));
  const declaration = /(?<=^(?:export )?(?:function|class|const) )\w+/gm;
  return new Set(sources.flatMap((file) => readFileSync(file, 'utf8').match(declaration) ?? []));
}

test('a program that only writes JSON Schema bundles none of the reader', async () => {
  const isReader = (file: string) => file.includes(join('json-schema', 'src', 'read'));
  const others = namesIn((file) => !isReader(file));
  const own = [...namesIn(isReader)].filter((name) => !others.has(name));
  const declaredIn = (code: string) =>
    own.filter((name) => RegExp(`^(?:function|class|var) _?${name}\\b`, 'm').test(code));
  expect(declaredIn(await codeOf('toJsonSchema'))).toEqual([]);
  expect(declaredIn(await codeOf('fromJsonSchema')).length).toBeGreaterThan(own.length * 0.9);
});
