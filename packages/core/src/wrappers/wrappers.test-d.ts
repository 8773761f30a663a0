import * as d from '@decant/core';
import { isoDate, number, numeric, object, string } from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from '../../../../scripts/testing/types.js';

it('keeps the types of a decoder that is reworded or secret', () => {
  type Dates = [Date, string, 'two-way'];
  typesOf(d.secret(isoDate)).toEqualTypeOf<Dates>();
  typesOf(d.withMessages(isoDate, { type: 'No' })).toEqualTypeOf<Dates>();
  typesOf(d.localize(isoDate, { too_small: ({ min }) => `${min}` })).toEqualTypeOf<Dates>();
  // @ts-expect-error There is no such code.
  d.withMessages(string, { tpye: 'No' });
});

it('takes any text where it is cleaned', () => {
  typesOf(d.trimmed(numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.lowercased(d.constant('a'))).toEqualTypeOf<['a', string, 'two-way']>();
  typesOf(d.uppercased(string)).toEqualTypeOf<Same<string>>();
});

it('gives a check the fields that it names, and keeps the object', () => {
  const checked = d.check(object({ a: string, b: number }), ['a'], (value) => {
    expectTypeOf(value).toEqualTypeOf<{ a: string }>();
  });
  typesOf(d.omit(checked, ['b'])).toEqualTypeOf<Same<{ a: string }>>();
  // @ts-expect-error There is no such field.
  d.check(checked, ['c'], () => {});
});

it('has the types of exclusive bounds and of times', () => {
  typesOf(d.above(0)).toEqualTypeOf<Same<number>>();
  typesOf(d.below(0, numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.isoTime).toEqualTypeOf<Same<string>>();
  typesOf(d.isoLocalDateTime).toEqualTypeOf<Same<string>>();
  typesOf(d.timestamp).toEqualTypeOf<[Date, string, 'two-way']>();
  typesOf(d.unixSeconds).toEqualTypeOf<[Date, number, 'two-way']>();
});
