import { decodeAsync, refineAsync } from '@decant/async';
import { encode } from '@decant/codec';
import { array, record, tuple, unique, withRest } from '@decant/collections';
import { compile } from '@decant/compile';
import * as d from '@decant/core';
import { bigint, boolean, date, number, object, optional, string } from '@decant/core';
import type { Decoder } from '@decant/core';
import { createDecoder } from '@decant/core/internal';
import { toJsonSchema } from '@decant/json-schema';
import { either, intersection, oneOf, tag, taggedUnion } from '@decant/unions';
import { describe, expect, it } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';
import { coerce, fromText, parseEnv, parseForm } from '../index.js';

const at = (text: string) => new Date(text);

it.each<[unknown, Decoder<unknown>, unknown]>([
  [' 1.5 ', number, 1.5],
  [1.5, number, 1.5],
  ['007', string, '007'],
  ['a\r\nb', string, 'a\r\nb'],
  ['no', boolean, false],
  ['9007199254740993', d.min(1n, bigint), 9007199254740993n],
  ['', optional(number, 3), 3],
  ['', d.nullable(date), null],
  ['', optional(string), ''],
  ['', d.prefault(object({ n: optional(number, 1) }), {}), { n: 1 }],
  ['', optional(d.utcDate), undefined],
  ['2026-03-09 08:15:00', d.utcDate, at('2026-03-09T08:15:00Z')],
  ['60000', d.unixMillis, new Date(60_000)],
  [['1', ''], array(optional(number)), [1, undefined]],
  [['a', '1', '2'], withRest(tuple(string), number), ['a', 1, 2]],
  [{ a: '1', b: '2' }, withRest(object({ a: string }), number), { a: '1', b: 2 }],
  [{ 'a.b': '1' }, record(number), { 'a.b': 1 }],
  [{ v: '2', n: '5' }, taggedUnion('v', [{ v: tag(2), n: number }]), { v: 2, n: 5 }],
  [
    { a: '1', b: '' },
    intersection(d.exact({ a: number }), d.exact({ b: string })),
    { a: 1, b: '' },
  ],
])('reads %j (row %#)', (input, x, value) => {
  const decoder = coerce(object({ x }));
  for (const each of [decoder, compile(decoder)])
    expect(each.verify({ x: input }).x).toEqual(value);
});

it('makes nothing up, and splits no name', () => {
  const body = coerce(object({ on: boolean, tags: array(string), a: object({ b: number }) }));
  expect(body.decode({ 'a.b': '1' }).error?.issues.map(({ code }) => code)).toEqual(
    Array(3).fill('missing_key'),
  );
  expect(faults(body, { on: null, tags: 'a', a: { b: NaN } })).toHaveLength(3);
  expect(faults(coerce(array(number)), { 0: '1' })).toEqual(['type: Must be an array']);
});

it('finds repeats after converting', () => {
  const { error } = coerce(unique(array(number))).decode(['1', '1.0']);
  expect(error?.issues.map(({ path }) => path)).toEqual([[1]]);
});

it('gives a kind from a later release its input unchanged', () => {
  const later = (inner: Decoder<unknown>): Decoder<unknown> =>
    createDecoder(
      { kind: 'later', inner } as never,
      (input, context) => [inner['~run'](input, context)],
      (mapChild) => later(mapChild(inner)),
    );
  const decoder = object({ x: later(either(number, d.unknown)) });
  for (const read of [coerce(decoder), fromText(decoder)]) {
    for (const x of ['1', '', ['1'], null]) expect(read.verify({ x })).toEqual({ x: [x] });
  }
});

it('has the JSON Schema and the encoding of its decoder, and waits for async checks', async () => {
  const row = object({ n: number, at: d.isoDate });
  expect(toJsonSchema(coerce(row))).toEqual(toJsonSchema(row));
  const value = { n: 1.5, at: new Date(0) };
  expect(encode(coerce(row, { decimal: ',' }), value)).toEqual(encode(row, value));
  const checked = coerce(array(refineAsync(number, async (n) => n > 1, 'Low')));
  expect((await decodeAsync(checked, ['2', '1'])).error?.issues).toMatchObject([{ path: [1] }]);
});

it("keeps a form's rules inside a form", () => {
  const decoder = coerce(object({ on: boolean, ids: array(number) }));
  expect(parseForm(decoder, new URLSearchParams('ids=1')).value).toEqual({ on: false, ids: [1] });
  expect(parseEnv(decoder, { on: '1', ids: '1,2' }).value).toEqual({ on: true, ids: [1, 2] });
});

it('keeps the wording of a missing key inside a form', () => {
  const age = coerce(d.withMessages(number, { missing_key: 'Enter your age' }));
  expect(faults(fromText(object({ age })), { age: '' })).toEqual([
    'missing_key at age: Enter your age',
  ]);
});

describe('date', () => {
  const readers = [
    (x: string) => coerce(object({ x: date })).decode({ x }),
    (x: string) => parseForm(object({ x: date }), new URLSearchParams({ x })),
    (x: string) => parseEnv(object({ x: date }), { x }),
  ];

  it.each([
    ['2026-03-09', '2026-03-09T00:00:00Z'],
    ['0001-01-01', '0001-01-01T00:00:00Z'],
    ['2026-03-09T08:15:00.5+01:00', '2026-03-09T07:15:00.500Z'],
    [' 2026-03-09 08:15:00+00 ', '2026-03-09T08:15:00Z'],
  ])('reads %j', (text, instant) => {
    for (const read of readers) expect(read(text).value).toEqual({ x: at(instant) });
  });

  it.each([
    ['2026-03-09T08:15', 'use utcDate'],
    ['2026-03-09 08:15:00', 'use utcDate'],
    ['2026-02-30', 'valid date'],
    ['03/09/2026', 'valid date'],
    ['1773044100', 'valid date'],
    ['', 'Missing key'],
  ])('rejects %j', (text, message) => {
    for (const read of readers) expect(read(text).error?.issues[0]?.message).toContain(message);
  });

  it('is bounded after converting', () => {
    const recent = coerce(d.min(at('2026-01-01T00:00Z'), date));
    expect(recent.decode('2026-01-01').ok).toBe(true);
    expect(recent.decode('2025-12-31').error?.issues[0]?.code).toBe('too_small');
  });
});

describe('a decimal comma', () => {
  const comma = { decimal: ',' } as const;
  const readers = [
    (x: Decoder<unknown>, text: string) => coerce(object({ x }), comma).decode({ x: text }),
    (x: Decoder<unknown>, text: string) => fromText(object({ x }), comma).decode({ x: text }),
    (x: Decoder<unknown>, text: string) =>
      parseForm(object({ x }), new URLSearchParams({ x: text }), comma),
  ];

  it.each<[string, Decoder<unknown>, unknown]>([
    ['19,99', number, 19.99],
    ['1,250', number, 1.25],
    ['-,5e1', number, -5],
    ['1250', number, 1250],
    ['1,5', string, '1,5'],
    ['0,5', oneOf([0.5, 1]), 0.5],
    ['0.5', oneOf([0.5, 1]), 0.5],
    ['1,5', coerce(number), 1.5],
    ['1,5', fromText(number), 1.5],
    ['1.5', coerce(number, { decimal: '.' }), 1.5],
    ['1.5', fromText(number, { decimal: '.' }), 1.5],
  ])('reads %j (row %#)', (text, decoder, x) => {
    for (const read of readers) expect(read(decoder, text).value).toEqual({ x });
  });

  it.each(['1.250', '1.250,00', '1,250.00', '1,250,000', '.5', '1.5e3'])('rejects %j', (text) => {
    for (const read of readers) {
      expect(read(number, text).error?.issues).toMatchObject([
        { path: ['x'], code: 'format', format: 'decimalSeparator', expected: ',' },
      ]);
    }
  });

  it('shows a limit as it must be typed', () => {
    for (const read of readers) {
      const [issue] = read(d.min(0.5), '0,4').error!.issues;
      expect(issue).toMatchObject({ code: 'too_small', min: 0.5 });
      expect(issue?.message).toContain('0,5');
      expect(read(d.min(0.5), '0,5').ok).toBe(true);
    }
  });

  it('may be set for one field', () => {
    const form = fromText(object({ typed: coerce(number, comma), slider: number }));
    expect(form.verify({ typed: '1,5', slider: '1.5' })).toEqual({ typed: 1.5, slider: 1.5 });
  });

  it('is the only other mark', () => {
    expect(() => coerce(number, { decimal: ';' as never })).toThrow("must be '.' or ','");
  });
});
