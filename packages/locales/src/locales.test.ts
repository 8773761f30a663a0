import * as d from '@decant/all';
import * as languages from '@decant/locales';
import { describe, expect, it } from 'vitest';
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
    ] as const;
    const messages = limits.map(([decoder, input]) => said(language, decoder, input));
    expect(new Set(messages.filter((message) => message?.includes('17'))).size).toBe(limits.length);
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
