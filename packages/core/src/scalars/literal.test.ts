import { constant, null_, undefined_ } from '@decant/core';
import { expect, it } from 'vitest';
import { expectSorted } from '../../../../scripts/testing/decoders.js';

it.each([
  ['a', "Must be 'a'", 'a', ['A', ['a'], new String('a')]],
  ["it's\n", "Must be 'it\\'s\\n'", "it's\n", ["it's"]],
  [1, 'Must be 1', 1, ['1', 1n, true]],
  [1n, 'Must be 1n', '1n', [1, '1n']],
  [NaN, 'Must be NaN', 'NaN', ['NaN', undefined]],
  [Infinity, 'Must be Infinity', 'Infinity', [-Infinity]],
  [Symbol('s'), 'Must be Symbol(s)', 'Symbol(s)', [Symbol('s')]],
])('matches %o alone, and names it in a way that JSON keeps', (value, message, named, others) => {
  expectSorted(constant(value), [value], others);
  expect(JSON.parse(JSON.stringify(constant(value).decode(null).error))).toEqual([
    { code: 'value', path: [], message, expected: [named] },
  ]);
});

it('tells null from undefined', () => {
  expectSorted(null_, [null], [undefined, 0, 'null']);
  expectSorted(undefined_, [undefined], [null, '', 'undefined']);
});
