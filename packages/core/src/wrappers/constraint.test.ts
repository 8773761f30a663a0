import { array, mapping, setFromArray } from '@decant/collections';
import { number, sized, string } from '@decant/core';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../../scripts/testing/decoders.js';

it('has inclusive bounds, and 0 is one', () => {
  expectSorted(sized(string, { min: 1, max: 2 }), ['a', 'ab', '😀'], ['', 'abc', ['a']]);
  expectSorted(sized(string, { max: 0 }), [''], ['a']);
  expectSorted(sized(string, { size: 0 }), [''], ['a']);
});

it.each([
  [sized(string, { min: 2 }), 'a', 'too_small: Too short, must be at least 2 chars'],
  [sized(string, { size: 1 }), 'ab', 'too_big: Too long, must be 1 char'],
  [sized(array(number), { max: 1 }), [1, 2], 'too_big: Must have at most 1 item'],
  [sized(setFromArray(number), { size: 2 }), [1, 1], 'too_small: Must have 2 items'],
  [sized(mapping(number), { min: 1 }), {}, 'too_small: Must have at least 1 item'],
])('measures the output: %#', (decoder, input, fault) => {
  expect(faults(decoder, input)).toEqual([fault]);
});

it('is data on the node and on the issue', () => {
  const decoder = sized(string, { min: 2 });
  expect(decoder.node).toMatchObject({ constraint: { type: 'size', min: 2 } });
  expect(decoder.decode('').error?.issues).toMatchObject([{ min: 2, unit: 'char' }]);
});
