import { build } from 'esbuild';
import { chromium, type Browser, type Page } from 'playwright-core';
import { afterAll, beforeAll, describe, expect, it, onTestFinished } from 'vitest';
import { chromiumOptions } from '../../../../scripts/chromium.js';
import type { Setup } from './programs/form-libraries.js';

let browser: Browser;
let script: string;

beforeAll(async () => {
  const { outputFiles } = await build({
    entryPoints: [`${import.meta.dirname}/programs/form-libraries.ts`],
    // Ignore the workspace's tsconfig, whose `paths` point to the sources and not to the build.
    tsconfigRaw: {},
    bundle: true,
    globalName: 'page',
    define: { 'process.env.NODE_ENV': '"production"' },
    write: false,
  });
  script = outputFiles[0]!.text;
  browser = await chromium.launch(chromiumOptions());
});
afterAll(() => browser.close());

const DAY = '2026-03-09';
const texts = {
  text: ' Zoë ',
  textarea: 'a\nb',
  number: '-1.5',
  typedNumber: '7',
  price: '19,99',
  day: DAY,
  date: DAY,
  typedDate: DAY,
  time: '08:15',
  local: `${DAY}T08:15`,
  tags: 'x, y',
};
const boxes = ['checkbox]', 'terms]', 'boxes][value=b]', 'oneBox]'].map((rest) => `[name=${rest}`);

async function fill(page: Page) {
  for (const [name, text] of Object.entries({ ...texts, range: '7' }))
    await page.fill(`[name=${name}]`, text);
  for (const box of [...boxes, '[name=radio][value=b]', '[value=false]']) await page.check(box);
  await page.selectOption('[name=select]', '2');
  await page.selectOption('[name=multiple]', ['a', 'b']);
  const file = (name: string) => ({ name, mimeType: 'text/plain', buffer: Buffer.from('x') });
  await page.setInputFiles('[name=file]', file('é.txt'));
  await page.setInputFiles('[name=files]', [file('a.txt'), file('b.txt')]);
}

/** Clears what a user can clear: not a slider, a radio button or a hidden input. */
async function clear(page: Page) {
  for (const name of Object.keys(texts)) await page.fill(`[name=${name}]`, '');
  for (const box of boxes) await page.uncheck(box);
  await page.selectOption('[name=select]', '');
  await page.selectOption('[name=multiple]', []);
  for (const name of ['file', 'files']) await page.setInputFiles(`[name=${name}]`, []);
}

/** The outcome of a submit when the form is untouched, filled in, and cleared again. */
async function outcomesOf(setup: Setup) {
  const page = await browser.newPage();
  onTestFinished(() => page.close());
  let answer: (outcome: string) => void;
  await page.exposeFunction('submitted', (outcome: string) => answer(outcome));
  await page.addScriptTag({ content: `${script}\npage.show(${JSON.stringify(setup)});` });
  const submit = async () => {
    const outcome = new Promise<string>((resolve) => (answer = resolve));
    await page.click('button');
    return JSON.parse(await outcome) as { value?: Record<string, unknown>; invalid?: string[] };
  };
  const untouched = await submit();
  await fill(page);
  const filled = await submit();
  await clear(page);
  return { untouched, filled, cleared: await submit() };
}

const defaults = {
  ...texts,
  number: -1.5,
  typedNumber: 7,
  range: 7,
  checkbox: true,
  terms: true,
  boxes: ['b'],
  oneBox: ['a'],
  multiple: ['a', 'b'],
  radio: 'b',
  yesNo: 'false',
  select: 2,
  hidden: '{"id":1}',
};
const decoded = {
  ...defaults,
  text: 'Zoë',
  price: 19.99,
  date: `${DAY}T00:00:00.000Z`,
  typedDate: `${DAY}T00:00:00.000Z`,
  tags: ['x', 'y'],
  yesNo: false,
  hidden: { id: 1 },
};
const uploads = { file: 'é.txt', files: ['a.txt', 'b.txt'] };

const { hidden, range, radio, yesNo } = decoded;
/** A hidden input always gets its value from the page. */
const noDefaults = { hidden: defaults.hidden };

/** The required controls that are an error when they are cleared. */
const needed =
  'date day file local number price select terms text time typedDate typedNumber'.split(' ');
const andAlso = (...names: string[]) => ({ invalid: [...needed, ...names].sort() });

/**
 * What each library has for optional controls that are untouched, and for those that are cleared.
 */
const unticked = { checkbox: false, multiple: [] };
const blank = { textarea: '', tags: [] };
const LIBRARIES = [
  ['React Hook Form', { ...blank, ...unticked, range: 50 }, { ...unticked, boxes: [] }],
  // It has no value at all for a field that was never changed.
  ['TanStack Form', {}, { ...unticked, boxes: [], oneBox: [] }],
  // It reads the form's data, as a server does.
  ['Conform', { ...blank, range: 50 }, {}],
] as const;

describe.each(LIBRARIES)('%s', (library, untouched, cleared) => {
  const filled = { value: { ...decoded, ...uploads } };
  const kept = { ...blank, hidden, range, radio, yesNo };

  it('reads optional controls without default values', async () => {
    expect(await outcomesOf({ library, isOptional: true, defaults: noDefaults })).toEqual({
      untouched: { value: { ...untouched, hidden } },
      filled,
      cleared: { value: { ...kept, ...cleared } },
    });
  });

  it('reads optional controls with default values', async () => {
    // React Hook Form takes a single checkbox for a list only if its default is a list.
    const oneBox = library === 'React Hook Form' ? { oneBox: [] } : {};
    expect(await outcomesOf({ library, isOptional: true, defaults })).toEqual({
      untouched: { value: decoded },
      filled,
      cleared: { value: { ...kept, ...cleared, ...oneBox } },
    });
  });

  it('reports required controls without default values', async () => {
    const unset = library === 'TanStack Form' ? ['range', 'tags', 'textarea'] : [];
    expect(await outcomesOf({ library, isOptional: false, defaults: noDefaults })).toEqual({
      untouched: andAlso('radio', 'yesNo', ...unset),
      filled,
      cleared: andAlso(),
    });
  });

  it('reports required controls with default values', async () => {
    expect(await outcomesOf({ library, isOptional: false, defaults })).toEqual({
      untouched: { invalid: ['file'] },
      filled,
      cleared: andAlso(),
    });
  });
});
