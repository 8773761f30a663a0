import { json, jsonArray, jsonObject } from '@decant/collections';
import { expect, it } from 'vitest';
import { expectSorted, faults, nest } from '../../../scripts/testing/decoders.js';

it('accepts what JSON can hold, and nothing that it would change', () => {
  const lossy = [undefined, NaN, Infinity, 1n, Symbol(), new Date(), new Map(), () => {}, Array(1)];
  expectSorted(
    json,
    [null, '', 0, false, [], { a: [{ b: null }] }],
    lossy.flatMap((value) => [value, [value], { a: value }]),
  );
  expectSorted(jsonObject, [{ a: [1] }], [[], null, 'a']);
  expectSorted(jsonArray, [[{ a: 1 }]], [{}, null, 'a']);
});

it('returns a copy', () => {
  const inner = {};
  const [first, second] = jsonArray.verify([inner, inner]);
  expect(new Set([inner, first, second]).size).toBe(3);
});

it('reports each fault at its path', () => {
  expect(faults(json, { a: [1, NaN], b: JSON.parse('{"__proto__":1}') as unknown })).toEqual([
    'type at a.1: Must be valid JSON value',
    'unsafe_key at b.__proto__: Unsafe key',
  ]);
});

it.each([
  ['arrays', (inner: unknown) => [inner]],
  ['objects', (a: unknown) => ({ a })],
])('accepts %s nested 1,000 deep and no deeper', (_, wrap) => {
  expect(json.decode(nest(1000, 1, wrap)).ok).toBe(true);
  for (const depth of [1001, 10_000]) {
    expect(json.decode(nest(depth, 1, wrap)).error?.issues).toMatchObject([{ code: 'too_deep' }]);
  }
});
