import * as d from '@decant/all';
import { expect, it } from 'vitest';
import { faults } from '../../../scripts/testing/decoders.js';

it('does with functions what the methods do', () => {
  expect(d.guard(d.numeric)('1')).toBe(1);
  expect(() => d.guard(d.string, d.formatShort)(1)).toThrow(/^Must be string$/);
  expect(d.transform(d.string, Number).verify('1')).toBe(1);
  expect(d.compose(d.string, d.numeric).verify('1')).toBe(1);
  expect(d.compose(d.string, (text) => d.ok(text.length)).verify('abc')).toBe(3);
  expect(faults(d.predicate(d.string, Boolean, 'Empty'), '')).toEqual(['custom: Empty']);
  expect(faults(d.describe(d.string, 'No text'), 1)).toEqual(['custom: No text']);
});

it.each([
  ['dict', 'record'],
  ['set', 'setFromArray'],
  ['maybe', 'nullish'],
  ['hardcoded', 'always'],
  ['mixed', 'unknown'],
  ['fail', 'never'],
  ['dateString', 'isoDateString'],
  ['iso8601', 'isoDate'],
  ['datelike', 'flexDate'],
] as const)('has %s for %s', (older, newer) => {
  expect(d[older]).toBe(d[newer]);
});
