import { build } from 'esbuild';
import { expect, it } from 'vitest';

/**
 * The code of a program that imports one name. It is not minified, so functions keep their names.
 */
async function codeOf(name: string) {
  const { outputFiles } = await build({
    stdin: { contents: `export { ${name} } from '@decant/all';`, resolveDir: import.meta.dirname },
    // Ignore the workspace's tsconfig, whose `paths` point to the sources and not to the build.
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    minifyWhitespace: true,
    write: false,
  });
  return outputFiles[0]!.text;
}

const OF_FORMS = [
  '$ACTION_',
  'getAll',
  'FileList',
  'segmentsOf',
  'isCheckbox',
  'countGaps',
  'isIndexed',
];

it.each(['coerce', 'separated'])('%s bundles nothing about forms or JSON', async (name) => {
  const code = await codeOf(name);
  expect(code).toContain('createReaders');
  expect([...OF_FORMS, 'JSON.parse'].filter((word) => code.includes(word))).toEqual([]);
});

it('fromText bundles the same readers and all about forms, but not separated', async () => {
  const code = await codeOf('fromText');
  expect([...OF_FORMS, 'createReaders'].filter((word) => !code.includes(word))).toEqual([]);
  expect(code).not.toContain('separator of separated');
});
