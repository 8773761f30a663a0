import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, it, onTestFinished } from 'vitest';
import { libraries, Project, root, tarballs } from './project.js';

function scratch() {
  const project = new Project();
  onTestFinished(() => project.remove());
  return project;
}

/** The values that a package of the checkout exports. */
async function exportsOf(name: string) {
  const built = pathToFileURL(join(root, 'packages', name, 'dist/index.js')).href;
  return Object.keys((await import(built)) as object).sort();
}

/** A program that uses `core` and `format`. It does not compile if the output type is `any`. */
const USE = `
  const user = core.object({ id: core.numeric });
  const id: number = user.verify({ id: '7' }).id;
  // @ts-expect-error
  const wrong: string = user.verify({ id: '7' }).id;
  console.log(id, format.formatShort(user.decode({}).error!));`;
const PRINTED = "7 Missing key: 'id'";

/** Type-checks and runs `USE` as an ES module and as CommonJS. */
async function useBothWays(project: Project, prefix: string) {
  const imports = (form: (name: string) => string) => ['core', 'format'].map(form).join('') + USE;
  project.write({
    'main.mts': imports((name) => `import * as ${name} from '${prefix}/${name}';`),
    'main.cts': imports((name) => `import ${name} = require('${prefix}/${name}');`),
  });
  await project.compile('6', ['main.mts', 'main.cts']);
  return Promise.all(
    ['mjs', 'cjs'].map((kind) => project.run(process.execPath, `out/main.${kind}`)),
  );
}

/** Runs the installed command. Its generated code must import the package `library`. */
async function expectCommandToWork(project: Project, library: string) {
  const decant = (...args: string[]) => project.run('node_modules/.bin/decant', ...args);
  project.write({
    'schema.json': { type: 'object', properties: { port: { type: 'integer' } } },
    'good.yaml': 'port: 80',
    'bad.toml': 'port = "80"',
  });
  await decant('generate', '--schema', 'schema.json', '--out', 'settings.ts');
  expect(project.read('settings.ts')).toContain(`from '${library}'`);
  await decant('check', '--decoder', './settings.ts#root', 'good.yaml');
  await expect(decant('check', '--schema', 'schema.json', 'bad.toml')).rejects.toThrow(
    'bad.toml:1:8',
  );
}

it('installs the command from its tarball', async () => {
  const project = scratch();
  await project.install('npm', tarballs());
  await expectCommandToWork(project, '@decant/all');
});

it.each([
  ['npm', ['core', 'format', 'result']],
  ['pnpm', ['core', 'format']],
] as const)('installs the tarballs of core and format alone with %s', async (installer, names) => {
  const project = scratch();
  await project.install(installer, tarballs(...names));
  expect(readdirSync(join(project.path, 'node_modules/@decant'))).toEqual(names);
  expect(await useBothWays(project, '@decant')).toEqual([PRINTED, PRINTED]);
});

it.each([
  ['async', ['async', 'core', 'format', 'result']],
  ['locales', ['locales', 'result']],
])('installs %s with no more than %j', async (name, needed) => {
  const project = scratch();
  await project.install('npm', tarballs(...needed));
  expect(readdirSync(join(project.path, 'node_modules/@decant'))).toEqual(needed);
  project.write({
    'main.ts': `import * as all from '@decant/${name}'; console.log(JSON.stringify(Object.keys(all)));`,
  });
  await project.compile('6', ['main.ts']);
  const printed = await project.run(process.execPath, 'out/main.js');
  expect(JSON.parse(printed)).toEqual(await exportsOf(name));
});

it('installs the repository from a git URL, as decant', { timeout: 600_000 }, async () => {
  const [repository, project] = [scratch(), scratch()];
  await repository.copyCheckout();
  await project.install('npm', { decant: `git+${pathToFileURL(repository.path).href}` });
  expect(readdirSync(join(project.path, 'node_modules'))).not.toContain('@decant');
  expect(await useBothWays(project, 'decant')).toEqual([PRINTED, PRINTED]);

  project.write({
    'every.ts': `
      import * as decant from 'decant';
      ${libraries.map((name, index) => `import * as p${index} from 'decant/${name}';`).join('')}
      import { object } from 'decant/core';
      export const rows = decant.array(object({ at: decant.isoDate }));
      const year: number = rows.verify([{ at: '2024-02-29T10:00:00Z' }])[0].at.getUTCFullYear();
      const exported = [decant, ${libraries.map((_, index) => `p${index}`).join()}].map(Object.keys);
      console.log(JSON.stringify([year, decant.object === object, exported]));`,
  });
  await project.compile('6', ['every.ts']);
  const exported = await Promise.all(['all', ...libraries].map(exportsOf));
  const printed = await project.run(process.execPath, 'out/every.js');
  expect(JSON.parse(printed)).toEqual([2024, true, exported]);

  // The CommonJS files, and their declarations under TypeScript's oldest resolution.
  project.write({ 'every.cts': project.read('every.ts') });
  await project.compile('5.4', ['every.cts'], { module: 'CommonJS', moduleResolution: 'Node10' });
  const required = await project.run(
    process.execPath,
    '--no-experimental-require-module',
    'out/every.cjs',
  );
  const [year, isOneCopy, names] = JSON.parse(required) as [number, boolean, string[][]];
  expect([year, isOneCopy, names.map((each) => each.sort())]).toEqual([2024, true, exported]);

  await expectCommandToWork(project, 'decant');
});

it('nests the decoders of two copies of core in each other', async () => {
  const project = scratch();
  const library = new Project(join(project.path, 'library'));
  await project.install('npm', tarballs(...libraries));
  await library.install('npm', tarballs(...libraries));
  // TypeScript treats two packages with the same name and version as one, so change the version.
  for (const name of Object.keys(tarballs(...libraries))) {
    const file = `node_modules/${name}/package.json`;
    library.write({ [file]: { ...(JSON.parse(library.read(file)) as object), version: '99.0.0' } });
  }
  project.write({
    'library/index.ts': `export * from '@decant/all';`,
    'main.ts': `
      import * as ours from '@decant/all';
      import * as theirs from './library/index.js';

      const leaf = ours.either(theirs.numeric, ours.null_);
      const order = ours.object({ lines: theirs.array(theirs.object({ count: leaf })) });
      const value: { lines: { count: number | null }[] } = order.verify({ lines: [{ count: '2' }] });
      // @ts-expect-error
      const wrong: { lines: { count: string }[] } = order.verify({ lines: [] });
      const bad = { lines: [{ count: true }, {}] };
      const nest: ours.Decoder<unknown> = theirs.lazy(() => ours.array(ours.lazy(() => nest)));
      const circle: unknown[] = [];
      circle.push(circle);

      console.log(JSON.stringify({
        areTwo: !Object.is(ours.string, theirs.string) && !Object.is(ours.ok, theirs.ok),
        value,
        compiled: theirs.compile(order, { strict: true }).verify({ lines: [{ count: '2' }] }),
        encoded: theirs.encode(order, value),
        paths: order.decode(bad).error?.issues.map((issue) => issue.path.join('.')),
        formatted: theirs.formatShort(order.decode({ lines: 1 }).error!),
        circular: nest.decode(circle).error?.issues.map((issue) => issue.code),
        required: theirs.toJsonSchema(order).required,
      }));`,
  });
  for (const version of ['5.4', '6', '7']) await project.compile(version, ['main.ts']);
  project.write({ 'main.js': project.read('out/main.js') });
  library.write({ 'index.js': project.read('out/library/index.js') });
  expect(JSON.parse(await project.run(process.execPath, 'main.js'))).toEqual({
    areTwo: true,
    value: { lines: [{ count: 2 }] },
    compiled: { lines: [{ count: 2 }] },
    encoded: { lines: [{ count: '2' }] },
    paths: ['lines.0.count', 'lines.1.count'],
    formatted: "Value at key 'lines': Must be an array",
    circular: ['too_deep'],
    required: ['lines'],
  });
});
