import { encode } from '@decant/codec';
import { nullable, nullish, optional, string } from '@decant/core';
import { expect, it } from 'vitest';

it('writes a nested default as the absent value that the outer wrapper lets through', () => {
  expect(encode(optional(nullish(string, 0)), 0)).toBe(null);
  expect(encode(nullable(nullish(string, 0)), 0)).toBe(undefined);
});

it('refuses a default that the outer wrapper would take for absent', () => {
  expect(() => encode(optional(optional(string, 0)), 0)).toThrow('taken for an absent value');
});
