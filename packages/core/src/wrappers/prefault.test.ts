import { encode } from '@decant/codec';
import { array } from '@decant/collections';
import { lazy, number, numeric, object, optional, prefault, sized, string } from '@decant/core';
import { expect, it } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';

it('decodes its input in the place of an absent value', () => {
  const config = object({
    retry: prefault(object({ times: optional(number, 3), wait: numeric }), { wait: '5' }),
  });
  expect(config.verify({})).toEqual({ retry: { times: 3, wait: 5 } });
  expect(config.verify({ retry: { wait: '1' } })).toEqual({ retry: { times: 3, wait: 1 } });
  expect(faults(config, { retry: null })).toEqual(['type at retry: Must be an object']);
  expect(encode(config, config.verify({}))).toEqual({ retry: { times: 3, wait: '5' } });
});

it('calls a function each time', () => {
  let count = 0;
  expect(array(prefault(number, () => ++count)).verify([undefined, 7, undefined])).toEqual([
    1, 7, 2,
  ]);
});

it('reports a default that is refused with its own issue and path', () => {
  expect(faults(object({ a: prefault(object({ b: number }), {} as never) }), {})).toEqual([
    "missing_key at a.b: Missing key: 'b'",
  ]);
  expect(
    faults(object({ a: optional(string, 'x').refine((text) => text.length > 1, 'Too short') }), {}),
  ).toEqual(['custom at a: Too short']);
  expect(faults(object({ a: sized(optional(string, 'x'), { min: 2 }) }), {})[0]).toMatch(
    /^too_small at a/,
  );
});

it('sees a default behind lazy', () => {
  const a = lazy(() => optional(string, 'x').refine(() => false, 'Too short'));
  expect(faults(object({ a }), {})).toEqual(['custom at a: Too short']);
});

it('throws without an input', () => {
  expect(() => prefault(string, undefined as never)).toThrow('must not be undefined');
});
