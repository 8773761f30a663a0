import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { Project, root } from './project.js';

/** The versions that change when one package of a workspace at `start` gets a changeset. */
async function release(start: string, name: string, bump: string) {
  const copy = new Project();
  onTestFinished(() => copy.remove());
  await copy.copyCheckout();
  symlinkSync(join(root, 'node_modules'), join(copy.path, 'node_modules'));

  const names = readdirSync(join(copy.path, 'packages'));
  const manifestOf = (each: string) =>
    JSON.parse(copy.read(`packages/${each}/package.json`)) as { version: string };
  for (const each of names) {
    copy.write({ [`packages/${each}/package.json`]: { ...manifestOf(each), version: start } });
  }
  for (const file of readdirSync(join(copy.path, '.changeset'))) {
    if (file.endsWith('.md')) rmSync(join(copy.path, '.changeset', file));
  }
  copy.write({ '.changeset/trial.md': `---\n'@decant/${name}': ${bump}\n---\n\nA trial.\n` });

  await copy.run(process.execPath, 'node_modules/@changesets/cli/bin.js', 'version');
  expect(copy.read(`packages/${name}/CHANGELOG.md`)).toContain('A trial.');
  const versions = names.map((each) => [each, manifestOf(each).version] as const);
  return Object.fromEntries(versions.filter(([, version]) => version !== start));
}

it('releases a package alone while its dependents accept the new version', async () => {
  expect(await release('0.1.0', 'core', 'patch')).toEqual({ core: '0.1.1' });
  expect(await release('1.0.0', 'core', 'minor')).toEqual({ core: '1.1.0' });
});

it('also releases the dependents whose range it leaves, and no others', async () => {
  expect(await release('0.1.0', 'json-schema', 'minor')).toEqual({
    'json-schema': '0.2.0',
    'standard-schema': '0.1.1',
    all: '0.1.1',
  });
});

it('releases all with async, which it exports, and not with locales', async () => {
  expect(await release('0.1.0', 'async', 'minor')).toEqual({ async: '0.2.0', all: '0.1.1' });
  expect(await release('0.1.0', 'locales', 'minor')).toEqual({ locales: '0.2.0' });
});
