// The Hermes on npm is older than the one in React Native, and has none of its added globals.
import { createRequire } from 'node:module';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { tasks } from './programs/without-globals.js';
import { libraries, program, Project, tarballs, tool } from './project.js';

const folders: Record<string, string> = {
  linux: 'linux64-bin',
  darwin: 'osx-bin',
  win32: 'win64-bin',
};
const hermes = tool(`hermes-engine-cli/${folders[process.platform]}/hermes`);

/** React Native's Hermes has this method. */
const PRELUDE = `Object.defineProperty(Array.prototype, 'at', {
  value: function (index) { return this[index < 0 ? this.length + index : index]; },
});`;

const MAIN = `
  ${libraries
    .filter((name) => name !== 'files')
    .map((name) => `import '@decant/${name}';`)
    .join('')}
  import { tasks } from './tasks.ts';
  const globals = [typeof Intl, typeof URL, typeof TextDecoder, typeof AbortController];
  const results = Object.entries(tasks).map(([name, task]) =>
    Promise.resolve().then(task).catch((error) => error.stack).then((result) => [name, result]),
  );
  Promise.all(results).then((all) => print(JSON.stringify({ globals, ...Object.fromEntries(all) })));`;

/** Transforms code as React Native's bundler does. */
function transform(code: string): string {
  const require = createRequire(tool('index.js'));
  const babel = require('@babel/core') as {
    transformSync(code: string, options: object): { code: string };
  };
  return babel.transformSync(code, {
    filename: 'bundle.js',
    configFile: false,
    compact: false,
    presets: [[require('@react-native/babel-preset'), { enableBabelRuntime: false }]],
  }).code;
}

const project = new Project();
let results: Record<string, unknown>;
afterAll(() => project.remove());
beforeAll(async () => {
  await project.install('npm', tarballs(...libraries));
  project.write({ 'tasks.ts': program('without-globals.ts'), 'main.js': MAIN });
  // Like React Native's bundler, this one keeps every module, so each is evaluated.
  await build({
    absWorkingDir: project.path,
    entryPoints: ['main.js'],
    outfile: 'bundle.js',
    bundle: true,
    treeShaking: false,
    ignoreAnnotations: true,
  });
  project.write({ 'app.js': PRELUDE + transform(project.read('bundle.js')) });
  results = JSON.parse(await project.run(hermes, '-w', 'app.js')) as typeof results;
});

it('runs without Intl, URL, TextDecoder and AbortController', () => {
  expect(results['globals']).toEqual(['undefined', 'undefined', 'undefined', 'undefined']);
});

it.each(Object.entries(tasks))('gives the same result as Node for %s', async (name, task) => {
  expect(results[name]).toEqual(JSON.parse(JSON.stringify(await task())));
});
