import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';
import { describe, expect, it } from 'vitest';
import { entriesOf, packageDirectories, readManifest, root } from './workspace.js';

const isSibling = (name: string) => name.startsWith('@decant/');
const dependenciesOf = (directory: string) =>
  Object.entries(readManifest(directory).dependencies ?? {});

function importsInternals(directory: string) {
  const src = join(directory, 'src');
  return readdirSync(src, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !/\.test(-d)?\.ts$/.test(file))
    .some((file) => /'@decant\/[\w-]+\/internal'/.test(readFileSync(join(src, file), 'utf8')));
}

/** The conditions of an entry point. Their order matters: the first that matches wins. */
function conditionsOf(name: string) {
  const path = `./dist/${name}`;
  return {
    types: { require: `${path}.d.cts`, default: `${path}.d.ts` },
    module: `${path}.js`,
    'module-sync': `${path}.js`,
    require: `${path}.cjs`,
    default: `${path}.js`,
  };
}

describe.each(packageDirectories().map((directory) => [basename(directory), directory]))(
  '%s',
  (_name, directory) => {
    // An `/internal` entry may change in any release. A range on another sibling is not safe either,
    // because a newer version of that sibling would bring a second copy of core.
    it.runIf(importsInternals(directory))('pins its siblings, since it imports internals', () => {
      const ranges = dependenciesOf(directory).filter(
        ([name, range]) => isSibling(name) && range !== 'workspace:*',
      );
      expect(ranges).toEqual([]);
    });

    it('has its third-party dependencies in the package that the git URL installs', () => {
      const thirdParties = dependenciesOf(directory).filter(([name]) => !isSibling(name));
      expect(dependenciesOf(root)).toEqual(expect.arrayContaining(thirdParties));
    });

    it.each(entriesOf(directory))(
      'exports $specifier as an ES module and as CommonJS',
      ({ name }) => {
        const conditions = readManifest(directory).exports?.[name === 'index' ? '.' : `./${name}`];
        expect(JSON.stringify(conditions)).toBe(JSON.stringify(conditionsOf(name)));
      },
    );
  },
);

it.each(['.', 'apps/conformance/tools'])('names no registry in the lockfile of %s', (folder) => {
  expect(readFileSync(join(root, folder, 'pnpm-lock.yaml'), 'utf8')).not.toMatch(/tarball: /);
});
