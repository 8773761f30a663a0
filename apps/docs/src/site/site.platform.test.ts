import { execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { createServer, type Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { chromium, type Browser, type BrowserContextOptions } from 'playwright-core';
import sirv from 'sirv';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../../../scripts/chromium.js';
import { presets } from '../../.vitepress/theme/playground/presets.js';
import { app } from '../paths.js';

let server: Server;
let browser: Browser;
let origin: string;

beforeAll(async () => {
  // Build in another process. With the test's NODE_ENV, Vite would make a development build.
  execFileSync(process.execPath, [join(app, 'dist/main.js'), 'build'], {
    env: { ...process.env, NODE_ENV: 'production' },
  });
  server = createServer(sirv(join(app, 'temp/site'))).listen(0, '127.0.0.1');
  await once(server, 'listening');
  origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  browser = await chromium.launch(chromiumOptions());
}, 600_000);

afterAll(async () => {
  await browser?.close();
  server?.close();
});

/** Opens a page, and fails the test on an uncaught error or a request to anywhere else. */
async function open(path: string, options?: BrowserContextOptions) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 }, ...options });
  const faults: string[] = [];
  page.on('pageerror', (error) => faults.push(error.message));
  page.on('request', (request) => request.url().startsWith(origin) || faults.push(request.url()));
  onTestFinished(async () => {
    await page.close();
    expect(faults).toEqual([]);
  });
  await page.goto(origin + path);
  return page;
}

const eventually = (read: () => Promise<string>) => expect.poll(read, { timeout: 30_000 });

async function openPlayground(options?: BrowserContextOptions) {
  const page = await open('/playground.html', options);
  const editor = (name: string) => page.getByRole('textbox', { name });
  const verdict = () => page.getByRole('status').innerText();
  await eventually(verdict).toBe('Accepted');
  return {
    page,
    editor,
    verdict,
    panel: (name: string) => page.getByRole('region', { name, exact: true }).innerText(),
    choose: (name: string) => page.getByRole('button', { name, exact: true }).click(),
    type: async (name: string, text: string) => {
      await editor(name).press('ControlOrMeta+a');
      await page.keyboard.insertText(text);
    },
  };
}

const exporting = (decoder: string) =>
  `import * as d from '@decant/all'; export default ${decoder};`;

it('finds an export by its name', async () => {
  const page = await open('/', { colorScheme: 'dark' });
  await page.waitForLoadState('networkidle');
  await page.getByRole('button', { name: 'Search' }).click();
  await page.getByRole('searchbox').fill('parseJsonLines');
  await page.locator('.VPLocalSearchBox a[href$="/reference/io.html#parseJsonLines"]').click();
  await page.locator('h2#parseJsonLines').waitFor();
  expect(await page.locator('main').textContent()).toContain('function parseJsonLines<T>(');
});

describe('the playground', () => {
  it('shows the value, the encoded form and the JSON Schema', async () => {
    const { choose, panel } = await openPlayground();
    await choose('There and back');
    await eventually(() => panel('Decoded value')).toContain('createdAt: 2025-01-31T12:00:00.000Z');
    expect(await panel('Decoded value')).toContain("Set(2) { 'bug', 'urgent' }");
    expect(JSON.parse(await panel('Encoded again'))).toEqual({
      id: '42',
      created_at: '2025-01-31T12:00:00.000Z',
      labels: ['bug', 'urgent'],
    });
    expect(JSON.parse(await panel('JSON Schema'))).toHaveProperty('required', [
      'id',
      'created_at',
      'labels',
    ]);
  });

  it('shows an error in each format', async () => {
    const { choose, panel, verdict } = await openPlayground();
    await choose('Errors');
    await eventually(verdict).toBe('Rejected, with 3 issues');
    expect(await panel('formatInline')).toContain('^^^^ Must be number');
    expect(await panel('formatInline')).not.toContain('hunter2');
    expect(await panel('formatShort')).toContain("Value at key 'age': Must be number");
    expect(await panel('formatSource')).toContain('input.json:2:10');
    expect(await panel('formatPretty')).toContain("Did you mean 'editor'?");
    expect(await panel('formatPath')).toContain('At root["age"]:');
    expect(JSON.parse(await panel('flatten'))).toHaveProperty('fieldErrors.age', [
      'Must be number',
    ]);
    expect(JSON.parse(await panel('issues'))).toHaveProperty('0.path', ['age']);
  });

  it.each(presets.filter(({ name }) => !['Errors', 'A localized form'].includes(name)))(
    'runs $name',
    async ({ name }) => {
      const { page, choose, verdict } = await openPlayground();
      await choose('Errors');
      await eventually(verdict).toContain('Rejected');
      await choose(name);
      await eventually(verdict).toBe('Accepted');
      expect(await page.locator('.excuse').allTextContents()).toEqual([]);
    },
  );

  it('shows the errors of a form in its language, and waits for an async check', async () => {
    const { choose, type, panel } = await openPlayground();
    await choose('A localized form');
    await eventually(() => panel('flatten')).toContain('Der Wert muss mindestens 18 sein.');
    await type('Decoder', exporting(`d.refineAsync(d.unknown, async () => false, 'Came late')`));
    await eventually(() => panel('formatShort')).toContain('Came late');
  });

  it('says what is wrong with the code or the JSON', async () => {
    const { type, panel } = await openPlayground();
    await type('JSON input', '{ "id": 1, }');
    await eventually(() => panel('issues')).toContain('"syntax"');
    for (const [code, message] of [
      ['export default (', 'SyntaxError'],
      ['export default 1', 'must export a decoder'],
      [`import { z } from 'zod'; export default z`, "cannot import 'zod'"],
      [`import { xx } from '@decant/locales'; export default xx`, "no export named 'xx'"],
      [exporting('d.strng'), "no export named 'strng'"],
    ]) {
      await type('Decoder', code);
      await eventually(() => panel('Exception')).toContain(message);
    }
  });

  it('shows the value of a one-way decoder, and why it cannot be encoded', async () => {
    const { page, type, panel } = await openPlayground();
    await type('Decoder', exporting(`d.pojo.transform(() => new URL('https://example.com/a'))`));
    await eventually(() => panel('Decoded value')).toContain('https://example.com/a');
    expect(await page.locator('.excuse h2').allTextContents()).toContain('Encoded again');
  });

  it('stops code that never ends, and runs the next', async () => {
    const { type, verdict, choose } = await openPlayground();
    await type('Decoder', 'while (true);');
    await eventually(verdict).toBe('Stopped after 2 seconds');
    await choose('A tree');
    await eventually(verdict).toBe('Accepted');
  });

  it('shows what is typed as text', async () => {
    const { page, type, panel } = await openPlayground();
    const markup = '<b class=typed>{{ 1 + 1 }}</b>';
    await type('JSON input', JSON.stringify(markup));
    for (const [code, title] of [
      [exporting('d.string'), 'Decoded value'],
      [exporting('d.number'), 'formatInline'],
      [`throw new Error('${markup}')`, 'Exception'],
    ]) {
      await type('Decoder', code);
      await eventually(() => panel(title)).toContain(markup);
      expect(await page.locator('.typed').count()).toBe(0);
    }
  });

  it('works by keyboard, with no trap in the editors', async () => {
    const { page, verdict } = await openPlayground();
    const focusAfter = async (key: string) => {
      await page.keyboard.press(key);
      const focused = page.locator(':focus');
      return (await focused.getAttribute('aria-label')) ?? focused.innerText();
    };
    await page.getByRole('button', { name: 'A tagged union' }).focus();
    expect(await focusAfter('Tab')).toBe('A tree');
    await page.keyboard.press('Enter');
    expect(await focusAfter('Tab')).toBe('Decoder');
    expect(await focusAfter('Tab')).toBe('JSON input');
    await page.keyboard.press('ControlOrMeta+a');
    await page.keyboard.type('7');
    await eventually(verdict).toBe('Rejected, with 1 issue');
    expect(await focusAfter('Tab')).toBe('formatInline');
    expect(await focusAfter('Shift+Tab')).toBe('JSON input');
    expect(await focusAfter('Shift+Tab')).toBe('Decoder');
    expect(await focusAfter('Shift+Tab')).toBe('A tree');
  });

  it.each([
    ['light', 1280],
    ['dark', 1280],
    ['light', 360],
    ['dark', 360],
  ] as const)('fits a %s screen of %i pixels', async (colorScheme, width) => {
    const viewport = { width, height: 900 };
    const { page, choose, verdict, editor } = await openPlayground({ colorScheme, viewport });
    if (colorScheme === 'dark') {
      await choose('Errors');
      await eventually(verdict).toContain('Rejected');
    }
    await editor('JSON input').press('Shift+ArrowDown');
    await page.screenshot({ path: join(app, `temp/screenshots/${colorScheme}-${width}.png`) });
    expect(await page.evaluate('document.documentElement.scrollWidth')).toBe(width);
    const color = await page.evaluate<string>(`getComputedStyle(document.activeElement).color`);
    expect(Number(/\d+/.exec(color)) > 128).toBe(colorScheme === 'dark');
  });
});
