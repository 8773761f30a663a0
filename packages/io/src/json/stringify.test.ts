import { array, json, setFromArray } from '@decant/collections';
import { anyNumber, date, field, fields, isoDate, number, object } from '@decant/core';
import { lazy, optional, secret, string, undefinedOr, unknown, type Codec } from '@decant/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { nest } from '../../../../scripts/testing/decoders.js';
import { parseJson } from './json.js';
import { stringifyJson } from './stringify.js';

const failing = (path: unknown[], code = 'type'): Error =>
  expect.objectContaining({
    name: 'Decoding error',
    issues: [expect.objectContaining({ path, code })],
  }) as Error;

it('encodes, and indents', () => {
  const codec = object({ at: field(isoDate, { renameFrom: 'on' }), ids: setFromArray(number) });
  expect(stringifyJson(codec, { at: new Date(0), ids: new Set([1]) }, 1)).toBe(
    '{\n "on": "1970-01-01T00:00:00.000Z",\n "ids": [\n  1\n ]\n}',
  );
  expect(() => stringifyJson(number, 1, '--')).toThrow('white space');
});

it.each([
  ['NaN', anyNumber, NaN],
  ['Infinity', anyNumber, -Infinity],
  ['a bigint that would come back as a number', unknown, 1n],
  ['a Date that is not encoded', date, new Date(0)],
  ['an invalid Date', isoDate, new Date(NaN)],
  ['undefined', optional(string), undefined],
  ['a Map', unknown, new Map()],
  ['a function', unknown, () => 1],
  ['a symbol', unknown, Symbol()],
  ['an instance', unknown, new (class Point {})()],
  ['toJSON', unknown, { toJSON: () => 1 }],
])('refuses %s, with its path', (_, codec, value) => {
  expect(() => stringifyJson(object({ a: array(codec) }), { a: [value] } as never)).toThrow(
    failing(['a', 0]),
  );
});

it('refuses a hole in an array', () => {
  expect(() => stringifyJson(unknown, Array(1))).toThrow(failing([0]));
});

it('leaves out an undefined field only where the key may be absent', () => {
  expect(stringifyJson(object({ a: undefinedOr(string) }), { a: undefined })).toBe('{}');
  expect(() => stringifyJson(fields({ a: undefinedOr(string) }), { a: undefined })).toThrow(
    failing(['a']),
  );
});

it('keeps the sign of zero', () => {
  expect(stringifyJson(unknown, [-0, 0, '-0'])).toBe('[-0,0,"-0"]');
});

it('refuses a cycle and a value deeper than the stack, but not a value used twice', () => {
  const cycle: unknown[] = [];
  cycle.push(cycle);
  expect(() => stringifyJson(unknown, cycle)).toThrow('Must not contain itself');
  let deep: unknown[] = [];
  for (let level = 0; level < 100_000; level++) deep = [deep];
  expect(() => stringifyJson(unknown, deep)).toThrow('Nested too deeply');
  const shared: unknown = Object.assign(Object.create(null), { a: 1 });
  expect(stringifyJson(unknown, [shared, shared])).toBe('[{"a":1},{"a":1}]');
});

it('hides a secret in the message about another field', () => {
  const write = () =>
    stringifyJson(object({ pin: secret(string), at: date }), { pin: '4711', at: new Date(0) });
  expect(write).toThrow('JSON cannot hold a Date');
  expect(write).not.toThrow('4711');
});

it('writes what parseJson reads back', () => {
  fc.assert(
    fc.property(fc.jsonValue(), (input) => {
      const { ok, value } = json.decode(input);
      fc.pre(ok);
      expect(parseJson(json, stringifyJson(json, value!)).value).toEqual(value);
    }),
    { seed: 5, numRuns: 300 },
  );
});

it('writes a tree as deep as its codec takes', () => {
  const tree: Codec<unknown> = object({ zero: number, c: array(lazy(() => tree)) });
  for (const zero of [0, -0]) {
    const value = nest(1000, { zero, c: [] }, (child) => ({ zero, c: [child] }));
    expect(stringifyJson(tree, value).match(/"zero":-?0/g)).toHaveLength(1001);
  }
});
