import { encode } from '@decant/codec';
import {
  array,
  json,
  mapping,
  nonEmptyArray,
  record,
  setFromArray,
  tuple,
} from '@decant/collections';
import * as d from '@decant/core';
import {
  constant,
  field,
  fields,
  isoDate,
  number,
  numeric,
  object,
  optional,
  string,
} from '@decant/core';
import { either, intersection, multi, oneOf, select, tag, taggedUnion } from '@decant/unions';
import { expect, it } from 'vitest';
import { encodingFaults, nest } from '../../../scripts/testing/decoders.js';

type Row = [name: string, codec: d.Codec<unknown>, value: unknown, expected: unknown];

const [epoch, text] = [new Date(0), '1970-01-01T00:00:00.000Z'];
const at = field(isoDate, { renameFrom: 'on' });
const shapes = taggedUnion('kind', [
  { kind: tag('A', { renameTagFrom: 1, renameFieldFrom: 't' }), at },
  { kind: tag('B', { renameFieldFrom: 't' }) },
]);
const untagged = taggedUnion('k', {
  a: object({ x: number }),
  b: object({ x: number, y: number }),
});

it.each<Row>([
  ['isoDate', isoDate, epoch, text],
  ['flexDate', d.flexDate, epoch, text],
  ['timestamp', d.timestamp, epoch, text],
  ['unixSeconds', d.unixSeconds, new Date(1500), 1.5],
  ['clean text', d.trimmed(d.lowercased(numeric)), 1, '1'],
  ['date', d.date, epoch, epoch],
  ['httpsUrl', d.httpsUrl, new URL('https://example.com?a'), 'https://example.com/?a'],
  ['numeric', d.min(1, numeric), 2 ** 53 - 1, '9007199254740991'],
  ['truthy', d.truthy, false, false],
  ['always', object({ v: d.always(2) }), { v: 2 }, { v: 2 }],
  ['a set', d.sized(setFromArray(numeric), { min: 1 }), new Set([2, 1]), ['2', '1']],
  ['a map', mapping(isoDate), new Map([['a', epoch]]), { a: text }],
  ['a tuple', tuple(numeric, nonEmptyArray(isoDate)), [1, [epoch]], ['1', [text]]],
  ['a record', record(oneOf(['a']), numeric), { a: 1 }, { a: '1' }],
  ['json', json, { a: [null] }, { a: [null] }],
  ['multi', multi(['string', 'null']), { type: 'null', value: null }, null],
  ['a pipe', d.nonEmptyString.pipe(numeric), 1, '1'],
  [
    'wrappers',
    d.meta(
      d
        .lazy(() => numeric)
        .describe('No')
        .refine(Boolean, 'No'),
      {},
    ),
    1,
    '1',
  ],
  [
    'an intersection whose member counts its own keys',
    intersection(
      object({ a: number }).refine((own) => Object.keys(own).length === 1, 'No'),
      object({ b: numeric }),
    ),
    { a: 1, b: 2 },
    { a: 1, b: '2' },
  ],
  ['a renamed field', d.exact({ at }), { at: epoch }, { on: text }],
  ['kept keys', d.inexact({ at }), { at: epoch, z: 1 }, { on: text, z: 1 }],
  ['an absent key', d.partial(object({ at })), {}, {}],
  ['an undefined value', fields({ a: d.undefinedOr(numeric) }), { a: undefined }, { a: undefined }],
  ['null', d.nullish(numeric), null, null],
  ['a default of the inner type', optional(numeric, 1), 1, '1'],
  ['a default of another type', object({ a: optional(numeric, null) }), { a: null }, {}],
  ['an object as a default', d.nullable(numeric, { a: [epoch] }), { a: [epoch] }, null],
  [
    'the first branch that can',
    array(either(isoDate, numeric, number)),
    [epoch, 1, -1],
    [text, '1', -1],
  ],
  [
    'renamed tags',
    array(shapes),
    [{ kind: 'A', at: epoch }, { kind: 'B' }],
    [{ t: 1, on: text }, { t: 'B' }],
  ],
  [
    'a constant tag',
    taggedUnion('k', { 1: object({ k: constant(1), at }) }),
    { k: 1, at: epoch },
    { k: 1, on: text },
  ],
  ['a tag that the output lacks', untagged, { x: 1 }, { k: 'a', x: 1 }],
  ['the variant that loses nothing', untagged, { x: 1, y: 2 }, { k: 'b', x: 1, y: 2 }],
])('encodes %s, and decodes that again', (_, codec, value, wire) => {
  expect(encode(codec, value)).toStrictEqual(wire);
  expect(codec.verify(wire)).toStrictEqual(value);
});

it('writes no key that the codec does not know', () => {
  const user = { id: 1, passwordHash: 'x' };
  expect(encode(object({ id: number }), user)).toEqual({ id: 1 });
});

it.each<Row>([
  ['a wrong type', string, 1, 'type'],
  ['NaN', number, NaN, 'format'],
  ['a broken format', d.email, 'a', 'format'],
  ['an invalid date', isoDate, new Date(NaN), 'type'],
  ['the wire form', isoDate, text, 'type'],
  ['a year of five digits', isoDate, new Date(3e14), 'format'],
  ['a URL that would not decode', d.url, new URL('mailto:a@example.com'), 'format'],
  ['an insecure URL', d.httpsUrl, new URL('http://example.com'), 'format'],
  ['a negative numeric', numeric, -1, 'too_small'],
  ['a fraction', numeric, 0.5, 'format'],
  ['an unsafe numeric', numeric, 2 ** 53, 'too_big'],
  ['a failed check', numeric.refine((value) => value > 1, 'No'), 1, 'custom'],
  ['a wrong type before a check', isoDate.refine((date) => date.getTime() > 0, 'No'), null, 'type'],
  [
    'text that cleaning would make invalid',
    d.trimmed(d.sized(string, { min: 2 })),
    'a ',
    'too_small',
  ],
  [
    'what fails a check once it is written',
    object({ a: optional(string) }).refine((value) => 'a' in value, 'No'),
    { a: undefined },
    'custom',
  ],
  ['another value than always gives', d.always(2), 3, 'value'],
  ['what a default would replace', d.nullable(string, 'x'), null, 'type'],
  ['an array for a set', setFromArray(string), ['a'], 'type'],
  ['an object for a map', mapping(string), {}, 'type'],
  ['a wrong size', array(string, { max: 0 }), ['a'], 'too_big'],
  ['a mislabelled multi', multi(['string', 'null']), { type: 'null', value: '' }, 'type'],
  ['what no branch takes', either(isoDate, numeric), 'a', 'union'],
])('refuses %s, with its path', (_, codec, value, code) => {
  expect(encodingFaults(object({ a: array(codec) }), { a: [value] })).toEqual([
    `${code as string} at a.0`,
  ]);
});

it.each<Row>([
  ['a renamed field', object({ at, n: number }), { at: 1 }, ['type at at', 'missing_key at n']],
  ['an extra key', d.exact({}), { z: 1 }, ['unknown_key at z']],
  [
    'a kept key in the place of a field',
    d.inexact({ at }),
    { at: epoch, on: 1 },
    ['unknown_key at on'],
  ],
  ['a wire tag', shapes, { kind: 1 }, ['value at kind']],
  ['a key that is no string', mapping(number), new Map([[1, 1]]), ['invalid_key at 1']],
  ['__proto__', mapping(number), new Map([['__proto__', 1]]), ['unsafe_key at __proto__']],
])('names %s as it is in the value', (_, codec, value, expected) => {
  expect(encodingFaults(codec, value)).toEqual(expected);
});

it.each([
  [string.transform(String)],
  [string.chain((value, ok) => ok(value))],
  [d.prep(String, string)],
  [d.define((value, ok) => ok(value))],
  [select(string, () => string)],
  [d.always(() => 'a')],
])('names the path of a one-way decoder, and tries no other branch: %#', (oneWay) => {
  const codec = object({ a: array(either(optional(oneWay), string)) }) as never;
  expect(encodingFaults(codec, { a: ['a'] })).toEqual(['custom at a.0']);
  expect(() => encode(codec, { a: ['a'] })).toThrow('one way');
});

it('keeps to the limits of decoding', () => {
  const list: d.Codec<unknown> = d.lazy(() => array(list), { maxDepth: 3 });
  const cycle: unknown[] = [];
  cycle.push(cycle, cycle);
  expect(encode(list, nest(2, []))).toEqual([[[]]]);
  expect(encodingFaults(list, nest(3, []))).toEqual(['too_deep at 0.0.0']);
  expect(encodingFaults(list, cycle)).toEqual([expect.stringMatching(/^too_deep/)]);
  expect(encodingFaults(array(isoDate), Array(500))).toHaveLength(100);
  const config = object({ apiKey: field(string, { renameFrom: 'k' }), port: number });
  expect(() => encode(config, { apiKey: 'abc123' } as never)).toThrow(/^(?![^]*abc123)[^]*port/);
});

it('hides a secret that is behind a one-way decoder', () => {
  const codec = object({ a: d.secret(string).transform(Number) }) as never;
  expect(() => encode(codec, { a: '4711' })).toThrow('<hidden string>');
});
