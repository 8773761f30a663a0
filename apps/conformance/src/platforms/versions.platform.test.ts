import { readdirSync, rmSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { Project, root, tarballs } from './project.js';

/** Sets all packages to the version `start`, releases one, and returns the versions that changed. */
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
  expect(await release('0.1.0', 'locales', 'minor')).toEqual({ locales: '0.2.0' });
  expect(await release('1.0.0', 'result', 'minor')).not.toHaveProperty('locales');
});

it('also releases the packages that pin it, and no others', async () => {
  expect(await release('0.1.0', 'json-schema', 'minor')).toEqual({
    'json-schema': '0.2.0',
    'standard-schema': '0.1.1',
    all: '0.1.1',
    cli: '0.1.1',
  });
  expect(await release('1.0.0', 'async', 'patch')).toEqual({
    async: '1.0.1',
    all: '1.0.1',
    cli: '1.0.1',
  });
});

it("releases every user of core's internals with core, even for a patch", async () => {
  const released = await release('1.0.0', 'core', 'patch');
  const unchanged = readdirSync(join(root, 'packages')).filter((name) => !(name in released));
  expect(unchanged).toEqual(['format', 'locales', 'result']);
});

it('publishes a pinned sibling with an exact version', async () => {
  const project = new Project();
  onTestFinished(() => project.remove());
  await project.install('npm', tarballs('compile', 'core', 'format', 'result'));
  const manifestOf = (name: string) =>
    JSON.parse(project.read(`node_modules/@decant/${name}/package.json`)) as { version: string };
  expect(manifestOf('compile')).toHaveProperty(
    ['dependencies', '@decant/core'],
    manifestOf('core').version,
  );
});
