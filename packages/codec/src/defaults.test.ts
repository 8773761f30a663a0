import { encode, map } from '@decant/codec';
import {
  integer,
  isoDate,
  lazy,
  meta,
  nullable,
  nullish,
  number,
  object,
  numeric,
  optional,
  prefault,
  string,
} from '@decant/core';
import { expect, it, vi } from 'vitest';
import { encodingFaults } from '../../../scripts/testing/decoders.js';

it('writes a nested default as the absent value that the outer wrapper lets through', () => {
  expect(encode(optional(nullish(string, 0)), 0)).toBe(null);
  expect(encode(nullable(nullish(string, 0)), 0)).toBe(undefined);
});

it('refuses a default that the outer wrapper would take for absent', () => {
  expect(() => encode(optional(optional(string, 0)), 0)).toThrow('taken for an absent value');
});

const encoder = vi.fn((amount: number) => Math.round(amount * 100));
const cents = map(integer, { decoder: (whole) => whole / 100, encoder });

it('gives no null to an encoder that is not made for it', () => {
  encoder.mockClear();
  for (const fallback of [null, () => null]) {
    const item = object({ price: optional(cents, fallback as null) });
    expect(encode(item, { price: null })).toStrictEqual({});
  }
  expect(encode(optional(nullable(cents), null), null)).toBe(null);
  expect(encoder).not.toHaveBeenCalled();
});

it('writes a default as the inner codec does only if that comes back', () => {
  expect(encode(optional(cents, 5), 5)).toBe(500);
  expect(encode(optional(cents, false), false)).toBe(undefined);
  expect(
    encode(
      optional(cents, () => ''),
      '',
    ),
  ).toBe(undefined);
  expect(encode(optional(object({ a: cents }), { a: null }), { a: null })).toBe(undefined);
  expect(encode(optional(object({}), { a: 1 }), { a: 1 })).toBe(undefined);
});

it('calls no function for a default when it writes a value that comes back', () => {
  expect(
    encode(
      optional(isoDate, () => expect.unreachable()),
      new Date(0),
    ),
  ).toMatch(/^1970/);
  expect(
    encode(
      optional(cents, () => expect.unreachable()),
      1,
    ),
  ).toBe(100);
  expect(
    encode(
      optional(number, () => expect.unreachable()),
      1,
    ),
  ).toBe(1);
});

it('finds a nested default through any wrapper', () => {
  const inner = nullish(number, 'none');
  const wrapped = [
    meta(inner, {}),
    inner.describe('No'),
    inner.refine(Boolean, 'No'),
    lazy(() => inner),
  ];
  expect(wrapped.map((each) => encode(optional(each), 'none'))).toEqual([null, null, null, null]);
});

it('encodes through prefault what comes back, and nothing else', () => {
  const retry = prefault(object({ times: optional(numeric, 3) }), {});
  expect(encode(retry, retry.verify(undefined))).toEqual({ times: '3' });
  // `undefined` would come back as 'a'.
  expect(encodingFaults(prefault(optional(string), 'a'), undefined)).toEqual(['custom at ']);
  expect(encodingFaults(object({ a: prefault(optional(string), 'a') }), {})).toHaveLength(1);
  // The default 0 is no string, so it is written as an absent value.
  expect(encode(prefault(nullish(string, 0), 'a'), 0)).toBe(null);
  expect(encodingFaults(prefault(optional(string, 0), 'a'), 0)).toEqual(['custom at ']);
});
