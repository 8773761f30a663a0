import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import * as locales from '@decant/locales';
import { build, transform } from 'esbuild';
import { chromium } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../../../scripts/chromium.js';
import { wire } from './programs/smoke.js';
import { compilers, libraries, program, Project, tarballs, tool } from './project.js';

const exercised = {
  decoded: [7, 2024, 'example.com', true],
  encoded: wire,
  refused: "Value at key 'author': Must be email\nValue at key 'cover': Missing key: 'width'",
  deep: ['too_deep'],
};
const interpreted = {
  ...exercised,
  overflow: ['too_deep'],
  thrown: '\n{\n  token: <hidden string>,\n         ^^^^^^^^^^^^^^^ Must be number\n}',
  required: Object.keys(wire),
  adapted: 7,
  tiny: { tag: 'Valid', value: { id: 1 } },
  languages: Object.keys(locales).sort(),
  waited: ['Is taken', 'Wählen Sie mindestens 2 Einträge aus.'],
  text: {
    lines: [
      [1, true],
      [2, false],
    ],
    bytes: { x: 1 },
    position: [2, 8],
    syntax: [['syntax', 1]],
    form: { x: -1.5 },
    query: { x: 2 },
    env: { DEBUG: false },
    written: wire,
  },
  files: {
    rows: [
      [2, { x: 1 }],
      [3, 'invalid'],
    ],
    yaml: [{ x: 1 }, 2],
    toml: [{ x: 1 }, 2],
  },
};
const generated = { ...exercised, isGenerated: true, strict: 'allowed' };
const fallenBack = {
  ...exercised,
  isGenerated: false,
  strict: 'Cannot compile, because generating code is forbidden here',
};

const project = new Project();
afterAll(() => project.remove());
beforeAll(async () => {
  await project.install('npm', tarballs(...libraries));
  const source = program('smoke.ts');
  project.write({
    'smoke.ts': source,
    'suite.js': (await transform(source, { loader: 'ts' })).code,
  });
  // Without tree shaking, so that every module of every package is evaluated.
  await build({
    absWorkingDir: project.path,
    entryPoints: ['suite.js'],
    outfile: 'bundle.js',
    bundle: true,
    format: 'esm',
    treeShaking: false,
    ignoreAnnotations: true,
  });
});

it.each([
  ['Node', generated, [process.execPath]],
  [
    'Node without code generation',
    fallenBack,
    [process.execPath, '--disallow-code-generation-from-strings'],
  ],
  ['Bun', generated, [tool('.bin/bun'), '--no-install']],
  [
    'Deno, with no permissions',
    generated,
    [tool('.bin/deno'), 'run', '--cached-only', '--no-lock', '--node-modules-dir=manual'],
  ],
])('runs in %s', async (_name, compiled, [command = '', ...flags]) => {
  project.write({
    'main.js': `
      import { compiled, interpreted } from './suite.js';
      console.log(JSON.stringify([await interpreted(), compiled()]));`,
  });
  expect(JSON.parse(await project.run(command, ...flags, 'main.js'))).toEqual([
    interpreted,
    compiled,
  ]);
});

it('runs in workerd, which allows code generation only at start-up', async () => {
  const worker = `
      import { compiled, compiledEarly, interpreted } from 'bundle.js';
      const early = compiledEarly();
      export default {
        fetch: async () => Response.json([await interpreted(), compiled(), early()]),
        test: async (_, env) => console.log(await (await env.self.fetch('http://self/')).text()),
      };`;
  const output = await project.runWorker(worker, 'bundle.js');
  expect(JSON.parse(output)).toEqual([interpreted, fallenBack, exercised]);
});

describe('Chromium, under a content security policy without unsafe-eval', () => {
  /** Runs an expression in a page, and gives its value and the violations that it caused. */
  async function visit(expression: string) {
    // The page must run the suite itself, because the policy does not apply to `page.evaluate`.
    const main = `
      const violations = [];
      const reported = new Promise((resolve) =>
        addEventListener('securitypolicyviolation', ({ blockedURI, effectiveDirective }) =>
          effectiveDirective === 'style-src-elem' ? resolve() : violations.push(blockedURI),
        ),
      );
      const { compiled, interpreted } = await import('/bundle.js');
      const value = await ${expression};
      // Violations are reported later, in order. Cause one more: when it arrives, all have arrived.
      document.head.append(Object.assign(document.createElement('style'), { textContent: '*{}' }));
      await reported;
      console.info(JSON.stringify({ value, violations }));`;
    const scripts: Record<string, string> = {
      '/main.js': main,
      '/bundle.js': project.read('bundle.js'),
    };
    const server = createServer((request, response) => {
      const script = scripts[request.url ?? ''];
      response.setHeader('content-security-policy', "default-src 'self'");
      response.setHeader('content-type', `text/${script ? 'javascript' : 'html'}; charset=utf-8`);
      response.end(script ?? '<!doctype html><script type="module" src="/main.js"></script>');
    }).listen(0, '127.0.0.1');
    onTestFinished(() => server.close().closeAllConnections());
    await once(server, 'listening');

    const browser = await chromium.launch(chromiumOptions());
    onTestFinished(() => browser.close());
    const page = await browser.newPage();
    const report = new Promise<string>((resolve, reject) => {
      page.on('console', (message) => message.type() === 'info' && resolve(message.text()));
      page.on('pageerror', reject);
    });
    const address = `http://127.0.0.1:${(server.address() as AddressInfo).port}/`;
    const [text] = await Promise.all([report, page.goto(address)]);
    return JSON.parse(text) as unknown;
  }

  it('reports no violation in a program that never calls compile', async () => {
    expect(await visit('interpreted()')).toEqual({ value: interpreted, violations: [] });
  });

  it('falls back in compile, and reports one violation for each call', async () => {
    expect(await visit('compiled()')).toEqual({ value: fallenBack, violations: ['eval', 'eval'] });
  });
});

describe.each(Object.keys(compilers))('TypeScript %s', (version) => {
  it('is the version that it is taken for', async () => {
    const printed = await project.run(process.execPath, compilers[version] ?? '', '--version');
    expect(printed).toContain(`Version ${version}.`);
  });

  it.each([
    { module: 'NodeNext' },
    { module: 'ESNext', moduleResolution: 'Bundler', exactOptionalPropertyTypes: true },
  ])('compiles the declarations of every package, with %j', async (options) => {
    expect(await project.compile(version, ['smoke.ts'], options)).toBe('');
  });
});
