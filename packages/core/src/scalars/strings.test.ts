import * as d from '@decant/core';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../../scripts/testing/decoders.js';

it.each([
  ['string', d.string, ['', '\ud800'], [1, null, ['a'], new String('a')]],
  ['nonEmptyString', d.nonEmptyString, ['a', ' a '], ['', ' \t\n', '\u00a0\ufeff']],
  ['identifier', d.identifier, ['a', '_', 'A_1'], ['', '1a', 'a-b', '$', 'é', 'a\n']],
  ['decimal', d.decimal, ['0', '007'], ['', '-1', '+1', '1.0', '1e3', ' 1', '1\n', '١']],
  ['hexadecimal', d.hexadecimal, ['0', 'aF9'], ['', '0x1', 'g', 'a\n']],
  ['startsWith', d.startsWith('a.'), ['a.', 'a.b'], ['ab', 'A.', ' a.']],
  ['endsWith', d.endsWith('.a'), ['.a', 'b.a'], ['ba', '.a\n']],
  [
    'nanoid',
    d.nanoid(),
    ['A_-9'.padEnd(21, 'z')],
    ['z'.repeat(20), 'z'.repeat(22), '+'.repeat(21)],
  ],
  ['nanoid of a size', d.nanoid({ min: 2, max: 3 }), ['ab', 'abc'], ['a', 'abcd']],
  [
    'base64',
    d.base64,
    ['', 'Zg==', 'Zm8=', 'Zm9v', 'Zm9vYg==', '+/+/'],
    ['Z', 'Zg', 'Zg=', 'Z===', '====', '=Zg=', 'Zg==Zg==', '-_-_', 'Zm9\n', 'Zm9v Zm9v'],
  ],
])('%s accepts what it says', (_, decoder, good, bad) => expectSorted(decoder, good, bad));

it.each([/^[a-z]+$/g, /[a-z]+/y])('gives the same verdict every time for %s', (pattern) => {
  pattern.lastIndex = 2;
  expectSorted(d.regex(pattern, 'No'), Array(4).fill('abc'), ['1abc', '1abc']);
  expect(pattern.lastIndex).toBe(2);
});

it('keeps the flags of a pattern, and reports its message', () => {
  expectSorted(d.regex(Object.freeze(/^a.$/giu), 'No'), ['A😀'], ['b😀']);
  expect(faults(d.regex(/a/, 'Needs an a'), 'b')).toEqual(['format: Needs an a']);
});

it('reads digits as a number, and never rounds', () => {
  expect(['007', '9007199254740991'].map(d.numeric.value)).toEqual([7, 2 ** 53 - 1]);
  expectSorted(
    d.numeric,
    [],
    ['9007199254740992', '9007199254740993', '9'.repeat(400), '', '-1', 1],
  );
});
