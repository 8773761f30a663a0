import { encode } from '@decant/codec';
import * as d from '@decant/core';
import { field, fields, number, object, optional, partial, required, string } from '@decant/core';
import { toJsonSchema } from '@decant/json-schema';
import { either } from '@decant/unions';
import { expect, it } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';

const missing = ["missing_key at a: Missing key: 'a'"];

it.each([
  ['optional', optional(string)],
  ['nullish', d.nullish(string)],
  ['an optional field', field(string, { optional: true })],
  ['both', field(optional(string), { optional: true })],
  [
    'a refined optional',
    d.meta(
      optional(string).refine(() => true, 'No'),
      {},
    ),
  ],
  ['a union with undefined', either(string, d.undefined_)],
  ['lazy', d.lazy(() => optional(string))],
  ['unknown', d.unknown],
])('refuses an absent value for %s', (_, a) => {
  const strict = required(object({ a }));
  expect(faults(strict, {})).toEqual(missing);
  expect(faults(strict, { a: undefined })).toEqual(missing);
  expect(toJsonSchema(strict).required).toEqual(['a']);
  expect(strict.verify({ a: 'x' })).toEqual({ a: 'x' });
  expect(encode(strict as d.Codec<unknown>, { a: 'x' })).toEqual({ a: 'x' });
});

it('keeps a default, a null, a rename and the fields that are not listed', () => {
  const shape = {
    a: optional(number, 1),
    b: field(d.nullish(string), { renameFrom: 'B' }),
    c: optional(string),
  };
  expect(required(object(shape), ['a', 'b']).verify({ B: null })).toEqual({ a: 1, b: null });
  expect(required(partial(object({ a: shape.a }))).verify({})).toEqual({ a: 1 });
});

it('undoes partial', () => {
  const again = required(partial(fields({ a: string })));
  expect(faults(again, {})).toEqual(missing);
  expect(again.node).toEqual(fields({ a: string }).node);
});

it('keeps the wording of an absent key', () => {
  const a = d.withMessages(optional(string), { missing_key: 'Fill in' });
  expect(faults(required(object({ a })), {})).toEqual(['missing_key at a: Fill in']);
});

it('throws for a bad definition', () => {
  expect(() => required(object({ a: string }), ['b' as 'a'])).toThrow("no field 'b'");
  expect(() => required(object({ a: string }), 'a' as never)).toThrow('must be an array');
  expect(() => required(string as never)).toThrow('required() takes');
});
