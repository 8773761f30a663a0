import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { buffer } from 'node:stream/consumers';
import { build } from 'esbuild';
import { chromium, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { chromiumOptions } from '../../../../scripts/chromium.js';
import type { Sent } from './programs/read-form.js';
import { Project, tool } from './project.js';

const typed = {
  text: 'Zoë 😀',
  email: 'a@example.com',
  url: 'https://example.com/?a[]=1',
  tel: '+31 6',
  search: 'a&b=c',
  password: ' p ',
  number: '-1.5',
  range: '7',
  color: '#ff0000',
  date: '2026-03-09',
  time: '08:15',
  month: '2026-03',
  week: '2026-W11',
};

const FORM = `
  ${Object.keys(typed)
    .map((type) => `<input type="${type}" name="${type}" min="0" max="10">`)
    .join('')}
  <input type="datetime-local" name="local">
  <input type="hidden" name="hidden" value='{"id":9007199254740993}'>
  <input type="checkbox" name="checkbox">
  <input type="hidden" name="guarded" value="0"><input type="checkbox" name="guarded" value="1">
  <input type="hidden" name="group[]" value="">
  <input type="checkbox" name="group[]" value="a"><input type="checkbox" name="group[]" value="b">
  <input type="radio" name="radio" value="true"><input type="radio" name="radio" value="false">
  <select name="select"><option value=""><option>1<option>2</select>
  <select name="multiple" multiple><option>1<option>2</select>
  <textarea name="textarea" maxlength="3"></textarea>
  <input type="file" name="file"><input type="file" name="files[]" multiple><input type="file" name="files[]">
  <input type="checkbox" name="rows[0].admin"><input type="checkbox" name="rows[1].admin">
  <input name="address.zip"><input name="address.city">
  <input name="disabled" value="x" disabled>
  <button name="action" value="save">Save</button><button name="action" value="delete">Delete</button>`;

const empty = {
  text: '',
  search: '',
  password: '',
  number: null,
  range: 5,
  color: '#000000',
  hidden: { id: '9007199254740993' },
  checkbox: false,
  guarded: false,
  group: [],
  multiple: [],
  textarea: '',
  files: [],
  rows: [],
  action: 'save',
};
const filled = {
  ...empty,
  ...typed,
  number: -1.5,
  range: 7,
  local: '2026-03-09T08:15',
  checkbox: true,
  guarded: true,
  group: ['b'],
  radio: false,
  select: 2,
  multiple: [1, 2],
  textarea: 'a\nb',
  rows: [{ admin: false }, { admin: true }],
  address: { zip: 1234, city: 'Gouda' },
};
const uploads = { file: 'é.txt 3', files: ['a.txt 1', 'empty.txt 0'] };
const expected = [empty, empty, filled, { ...filled, ...uploads }].map((value) => [value, value]);

async function fill(page: Page, withFiles: boolean) {
  const texts = {
    ...typed,
    local: filled.local,
    textarea: 'a\nb',
    'address.zip': '1234',
    'address.city': 'Gouda',
  };
  for (const [name, text] of Object.entries(texts)) await page.fill(`[name="${name}"]`, text);
  for (const box of [
    '[name=checkbox]',
    '[value="1"][name=guarded]',
    '[value=b]',
    '[value=false]',
    '[name="rows[1].admin"]',
  ]) {
    await page.check(box);
  }
  await page.selectOption('[name=select]', '2');
  await page.selectOption('[name=multiple]', ['1', '2']);
  if (!withFiles) return;
  const file = (name: string, text: string) => ({
    name,
    mimeType: 'text/plain',
    buffer: Buffer.from(text),
  });
  await page.setInputFiles('[name=file]', file('é.txt', 'abc'));
  await page.setInputFiles('[name="files[]"][multiple]', [
    file('a.txt', 'a'),
    file('empty.txt', ''),
  ]);
}

/** Has Chromium send the page left empty and filled in, in both encodings. */
async function submissions(): Promise<Sent[]> {
  const sent: Sent[] = [];
  const server = createServer((request, response) => {
    void buffer(request).then((body) => {
      const { method, url = '', headers } = request;
      if (method === 'POST')
        sent.push({ type: headers['content-type']!, body: body.toString('base64') });
      response.setHeader('content-type', 'text/html; charset=utf-8');
      const enctype = url === '/multipart' ? 'multipart/form-data' : '';
      response.end(
        `<form method="post" action="/done" enctype="${enctype}" novalidate>${FORM}</form>`,
      );
    });
  }).listen(0, '127.0.0.1');
  await once(server, 'listening');
  const browser = await chromium.launch(chromiumOptions());
  try {
    const page = await browser.newPage();
    for (const isFilled of [false, true]) {
      for (const path of ['/urlencoded', '/multipart']) {
        await page.goto(`http://127.0.0.1:${(server.address() as AddressInfo).port}${path}`);
        if (isFilled) await fill(page, path === '/multipart');
        await page.click('[value=save]');
        await page.waitForURL('**/done');
      }
    }
  } finally {
    await browser.close();
    server.close().closeAllConnections();
  }
  return sent;
}

const project = new Project();
afterAll(() => project.remove());
beforeAll(async () => {
  const contents = `
    import { read } from './programs/read-form.ts';
    export const print = async () => console.log(JSON.stringify(await read(${JSON.stringify(await submissions())})));`;
  await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    // The workspace's tsconfig would lead to the sources.
    tsconfigRaw: {},
    outfile: `${project.path}/bundle.mjs`,
    bundle: true,
    format: 'esm',
  });
  project.write({ 'main.mjs': `import { print } from './bundle.mjs'; await print();` });
});

it.each([
  ['Node', [process.execPath]],
  ['Bun', [tool('.bin/bun'), '--no-install']],
  ['Deno', [tool('.bin/deno'), 'run', '--cached-only', '--no-lock']],
])('reads what Chromium sends in %s', async (_, [command = '', ...flags]) => {
  expect(JSON.parse(await project.run(command, ...flags, 'main.mjs'))).toEqual(expected);
});

it('reads what Chromium sends in workerd', async () => {
  const worker = `import { print } from 'bundle.mjs'; export default { test: print };`;
  expect(JSON.parse(await project.runWorker(worker, 'bundle.mjs'))).toEqual(expected);
});

it("reads Deno's environment, and a file that Windows saved", async () => {
  const { outputFiles } = await build({
    stdin: {
      contents: `
        import { array, number, object, optional, parseEnv, string } from '@decant/all';
        const settings = object({ FIRST: optional(number, 1), HOSTS: array(string) });
        console.log(JSON.stringify(parseEnv(settings, globalThis.Deno?.env ?? process.env)));`,
      resolveDir: import.meta.dirname,
    },
    tsconfigRaw: {},
    bundle: true,
    format: 'esm',
    write: false,
  });
  const lines = 'FIRST=80\r\nHOSTS=a,b,\r\n';
  project.write({
    'env.mjs': outputFiles[0]!.text,
    'plain.env': lines,
  });
  const fromNode = [];
  for (const start of [
    '\ufeff',
    '\ufeff# A note\r\n',
    '\ufeff\r\n',
    '\ufeffexport ',
    'A=1\n  \n',
  ]) {
    project.write({ 'saved.env': start + lines });
    fromNode.push(await project.run(process.execPath, '--env-file=saved.env', 'env.mjs'));
  }
  const printed = [
    ...fromNode,
    await project.run(
      tool('.bin/deno'),
      'run',
      '--allow-env=FIRST,HOSTS',
      '--env-file=plain.env',
      '--no-lock',
      'env.mjs',
    ),
  ];
  expect(printed).toEqual(Array(6).fill('{"ok":true,"value":{"FIRST":80,"HOSTS":["a","b"]}}'));
});
