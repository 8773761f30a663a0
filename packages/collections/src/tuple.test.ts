import { tuple } from '@decant/collections';
import { number, numeric, optional, string } from '@decant/core';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../scripts/testing/decoders.js';

it.each([[tuple(string, numeric)], [tuple([string, numeric])]])(
  'decodes each item, and reports each bad one',
  (pair) => {
    expect(pair.verify(['a', '1'])).toEqual(['a', 1]);
    expect(faults(pair, [1, 1])).toEqual([
      'type at 0: Must be string',
      'type at 1: Must be string',
    ]);
    expect(faults(pair, 'ab')).toEqual(['type: Must be an array']);
  },
);

it('requires its length, even of optional items', () => {
  const pair = tuple(number, optional(number));
  expect(faults(pair, [1])).toEqual(['too_small: Must be a 2-tuple']);
  expect(faults(pair, [1, 2, 3])).toEqual(['too_big: Must be a 2-tuple']);
  expectSorted(tuple([]), [[]], [[undefined], {}]);
});
