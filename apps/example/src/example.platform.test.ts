import { spawn, spawnSync, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { Validator } from '@seriousme/openapi-schema-validator';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, expect, it } from 'vitest';
import { chromiumOptions } from '../../../scripts/chromium.js';

const folder = join(import.meta.dirname, '..');
const main = join(folder, 'dist/main.js');

let server: ChildProcess;
let browser: Browser;
let origin: string;

beforeAll(async () => {
  const env = { ...process.env, PORT: '0', PAGE_SIZE: '1', DATA_DIR: '' };
  server = spawn(process.execPath, [main], { env, stdio: ['ignore', 'pipe', 'inherit'] });
  const [line] = (await once(server.stdout!, 'data')) as [Buffer];
  origin = /http:\/\/127\.0\.0\.1:\d+/.exec(String(line))![0];
  browser = await chromium.launch(chromiumOptions());
});

afterAll(async () => {
  await browser?.close();
  server?.kill();
});

const valid = {
  email: ' Al@Example.com ',
  name: 'Alison',
  password: 'correct horse',
  again: 'correct horse',
  firstVisit: '2026-03-09T08:15',
  about: 'Two\nlines',
};

/** A PNG of one pixel. */
const PIXEL = Buffer.from(
  'iVBORw0KGgoAAAANSUhEUgAAAAEAAAABCAYAAAAfFcSJAAAADUlEQVR42mP8z8BQDwAEhQGAhKmMIQAAAABJRU5ErkJggg==',
  'base64',
);
const upload = (mimeType: string, buffer: Buffer) => (page: Page) =>
  page.setInputFiles('[name=picture]', { name: 'me', mimeType, buffer });

async function submit(
  locale: string,
  texts: Record<string, string>,
  boxes: string[],
  more?: (page: Page) => Promise<unknown>,
) {
  const page = await browser.newPage({
    locale,
    javaScriptEnabled: false,
    viewport: { width: 640, height: 1000 },
  });
  await page.goto(origin);
  for (const [name, text] of Object.entries(texts)) await page.fill(`[name=${name}]`, text);
  for (const label of boxes) await page.getByLabel(label).check();
  await more?.(page);
  await Promise.all([page.waitForEvent('load'), page.locator('button').click()]);
  return page;
}

async function errorsOn(page: Page) {
  const errors = await page.locator('.error').all();
  return Object.fromEntries(
    await Promise.all(
      errors.map(async (each) => [await each.getAttribute('id'), await each.innerText()]),
    ),
  ) as unknown;
}

const shoot = (page: Page, name: string) =>
  page.screenshot({ path: join(folder, 'temp/screenshots', `${name}.png`), fullPage: true });
const get = async (path: string) => {
  const response = await fetch(origin + path);
  return [response.status, (await response.json()) as unknown] as const;
};
const post = (fields: Record<string, string>) =>
  fetch(origin, {
    method: 'POST',
    body: new URLSearchParams({ ...valid, terms: 'on', ...fields }),
    redirect: 'manual',
  });

it('signs a member up, and lists the row with its 64-bit id', async () => {
  const page = await submit('en-GB', valid, ['cheese', 'house rules']);
  expect(await page.locator('h1').innerText()).toBe('Welcome');
  const joined_at = expect.stringMatching(/^\d{4}-.*Z$/) as unknown;
  const alison = {
    id: '9007199254740993',
    display_name: 'Alison',
    interests: ['cheese'],
    about: 'Two\nlines',
    joined_at,
  };
  expect(await get('/api/members')).toEqual([200, { page: 1, hasMore: false, members: [alison] }]);
});

it("shows all errors at once in the browser's language, and what was typed as text", async () => {
  await post({ name: 'Taken' });
  const about = '\n</textarea><script>alert(1)</script>';
  const typed = {
    email: '"><b>al',
    name: ' taken ',
    password: 'correct horse',
    again: 'battery staple',
    about,
  };
  const page = await submit('de-AT', typed, ['Wein', 'Newsletter'], (form) =>
    form.getByLabel('Mitgliedschaft').selectOption('Paar'),
  );
  await shoot(page, 'errors');
  expect(await errorsOn(page)).toEqual({
    'email-error': 'Geben Sie eine gültige E-Mail-Adresse ein.',
    'name-error': 'Dieser Name ist vergeben.',
    'again-error': 'Die Passwörter müssen übereinstimmen.',
    'firstVisit-error': 'Geben Sie ein gültiges Datum mit Uhrzeit ein.',
    'terms-error': 'Setzen Sie hier ein Häkchen, um fortzufahren.',
  });
  for (const [name, text] of Object.entries({ ...typed, password: '', again: '' })) {
    expect(await page.inputValue(`[name=${name}]`)).toBe(text);
  }
  expect(await page.locator('input:checked').count()).toBe(2);
  expect(await page.inputValue('select')).toBe('couple');
  expect(await page.getAttribute('html', 'lang')).toBe('de');
  expect(await page.content()).not.toMatch(/correct horse|battery staple/);
});

it('stores a picture, and serves it', async () => {
  const page = await submit(
    'fr',
    { ...valid, name: 'Pic' },
    ['règlement'],
    upload('image/png', PIXEL),
  );
  expect(await page.locator('h1').innerText()).toBe('Bienvenue');
  let member: { id: string; display_name: string } | undefined;
  for (let at = 1; member?.display_name !== 'Pic'; at++) {
    [member] = (
      (await get(`/api/members?page=${at}`))[1] as { members: (typeof member)[] }
    ).members;
    expect(member).toBeDefined();
  }
  const response = await fetch(`${origin}/api/members/${member.id}/picture`);
  expect(response.headers.get('content-type')).toBe('image/png');
  expect(Buffer.from(await response.arrayBuffer())).toEqual(PIXEL);
  expect((await fetch(`${origin}/api/members/1/picture`)).status).toBe(404);
  expect((await fetch(`${origin}/api/members/${2n ** 63n}/picture`)).status).toBe(400);
});

it.each([
  ['image/svg+xml', 10, /image\/png/],
  ['image/png', 2_000_001, /2 MB/],
])(
  'refuses a picture of type %s with %i bytes, and keeps what was typed',
  async (type, size, message) => {
    const typed = { ...valid, name: 'Large' };
    const page = await submit('ja', typed, ['会則'], upload(type, Buffer.alloc(size)));
    await shoot(page, `picture-${size}`);
    expect(await errorsOn(page)).toEqual({
      'picture-error': expect.stringMatching(message) as unknown,
    });
    expect(await page.inputValue('[name=name]')).toBe('Large');
  },
);

it('asks in English for what is missing, if it lacks the language', async () => {
  const page = await submit('fi', {}, []);
  await shoot(page, 'empty');
  expect(await errorsOn(page)).toMatchObject({ 'password-error': 'Use at least 8 characters.' });
});

it('gives a name to one of two who ask at once, and keeps what Postgres refuses away from it', async () => {
  const statuses = await Promise.all([post({ name: 'Twin' }), post({ name: 'twin' })]);
  expect(statuses.map(({ status }) => status).sort((a, b) => a - b)).toEqual([303, 400]);
  for (const fields of [
    { name: 'a\0b' },
    { name: 'Nul', about: '\0' },
    { name: 'Odd', interests: 'x' },
  ]) {
    expect((await post(fields)).status).toBe(400);
  }
  expect((await fetch(origin, { method: 'POST', body: '{}' })).status).toBe(400);
});

it('pages, and names a bad query', async () => {
  await Promise.all([post({ name: 'First' }), post({ name: 'Second' })]);
  expect(await get('/api/members?page=1')).toMatchObject([200, { page: 1, hasMore: true }]);
  expect(await get('/api/members?page=99')).toEqual([
    200,
    { page: 99, hasMore: false, members: [] },
  ]);
  for (const page of ['0', 'two', '1.5', '1e99']) {
    expect(await get(`/api/members?page=${page}`)).toMatchObject([
      400,
      { error: [{ path: ['page'] }] },
    ]);
  }
});

it('describes the API in a valid OpenAPI document', async () => {
  const [, document] = await get('/openapi.json');
  expect(await new Validator().validate(document as Record<string, unknown>)).toEqual({
    valid: true,
  });
  expect(document).toMatchObject({
    paths: {
      '/': {
        post: {
          requestBody: {
            content: {
              'multipart/form-data': {
                schema: {
                  properties: {
                    picture: { type: 'string', format: 'binary' },
                    membership: { enum: ['single', 'couple', 'student'] },
                  },
                },
              },
            },
          },
        },
      },
      '/api/members': {
        get: { parameters: [{ name: 'page', schema: { type: 'integer', default: 1 } }] },
      },
    },
    components: {
      schemas: { Member: { required: ['id', 'display_name', 'interests', 'about', 'joined_at'] } },
    },
  });
});

it('does not start with a bad setting', () => {
  const { status, stderr } = spawnSync(process.execPath, [main], {
    env: { ...process.env, PORT: '80a' },
    encoding: 'utf8',
  });
  expect([status, stderr]).toEqual([
    1,
    expect.stringMatching(/^Cannot start.*\n.*'PORT': Must be number.*\n$/),
  ]);
});
