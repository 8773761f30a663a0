import { decodeAsync, refineAsync } from '@decant/async';
import { array, json, mapping, record, tuple } from '@decant/collections';
import { compile } from '@decant/compile';
import * as d from '@decant/core';
import { bigint, integer, natural, number, object, optional, string } from '@decant/core';
import { either, intersection, taggedUnion } from '@decant/unions';
import fc from 'fast-check';
import { expect, it, vi } from 'vitest';
import { fromText, jsonText, parseJson, parseJsonLines, stringifyJson } from '../index.js';

const [DIGITS, BIG, ROUNDED] = ['1234567890123456789', 1234567890123456789n, 1234567890123456800];
const read = (decoder: d.Decoder<unknown>, text: string) => {
  const { value, error } = parseJson(decoder, text);
  return error ? error.issues.map(({ path, message }) => `${path.join('.')}: ${message}`) : value;
};
const rejected = (path: string): unknown[] => [
  expect.stringMatching(RegExp(`^${path}: .*use bigint`)),
];

type Case = [
  string,
  (item: d.Decoder<unknown>) => d.Decoder<unknown>,
  string,
  string,
  (value: unknown) => unknown,
];
const cases: Case[] = [
  ['the root', (item) => item, ' # ', '', (v) => v],
  [
    'a field',
    (id) => object({ v: d.field(id, { renameFrom: 'id' }) }),
    '{"id":#}',
    'id',
    (v) => ({ v }),
  ],
  ['a list', (item) => array(d.nullable(item)), '[null,#]', '1', (v) => [null, v]],
  ['a tuple', (item) => tuple(number, item), '[1,#]', '1', (v) => [1, v]],
  ['a map', (item) => mapping(item), '{"a":#}', 'a', (v) => new Map([['a', v]])],
  [
    'a variant',
    (v) => taggedUnion('k', { a: object({ v }) }),
    '{"k":"a","v":#}',
    'v',
    (v) => ({ v }),
  ],
  ['a union', (v) => either(string, object({ v })), '{"v":#}', 'v', (v) => ({ v })],
  [
    'an intersection',
    (v) => intersection(object({ v }), object({})),
    '{"v":#}',
    'v',
    (v) => ({ v }),
  ],
  ['a lazy', (item) => d.lazy(() => array(d.lazy(() => item))), '[#]', '0', (v) => [v]],
  [
    'wrappers',
    (item) => d.unknown.pipe(array(d.meta(item.refine(Boolean, 'No'), {}))),
    '[#]',
    '0',
    (v) => [v],
  ],
  [
    'a nested row',
    (v) => object({ n: number, rows: optional(array(object({ v }).transform((row) => row.v))) }),
    '{"n":1,"rows":[{"v":#}]}',
    'rows.0.v',
    (v) => ({ n: 1, rows: [v] }),
  ],
  ['fromText', (item) => array(optional(fromText(item))), '[#]', '0', (v) => [v]],
  ['a compiled object', (v) => compile(object({ v })), '{"v":#}', 'v', (v) => ({ v })],
  [
    'a repeated key',
    (v) => object({ v }),
    '{"v":[9007199254740993],"v":9007199254740995,"v":#}',
    'v',
    (v) => ({ v }),
  ],
  [
    'JSON in a string',
    (v) => array(jsonText(object({ v }))),
    '["{\\"v\\":#}"]',
    '0.v',
    (v) => [{ v }],
  ],
];

it.each(cases)('has a large integer exact or refused at %s', (_, make, text, path, around) => {
  const large = text.replace('#', DIGITS);
  expect(read(make(bigint), large)).toEqual(around(BIG));
  expect(read(make(bigint), text.replace('#', '-5'))).toEqual(around(-5n));
  expect(read(make(either(integer, bigint)), large)).toEqual(around(BIG));
  expect(read(make(number), large)).toEqual(around(ROUNDED));
  for (const whole of [integer, natural]) expect(read(make(whole), large)).toEqual(rejected(path));
});

it('rejects every notation that integer would change, and takes what it wrote', () => {
  for (const text of [
    '9007199254740993',
    '-9007199254740993',
    '1234567890123456770',
    '9007199254740993.0',
    '9.007199254740993e15',
    '9007199254740992.5',
  ]) {
    expect(read(integer, text)).toEqual(rejected(''));
  }
  for (const value of [2 ** 53, 2 ** 60, -(2 ** 70), 1e21, 1e300]) {
    expect(
      [JSON.stringify(value), String(BigInt(value))].map((text) => read(integer, text)),
    ).toEqual([value, value]);
  }
});

it('keeps integers exact under fromText, and lets number round', () => {
  const row = (v: d.Decoder<unknown>) => fromText(object({ rows: array(object({ v })) }));
  const text = `{"rows":[{"v":5},{"v":"6"},{"v":${DIGITS}}]}`;
  expect(read(row(bigint), text)).toEqual({ rows: [{ v: 5n }, { v: 6n }, { v: BIG }] });
  expect(read(row(number), text)).toEqual({ rows: [{ v: 5 }, { v: 6 }, { v: ROUNDED }] });
  expect(read(row(integer), text)).toEqual([expect.stringMatching(/^rows.2.v: .*rounded/)]);
});

it('gives bigint no number with a fraction, and no exponent that would fill memory', () => {
  expect(
    ['1.5', '12345678901234567890.5', '1e999999999', '"1"'].map((text) => read(bigint, text)),
  ).toEqual(Array(4).fill([': Must be bigint']));
  expect(read(bigint, '1.5e30')).toBe(15n * 10n ** 29n);
});

it('leaves the other values of the same text as JSON.parse has them', () => {
  const decoder = d.inexact({ id: bigint, raw: d.unknown, json, small: either(bigint, number) });
  expect(
    read(decoder, `{"id":${DIGITS},"raw":[${DIGITS}],"json":${DIGITS},"small":5,"more":${DIGITS}}`),
  ).toEqual({
    id: BIG,
    raw: [ROUNDED],
    json: ROUNDED,
    small: 5,
    more: ROUNDED,
  });
});

it('rejects a rounded integer behind a transform or a pipe, and in a union with a constant', () => {
  const row = object({ id: integer });
  const unwrapped = object({ data: d.unknown }).transform(({ data }) => data);
  expect(read(unwrapped.pipe(row), `{"data":{"id":${DIGITS}}}`)).toEqual(rejected('id'));
  expect(read(json.pipe(row), `{"id":${DIGITS}}`)).toEqual(rejected('id'));
  expect(parseJson(either(natural, d.constant(-1)), DIGITS).ok).toBe(false);
  expect(row.decode({ id: ROUNDED }).ok).toBe(true);
});

it('gives bigint each whole number that no other branch takes', () => {
  expect(read(array(either(bigint, d.constant(-1))), '[5,-1]')).toEqual([5n, -1]);
  expect(read(array(either(natural, bigint)), '[5,-5]')).toEqual([5, -5n]);
});

it('lets no callback see a rounded integer, and says where it stands', () => {
  const seen = vi.fn(() => true);
  const { error } = parseJson(object({ id: integer.refine(seen, 'No') }), `{\n "id": ${DIGITS}}`);
  expect(error?.issues).toMatchObject([
    { code: 'format', format: 'precision', line: 2, column: 8 },
  ]);
  expect(seen).not.toHaveBeenCalled();
});

it('reads a recursive union, and lines', async () => {
  const list: d.Decoder<unknown> = either(
    object({ next: d.lazy(() => list), id: bigint }),
    object({ end: bigint }),
  );
  expect(read(list, `{"id":1,"next":{"end":${DIGITS}}}`)).toEqual({ id: 1n, next: { end: BIG } });
  const values = [];
  for await (const { result } of parseJsonLines(record(bigint), `{"a":${DIGITS}}\n{"a":1}`))
    values.push(result.value);
  expect(values).toEqual([{ a: BIG }, { a: 1n }]);
});

it('writes the digits of a bigint, and reads them back', () => {
  const codec = object({ ids: array(bigint), text: string, zero: optional(number) });
  expect(stringifyJson(codec, { ids: [BIG], text: 'number1', zero: -0 })).toBe(
    `{"ids":[${DIGITS}],"text":"number1","zero":-0}`,
  );
  fc.assert(
    fc.property(fc.record({ ids: fc.array(fc.bigInt()), text: fc.string() }), (value) => {
      expect(read(codec, stringifyJson(codec, value, 2))).toEqual(value);
    }),
    { seed: 7, numRuns: 200 },
  );
});

it('reads JSON in a string, with the paths inside it, also when it waits', async () => {
  const name = refineAsync(string, async (text) => text !== 'root', 'Is taken');
  const body = object({ body: jsonText(object({ id: bigint, name })) });
  expect((await decodeAsync(body, { body: `\ufeff{"id":${DIGITS},"name":"Al"}` })).value).toEqual({
    body: { id: BIG, name: 'Al' },
  });
  const issuesOf = async (text: unknown) => (await decodeAsync(body, { body: text })).error?.issues;
  expect(await issuesOf('{"id":1,"name":"root"}')).toMatchObject([{ path: ['body', 'name'] }]);
  expect(await issuesOf('{"id":1,}')).toMatchObject([{ path: ['body'], code: 'syntax' }]);
  expect(await issuesOf({ id: 1 })).toMatchObject([{ path: ['body'], code: 'type' }]);
});

it('gives no wrong id after a callback has moved the items in place', () => {
  const [a, b, c] = [11111111111111111111n, 22222222222222222222n, 33333333333333333333n];
  const moved = (move: (items: unknown[]) => unknown) => {
    const inPlace = (items: unknown) => (move(items as unknown[]), items);
    return [d.prep(inPlace, array(bigint)), d.unknown.transform(inPlace).pipe(array(bigint))];
  };
  for (const decoder of moved((items) => items.shift()))
    expect(read(decoder, `[${a},${b},${c}]`)).toEqual([b, c]);
  for (const decoder of moved((items) => items.reverse())) {
    expect(read(decoder, `[${a},${b},${c}]`)).toEqual([c, b, a]);
    expect(read(decoder, `[${a},${a + 1n}]`)).toEqual(
      Array(2).fill(expect.stringContaining('lost its last digits')),
    );
  }
  const inner = object({ ids: d.unknown }).transform(
    ({ ids }) => ((ids as unknown[]).shift(), ids),
  );
  expect(read(inner.pipe(array(bigint)), `{"ids":[${a},${b}]}`)).toEqual([b]);
  expect(parseJson(inner.pipe(array(bigint)), `{"ids":[${a},${a + 1n}]}`).ok).toBe(false);
  const copyParent = (row: unknown) => Object.assign(row as object, { id: Number(b) });
  expect(read(d.prep(copyParent, object({ id: bigint })), `{"id":${a},"up":${b}}`)).toEqual({
    id: b,
  });
  expect(read(d.unknown.pipe(array(bigint)), `[${a},${a + 1n}]`)).toEqual([a, a + 1n]);
});

it('gives no wrong id after a callback has swapped two fields in place', () => {
  const [a, b] = [11111111111111111111n, 22222222222222222222n];
  const swap = (input: unknown) => {
    const row = input as Record<string, unknown>;
    return Object.assign(row, { a: row.b, b: row.a });
  };
  const pair = object({ a: bigint, b: bigint });
  for (const decoder of [d.prep(swap, pair), d.pojo.transform(swap).pipe(pair)]) {
    expect(read(decoder, `{"a":${a},"b":${b}}`)).toEqual({ a: b, b: a });
    expect(read(decoder, `{"a":${a},"b":${a + 1n}}`)).toEqual(
      Array(2).fill(expect.stringContaining('lost its last digits')),
    );
  }
  const checked = d.check(object({ row: d.pojo }), ({ row }) => void swap(row));
  const text = `{"row":{"a":${a},"b":${a + 1n}}}`;
  expect(parseJson(checked.pipe(object({ row: pair })), text).ok).toBe(false);
  expect(read(d.pojo.pipe(pair), `{"a":${a},"b":${a + 1n}}`)).toEqual({ a, b: a + 1n });
});

it('takes an exact integer, although a number that it never gets rounds to the same value', () => {
  const text = '{"a":10000000000000000000,"b":10000000000000000001}';
  expect(read(object({ a: integer }), text)).toEqual({ a: 1e19 });
  expect(read(object({ a: integer, b: number }), text)).toEqual({ a: 1e19, b: 1e19 });
  expect(read(object({ a: integer, b: bigint }), text)).toEqual({ a: 1e19, b: 10n ** 19n + 1n });
  const moved = object({ b: number }).transform(({ b }) => b);
  for (const decoder of [object({ b: integer }), record(integer), moved.pipe(integer)])
    expect(parseJson(decoder, text).ok).toBe(false);
});
