import { build } from 'esbuild';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { libraries, program, Project, tarballs, tool } from './project.js';

const project = new Project();
afterAll(() => project.remove());
beforeAll(async () => {
  await project.install('npm', tarballs(...libraries));
  project.linkTools('ts-jest', 'typescript', '@types/jest', '@nestjs/common', '@nestjs/core');
  project.write({ 'package.json': { private: true } });
});

const node = (...args: string[]) => project.run(process.execPath, ...args);

/** A program that prints the exports that `require` and `import` do not share. */
const COMPARE = `
  async function differences(name) {
    const [required, imported] = [require('@decant/' + name), await import('@decant/' + name)];
    return Object.keys(imported).filter((key) => required[key] !== imported[key]);
  }
  Promise.all(${JSON.stringify(libraries)}.map(differences))
    .then((lists) => console.log(JSON.stringify(lists.flat())));`;

describe('require and import', () => {
  it.each([
    ['Node', [process.execPath]],
    ['Bun', [tool('.bin/bun'), '--no-install']],
    [
      'Deno',
      [
        tool('.bin/deno'),
        'run',
        '--allow-read',
        '--allow-env',
        '--cached-only',
        '--no-lock',
        '--node-modules-dir=manual',
      ],
    ],
  ])('give one copy in %s', async (_name, [command = '', ...flags]) => {
    project.write({ 'compare.cjs': COMPARE });
    expect(await project.run(command, ...flags, 'compare.cjs')).toBe('[]');
  });

  it('give one copy in a bundle', async () => {
    const { metafile } = await build({
      stdin: {
        contents: `import { object } from '@decant/core'; object(require('@decant/all'));`,
        resolveDir: project.path,
      },
      bundle: true,
      write: false,
      metafile: true,
    });
    const files = Object.keys(metafile.inputs);
    expect(files).toContainEqual(expect.stringContaining('@decant/all/dist/index.js'));
    expect(files.filter((file) => file.endsWith('.cjs'))).toEqual([]);
  });
});

it('gives the same results from the CommonJS files as from the ES modules', async () => {
  project.write({
    'smoke.ts': program('smoke.ts'),
    'suite.cjs': `
      const { compiled, interpreted } = require('./out/smoke.js');
      const file = require('node:path').basename(require.resolve('@decant/all'));
      interpreted().then((results) => console.log(JSON.stringify([file, results, compiled()])));`,
  });
  await project.compile('5.9', ['smoke.ts'], { module: 'CommonJS' });
  const run = async (...flags: string[]) =>
    JSON.parse(await node(...flags, 'suite.cjs')) as unknown[];
  const [file, ...results] = await run();
  expect(file).toBe('index.js');
  expect(await run('--no-experimental-require-module')).toEqual(['index.cjs', ...results]);
});

it.each([
  ['5.4', { module: 'CommonJS', moduleResolution: 'Node10' }],
  ['5.9', { module: 'Node16' }],
  ['7', { module: 'NodeNext' }],
  ['6', { module: 'CommonJS', moduleResolution: 'Bundler' }],
])('has declarations for CommonJS in TypeScript %s with %j', async (version, options) => {
  project.write({
    'every.ts': libraries
      .map((name, index) => `export * as p${index} from '@decant/${name}';`)
      .join(''),
    'exports.ts': program('exports-all.ts'),
  });
  await project.compile(version, ['every.ts', 'exports.ts'], options);
  expect(project.read('out/exports.js')).toContain('require("@decant/all")');
  expect(project.read('out/exports.d.ts')).not.toMatch(/\bany\b/);
});

describe('Jest', () => {
  async function passedTests(...args: string[]) {
    const report = await node(tool('jest/bin/jest.js'), '--json', '--no-cache', ...args);
    return (JSON.parse(report) as { numPassedTests: number }).numPassedTests;
  }

  it('loads every library with its default settings', async () => {
    project.write({
      'plain.test.js': `
        const d = require('@decant/all');
        test.each(${JSON.stringify(libraries)})('loads %s', (name) => {
          expect(Object.keys(require('@decant/' + name))).not.toEqual([]);
        });
        // Jest runs tests in a realm of its own, and Node's functions make objects outside it.
        test('decodes objects and dates from another realm', () => {
          const row = d.exact({ at: d.date, tags: d.record(d.array(d.string)), more: d.json });
          const input = structuredClone({ at: new Date(0), tags: { a: ['b'] }, more: [{}] });
          expect(row.verify(input)).toEqual(input);
          expect(d.compile(row).verify(input)).toEqual(input);
          expect(() => row.verify({})).toThrow(d.DecodingError);
          expect(d.parseJson(d.array(d.number), Buffer.from('[1]')).value).toEqual([1]);
          expect(d.parseJson(d.array(d.number), new TextEncoder().encode('[1]').buffer).value).toEqual([1]);
          expect(d.parseEnv(d.object({ NODE_ENV: d.string }), process.env).value).toEqual({ NODE_ENV: 'test' });
        });`,
    });
    expect(await passedTests('plain.test')).toBe(libraries.length + 1);
  });

  it('checks the types with ts-jest', async () => {
    project.write({
      'tsconfig.json': {
        compilerOptions: {
          module: 'CommonJS',
          target: 'ES2022',
          strict: true,
          esModuleInterop: true,
          types: ['jest'],
          skipLibCheck: true,
        },
      },
      'typed.test.ts': `
        import { array, numeric, object } from '@decant/all';
        test('decodes', () => {
          const rows: { id: number }[] = array(object({ id: numeric })).verify([{ id: '7' }]);
          // @ts-expect-error
          const wrong: string = numeric.verify('7');
          expect(rows).toEqual([{ id: 7 }]);
        });`,
    });
    expect(await passedTests('--preset=ts-jest', 'typed.test')).toBe(1);
  });
});

it('validates the routes of a NestJS application through its Standard Schema pipe', async () => {
  project.write({
    'nest.ts': `
      import * as d from '@decant/all';
      import { Body, Controller, Get, Module, Post, Query, StandardSchemaValidationPipe } from '@nestjs/common';
      import { NestFactory } from '@nestjs/core';

      const name = d.refineAsync(d.string, async (name) => name !== 'root', 'Is taken');
      const user = d.object({ name, born: d.field(d.isoDate, { renameFrom: 'born_at' }) });
      const search = d.fromText(d.object({ page: d.natural }));

      @Controller()
      class Users {
        @Post()
        add(@Body({ schema: user }) body: d.Infer<typeof user>) {
          return { year: body.born.getUTCFullYear() };
        }

        @Get()
        list(@Query({ schema: search }) query: d.Infer<typeof search>) {
          return { next: query.page + 1 };
        }
      }

      @Module({ controllers: [Users] })
      class Application {}

      async function main() {
        const app = await NestFactory.create(Application, { logger: false });
        await app.useGlobalPipes(new StandardSchemaValidationPipe()).listen(0, '127.0.0.1');
        async function send(path: string, body?: object) {
          const headers = { 'content-type': 'application/json' };
          const post = body && { method: 'POST', headers, body: JSON.stringify(body) };
          const response = await fetch((await app.getUrl()) + path, post);
          return [response.status, await response.json()];
        }
        console.log(JSON.stringify([
          await send('/', { name: 'al', born_at: '2000-06-01T00:00:00Z' }),
          await send('/', { name: 'root' }),
          await send('/?page=2'),
          await send('/?page=x'),
        ]));
        await app.close();
      }
      main();`,
  });
  await project.compile('6', ['nest.ts'], {
    experimentalDecorators: true,
    emitDecoratorMetadata: true,
    skipLibCheck: true,
  });
  expect(JSON.parse(await node('out/nest.js'))).toMatchObject([
    [201, { year: 2000 }],
    [400, { message: ['name: Is taken', "born_at: Missing key: 'born_at'"] }],
    [200, { next: 3 }],
    [400, { message: [expect.stringMatching(/^page: Must be /)] }],
  ]);
});
