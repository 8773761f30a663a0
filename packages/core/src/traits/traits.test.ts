import { array } from '@decant/collections';
import * as d from '@decant/core';
import { constant, lazy, number, object, optional, string, type Decoder } from '@decant/core';
import { allows, traitsOf } from '@decant/core/internal';
import { either, oneOf, tag } from '@decant/unions';
import { expect, it } from 'vitest';

const endless: Decoder<unknown> = lazy(() => either(endless, number));
const typesOf = (decoder: Decoder<unknown>) =>
  (['input', 'output'] as const).map((side) => traitsOf(decoder, side).types?.join(' '));

it.each<[string, Decoder<unknown>, string | undefined, string | undefined]>([
  ['a conversion', d.numeric, 'string', 'number'],
  ['a default', optional(string, null), 'string undefined', 'string null'],
  ['a transform', string.transform(Number), 'string', undefined],
  ['prep', d.prep(String, string), undefined, 'string'],
  ['a pipe after a decoder that changes nothing', d.unknown.pipe(array(string)), 'array', 'array'],
  ['a lazy union', lazy(() => either(string, d.null_)), 'string null', 'string null'],
  ['a union that is its own branch', endless, undefined, undefined],
  ['a custom decoder', d.define((value, ok) => ok(value)), undefined, undefined],
])('knows the types of %s, or says that it does not', (_, decoder, input, output) => {
  for (const wrapped of [decoder, d.meta(decoder, {}), decoder.describe('No'), d.secret(decoder)]) {
    expect(typesOf(wrapped)).toEqual([input, output]);
  }
});

it('knows constants on both sides, but not those of text that is yet to be cleaned', () => {
  const { decoder } = tag('A', { renameTagFrom: 1 });
  expect([traitsOf(decoder, 'input').values, traitsOf(decoder, 'output').values]).toEqual([
    [1],
    ['A'],
  ]);
  expect([' a', 'a', 1].map((value) => allows(traitsOf(oneOf(['a']), 'input'), value))).toEqual([
    false,
    true,
    false,
  ]);
  expect(
    [' a', 'a', 1].map((value) => allows(traitsOf(d.trimmed(constant('a')), 'input'), value)),
  ).toEqual([true, true, false]);
});

it('knows the fields of the one object that a decoder may be', () => {
  const keysOf = (decoder: Decoder<unknown>) =>
    traitsOf(decoder, 'input').fields?.map(({ key }) => key);
  expect(keysOf(d.nullable(object({ a: string })))).toEqual(['a']);
  expect(keysOf(either(object({ a: string }), object({ b: string })))).toBeUndefined();
});

it('calls no function of a lazy decoder when told not to', () => {
  expect(traitsOf(optional(lazy(() => expect.unreachable())), 'input', 0).types).toBeUndefined();
});
