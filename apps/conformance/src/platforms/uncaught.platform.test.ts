import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { Project, root, tool } from './project.js';

const project = new Project();
afterAll(() => project.remove());
beforeAll(() =>
  build({
    stdin: { contents: `export * from '@decant/all';`, resolveDir: import.meta.dirname },
    // Ignore the workspace's tsconfig, whose `paths` point to the sources and not to the build.
    tsconfigRaw: {},
    outfile: join(project.path, 'decant.cjs'),
    bundle: true,
    format: 'cjs',
  }),
);

const TEST = `test('decodes', () => {
  d.object({ age: d.number }).verify({ age: '33', token: ['hunter', 2].join('') });
});`;

it.each([
  [
    'Vitest',
    'a.test.mjs',
    `import d from './decant.cjs';`,
    [join(root, 'node_modules/vitest/vitest.mjs'), 'run', '--globals', 'a.test'],
  ],
  [
    'Jest',
    'b.test.js',
    `const d = require('./decant.cjs');`,
    [tool('jest/bin/jest.js'), '--config={}', 'b.test'],
  ],
  [
    'node --test',
    'c.test.cjs',
    `const d = require('./decant.cjs'), test = require('node:test');`,
    ['--test', '--test-reporter=spec', 'c.test.cjs'],
  ],
])('shows the message and the place of an uncaught error in %s', (_, file, header, args) => {
  project.write({ [file]: `${header}\n${TEST}` });
  const env = { PATH: process.env['PATH'], NO_COLOR: '1' };
  const { status, stdout, stderr } = spawnSync(process.execPath, args, {
    cwd: project.path,
    env,
    encoding: 'utf8',
  });
  expect(status).toBe(1);
  expect(stdout + stderr).toMatch(/age: "33",\n +\^\^\^\^ Must be number/);
  expect(stdout + stderr).toContain(`${file}:3:`);
  expect(stdout + stderr).not.toContain('hunter2');
});
