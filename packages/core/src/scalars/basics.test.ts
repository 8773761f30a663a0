import { always, anything, boolean, never, object, optional, truthy, unknown } from '@decant/core';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../../scripts/testing/decoders.js';

it('returns anything as it is', () => {
  const value = {};
  expect(unknown.verify(value)).toBe(value);
  expect(anything.decode(undefined)).toEqual({ ok: true, value: undefined });
});

it('accepts booleans alone, or tells whether anything is truthy', () => {
  expectSorted(boolean, [true, false], [0, 'true', null, new Boolean(true)]);
  expect([0, '', null, NaN, 0n].map(truthy.value)).toEqual(Array(5).fill(false));
  expect(['false', [], -1].map(truthy.value)).toEqual([true, true, true]);
});

it('always gives a value, a fresh copy of it or what a function makes', () => {
  let count = 0;
  const decoder = object({ a: always(2), b: always([1]), c: always(() => ++count) });
  decoder.verify({}).b.push(2);
  expect(decoder.verify({ a: 5 })).toEqual({ a: 2, b: [1], c: 2 });
});

it('forbids a key with never', () => {
  const decoder = object({ role: optional(never('Not here')) });
  expect(faults(decoder, {})).toEqual([]);
  expect(faults(decoder, { role: null })).toEqual(['custom at role: Not here']);
});
