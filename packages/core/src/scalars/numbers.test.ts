import * as d from '@decant/core';
import { expect, it } from 'vitest';
import { expectSorted } from '../../../../scripts/testing/decoders.js';

it.each([
  ['number', d.number, [0, -0, -1.5, Number.MAX_VALUE], [NaN, Infinity, -Infinity, '1', 1n]],
  ['anyNumber', d.anyNumber, [NaN, -Infinity], ['1', null, new Number(1)]],
  ['integer', d.integer, [0, -3, 1e21], [0.5, Infinity, NaN]],
  ['natural', d.natural, [0, 7], [-0, -1, 0.5]],
  ['positiveInteger', d.positiveInteger, [0, 7], [-0, -1, 0.5]],
  ['nonNegativeNumber', d.nonNegativeNumber, [0, 0.5], [-0, -5e-324, Infinity]],
  ['positiveNumber', d.positiveNumber, [0, 0.5], [-0, -1]],
  ['bigint', d.bigint, [0n, -(2n ** 99n)], [0, '0']],
  ['min', d.min(1), [1, 1.5], [0.999, Infinity, NaN]],
  ['max', d.max(0, d.integer), [0, -1], [1, -0.5]],
  ['between', d.between(-1, 1), [-1, 0, 1], [-1.001, 1.001]],
  ['an empty range', d.between(5, 1), [], [0, 3, 6]],
  ['multipleOf 3', d.multipleOf(3), [0, -9, 3e21], [1, 1.5, 1e21, 2 ** 53]],
  ['multipleOf 0.01', d.multipleOf(0.01), [19.99, 0.07, -1.1, 1e308], [0.001, 0.1 + 0.2, 5e-324]],
  ['multipleOf of any', d.multipleOf(0.5, d.anyNumber), [1.5], [NaN, Infinity]],
])('%s keeps to its bounds', (_, decoder, good, bad) => expectSorted(decoder, good, bad));

it.each([
  [d.number, '1', { code: 'type', expected: 'number', message: 'Must be number' }],
  [d.number, NaN, { code: 'format', format: 'finite', message: 'Number must be finite' }],
  [d.integer, 0.5, { code: 'format', format: 'integer', message: 'Number must be an integer' }],
  [d.natural, -1, { code: 'too_small', min: 0, message: 'Number must be positive' }],
  [d.min(2), 1, { code: 'too_small', min: 2, message: 'Too low, must be at least 2' }],
  [d.max(2, d.numeric), '3', { code: 'too_big', max: 2, message: 'Too high, must be at most 2' }],
  [d.between(1, 2), 3, { code: 'too_big', min: 1, max: 2 }],
  [d.multipleOf(5), 3, { code: 'format', format: 'multipleOf', expected: 5 }],
])('gives the details to translate issue %#', (decoder, input, issue) => {
  expect(decoder.decode(input).error?.issues).toMatchObject([issue]);
});

it('has bounds that refuse the bound itself', () => {
  expectSorted(d.above(0), [Number.MIN_VALUE, 1], [0, -0, -1, '1']);
  expectSorted(d.below(1, d.above(0, d.anyNumber)), [0.5], [0, 1, NaN]);
  expectSorted(d.below(3, d.integer), [2], [2.5, 3]);
  expect([d.above(0).decode(0), d.below(0).decode(0)].map(({ error }) => error?.issues)).toEqual([
    [{ path: [], code: 'too_small', message: 'Too low, must be above 0', min: 0, exclusive: true }],
    [{ path: [], code: 'too_big', message: 'Too high, must be below 0', max: 0, exclusive: true }],
  ]);
  expect(() => d.above(NaN)).toThrow('not NaN');
});
