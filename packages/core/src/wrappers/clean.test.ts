import {
  constant,
  email,
  lowercased,
  object,
  optional,
  sized,
  string,
  trimmed,
  uppercased,
} from '@decant/core';
import { either, oneOf } from '@decant/unions';
import { expect, it } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';

it('cleans a string before the decoder sees it', () => {
  expect(trimmed(lowercased(email)).verify('\u00a0 A@Example.com\r\n')).toBe('a@example.com');
  expect(uppercased(oneOf(['NL'])).verify('nl')).toBe('NL');
  expect(faults(trimmed(sized(string, { min: 2 })), ' a ')).toEqual([
    'too_small: Too short, must be at least 2 chars',
  ]);
});

it('leaves any other value to the decoder', () => {
  expect(faults(trimmed(string), 1)).toEqual(['type: Must be string']);
  expect(object({ a: trimmed(optional(string)) }).verify({})).toStrictEqual({});
});

it('is not ruled out of a union by text that is yet to be cleaned', () => {
  const of = (kind: string) => object({ kind: trimmed(constant(kind)) });
  expect(either(of('a'), of('b')).verify({ kind: ' b ' })).toEqual({ kind: 'b' });
});
