import { array, nonEmptyArray, poja, setFromArray } from '@decant/collections';
import { number, numeric, optional, string, unknown } from '@decant/core';
import { expect, it, vi } from 'vitest';
import { expectSorted, faults } from '../../../scripts/testing/decoders.js';

it('accepts arrays, and nothing that only looks like one', () => {
  for (const decoder of [poja, array(unknown), nonEmptyArray(unknown)]) {
    expectSorted(decoder, [[1]], ['a', { 0: 1, length: 1 }, new Set([1]), new Uint8Array(1), null]);
  }
});

it('returns a fresh, plain array', () => {
  const input = Object.freeze(Object.assign(class extends Array {}.of(1), { extra: 1 }));
  expect(array(number).verify(input)).toStrictEqual([1]);
});

it('reads a hole as undefined', () => {
  expect(array(optional(number)).verify(Array(2))).toStrictEqual([undefined, undefined]);
  expect(faults(array(number), Array(1))).toEqual(['type at 0: Must be number']);
});

it('reports every bad item', () => {
  expect(faults(array(array(string)), [[1, 'a', 2], [], 3])).toEqual([
    'type at 0.0: Must be string',
    'type at 0.2: Must be string',
    'type at 2: Must be an array',
  ]);
});

it('stops decoding at 100 issues', () => {
  const check = vi.fn(() => false);
  const item = unknown.refine(check, 'No');
  expect(faults(array(item), Array(1000))).toHaveLength(100);
  expect(check).toHaveBeenCalledTimes(100);
  expect(faults(array(array(item)), Array(1000).fill(Array(7)))).toHaveLength(100);
  expect(check.mock.calls.length).toBeLessThan(300);
});

it('checks the size before the items', () => {
  expectSorted(array(number, { min: 1, max: 2 }), [[1], [1, 2]], [[], [1, 2, 3]]);
  expect(faults(array(number, { size: 1 }), ['a', 'b'])).toEqual(['too_big: Must have 1 item']);
  expect(nonEmptyArray(number).decode([]).error?.issues).toMatchObject([
    { code: 'too_small', min: 1 },
  ]);
});

it('makes a set of the outputs', () => {
  expect(setFromArray(numeric).verify(['1', '01', '2'])).toEqual(new Set([1, 2]));
  expect(faults(setFromArray(number), [1, 1, 'a'])).toEqual(['type at 2: Must be number']);
});
