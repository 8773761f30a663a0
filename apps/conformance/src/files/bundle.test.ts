import { build } from 'esbuild';
import { expect, it } from 'vitest';

const PARSERS = { parseYaml: 'js-yaml', parseToml: 'toml-eslint-parser', parseCsv: 'papaparse' };

it.each(Object.entries(PARSERS))(
  'bundles for %s only %s, and no Node module',
  async (name, parser) => {
    // For a browser, esbuild fails on an import of a Node module.
    const { metafile } = await build({
      stdin: {
        contents: `export { ${name} } from '@decant/files';`,
        resolveDir: import.meta.dirname,
      },
      // The workspace's tsconfig would lead to the sources.
      tsconfigRaw: {},
      bundle: true,
      platform: 'browser',
      format: 'esm',
      write: false,
      metafile: true,
    });
    const files = Object.values(metafile.outputs).flatMap(({ inputs }) => Object.keys(inputs));
    const isBundled = (each: string) =>
      files.some((file) => file.includes(`node_modules/${each}/`));
    expect(Object.values(PARSERS).filter(isBundled)).toEqual([parser]);
  },
);
