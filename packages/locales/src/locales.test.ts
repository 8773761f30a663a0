import { readdirSync, readFileSync } from 'node:fs';
import * as d from '@decant/all';
import * as languages from '@decant/locales';
import { describe, expect, it, vi } from 'vitest';
import { nest } from '../../../scripts/testing/decoders.js';

const { de, en, fr, ja } = languages;
const said = (messages: d.Messages, decoder: d.Decoder<unknown>, input: unknown) =>
  d.localize(decoder, messages).decode(input).error?.issues[0]?.message;

/** Every ready-made decoder with inputs that it may refuse, so that a new format is tried unasked. */
const cases: [d.Decoder<unknown>, unknown][] = [
  ...(Object.values(d).filter(d.isDecoder) as d.Decoder<unknown>[]).flatMap((decoder) =>
    [
      ' ',
      '?',
      'http://example.com',
      '0189abcd-ef01-5345-8789-0123456789ab',
      0.5,
      NaN,
      Symbol(),
    ].map((input): [d.Decoder<unknown>, unknown] => [decoder, input]),
  ),
  [d.nanoid(), '?'],
  [d.startsWith('a'), ''],
  [d.endsWith('a'), ''],
  [d.multipleOf(2), 1],
  [d.fromText(d.number), '9007199254740993'],
  [d.coerce(d.number, { decimal: ',' }), '1.250'],
  [d.coerce(d.date), '2026-03-09T08:15'],
  [d.unique(d.array(d.number)), [1, 1]],
  [d.file({ types: ['image/*'] }), new File([], 'a.txt')],
  [d.file({ maxSize: 1 }), new File(['ab'], 'a.txt')],
  [d.min(1n, d.bigint), 0n],
  [d.min('2026-01-01', d.isoDay), '2025-01-01'],
  [d.below(new Date(0), d.date), new Date(1)],
  [d.secret(d.constant('a')), 'b'],
  [d.oneOf([1, 2]), 3],
  [d.min(1), 0],
  [d.max(1), 2],
  [d.object({ a: d.string }), {}],
  [d.exact({}), { a: 1 }],
  [d.record(d.number), JSON.parse('{"__proto__":1}')],
  [d.record(d.email, d.number), { a: 1 }],
  [d.either(d.string, d.number), null],
  [d.json, nest(2000, 1)],
  [d.jsonText(d.number), '{'],
  [d.define((_, __, err) => err(undefined as never)), 1],
];

/** The name in each `formatMark('name', …)` of every package. */
const packages = new URL('../../', import.meta.url);
const namedFormats = readdirSync(packages).flatMap((name) => {
  const folder = new URL(`${name}/src/`, packages);
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.ts') && !file.includes('.test'))
    .flatMap((file) => [
      ...readFileSync(new URL(file, folder), 'utf8').matchAll(/formatMark\(\s*'(.+?)'/g),
    ])
    .map(([, format]) => format!);
});

describe.each(Object.entries(languages))('%s', (_, language) => {
  it('has a whole sentence for every code, and one of its own for every format', () => {
    const general = said(language, d.either(d.string, d.number), null);
    const unnamed = (language.format as (issue: unknown) => string)({
      code: 'format',
      format: 'toString',
    });
    const codes = new Set<string>();
    for (const [decoder, input] of cases) {
      const issue = d.localize(decoder, language).decode(input).error?.issues[0];
      if (!issue) continue;
      codes.add(issue.code);
      expect(issue.message).toMatch(/^[^#]{4,}[.。]$/);
      expect(issue.message).not.toMatch(/undefined|NaN/);
      if (issue.code === 'format')
        expect([general, unnamed], issue.format).not.toContain(issue.message);
      if (language !== en) expect(issue.message).not.toBe(said(en, decoder, input));
    }
    expect([...codes].sort()).toEqual(Object.keys(language).sort());
    expect(codes.size).toBe(13);
  });

  it('tells every kind of limit apart, and names it', () => {
    const limits = [
      [d.min(17), 0],
      [d.max(17), 20],
      [d.above(17), 0],
      [d.below(17), 20],
      [d.sized(d.string, { min: 17 }), ''],
      [d.sized(d.string, { max: 17 }), 'a'.repeat(20)],
      [d.array(d.unknown, { min: 17 }), []],
      [d.array(d.unknown, { max: 17 }), Array(20)],
      [d.tuple(Array<typeof d.unknown>(17).fill(d.unknown)), []],
      [d.min('17:00', d.isoTime), '08:00'],
      [d.max('17:00', d.isoTime), '18:00'],
      [d.above('17:00', d.isoTime), '08:00'],
      [d.below('17:00', d.isoTime), '18:00'],
      [d.file({ maxSize: 17 }), new File(['a'.repeat(20)], 'a.txt')],
    ] as const;
    const messages = limits.map(([decoder, input]) => said(language, decoder, input));
    expect(new Set(messages.filter((message) => message?.includes('17'))).size).toBe(limits.length);
  });

  it('has a sentence of its own for every format that the sources name', () => {
    // These say "does not fit" and no more, or come with the user's own message.
    const general = ['regex', 'pattern', 'contains', 'not', 'oneOf', 'separated'];
    // A damaged .env file is found before any decoder runs, so no table gets that issue.
    general.push('utf8');
    const sentence = (format: string) =>
      (language.format as (issue: unknown) => string)({ code: 'format', format, expected: 2 });
    const unnamed = namedFormats.filter((name) => sentence(name) === sentence('toString'));
    expect(namedFormats).toContain('email');
    expect(unnamed.filter((name) => !general.includes(name))).toEqual([]);
  });

  it('needs no Intl', () => {
    const sentences = () => cases.map(([decoder, input]) => said(language, decoder, input));
    vi.stubGlobal('Intl', undefined);
    try {
      expect(sentences().filter(Boolean).length).toBeGreaterThan(100);
    } finally {
      vi.unstubAllGlobals();
    }
  });

  it('keeps keys and constants as text', () => {
    expect(said(language, d.exact({}), { '$& #1': 1 })).toContain('$& #1');
    expect(said(language, d.startsWith("$'"), '')).toContain("$'");
    expect(said(language, d.exact({}), { [`\x1b[31m\n${'😀'.repeat(1e5)}`]: 1 })).toMatch(
      /^[^\p{Cc}\p{Cs}]{1,120}$/u,
    );
  });
});

it('takes plurals and decimals from the language', () => {
  const atMost = (language: d.Messages, max: number) =>
    said(language, d.sized(d.string, { max }), 'abc');
  expect([0, 1, 2].map((max) => atMost(en, max))).toEqual([
    'Use at most 0 characters.',
    'Use at most 1 character.',
    'Use at most 2 characters.',
  ]);
  expect(atMost(fr, 0)).toBe('Saisissez au plus 0 caractère.');
  expect(atMost(ja, 1)).toBe('1文字以内で入力してください。');
  expect([0.00001, 1900].map((bound) => said(de, d.min(bound), 0))).toEqual([
    'Der Wert muss mindestens 0,00001 sein.',
    'Der Wert muss mindestens 1900 sein.',
  ]);
});

it('asks for a box to be checked', () => {
  expect(said(en, d.constant(true), false)).toBe('Check this box to continue.');
});

it('writes bounds as a person types them', () => {
  expect([1e-7, -1.5e-7, 1.25e21].map((bound) => said(de, d.min(bound), -1))).toEqual(
    ['0,0000001', '-0,00000015', '1250000000000000000000'].map(
      (text) => `Der Wert muss mindestens ${text} sein.`,
    ),
  );
  expect(said(en, d.min(2n ** 64n, d.bigint), 0n)).toBe('Enter 18446744073709551616 or more.');
  expect(said(en, d.min(new Date('2026-03-09'), d.date), new Date(0))).toBe(
    'Enter 2026-03-09 or later.',
  );
  const large = new File(['a'.repeat(3000)], 'a.txt');
  expect(said(en, d.file({ maxSize: 2048 }), large)).toBe('Choose a file of at most 2 KiB.');
  expect(said(fr, d.file({ maxSize: 2000 }), large)).toBe(
    'Choisissez un fichier de 2 ko au maximum.',
  );
});

it("keeps the message of a check with params, unless the application's table has words for it", () => {
  const even = d.check(d.number, (_, report) =>
    report('Must be even', { params: { rule: 'even' } }),
  );
  expect(said(de, even, 1)).toBe('Must be even');
  const custom: d.Messages['custom'] = ({ params }) =>
    params?.['rule'] === 'even' ? 'Muss gerade sein.' : undefined;
  expect(said({ ...de, custom }, even, 1)).toBe('Muss gerade sein.');
});

it.each([
  ['.', 'Der Wert muss mindestens 0.5 sein.'],
  [',', 'Der Wert muss mindestens 0,5 sein.'],
] as const)('shows a number as a field with the separator %s accepts it', (decimal, message) => {
  const price = d.coerce(d.min(0.5), { decimal });
  expect(said(de, price, '0')).toBe(message);
  expect(price.verify(/0.5/.exec(message)?.[0])).toBe(0.5);
});

it('shows what to type if a text is not a date or a boolean', () => {
  for (const language of Object.values(languages)) {
    expect(said(language, d.coerce(d.date), '09.03.2026')).toContain('2026-03-09');
    expect(said(language, d.isoDay, '09.03.2026')).toContain('2026-03-09');
    expect(said(language, d.coerce(d.boolean), 'ja')).toMatch(/true.+false/);
  }
  // These decoders read no text, so an example would mislead.
  expect(said(de, d.date, '2026-03-09')).toBe('Geben Sie ein gültiges Datum ein.');
  expect(said(de, d.boolean, 'true')).toBe('Wählen Sie Ja oder Nein.');
});
