import { isoDate, nullable, nullish, nullOr, object, optional } from '@decant/core';
import { string, undefinedOr } from '@decant/core';
import { array } from '@decant/collections';
import { it } from 'vitest';
import { typesOf, type Same } from '../../../../scripts/testing/types.js';

it('adds what it accepts to both sides', () => {
  typesOf(optional(isoDate)).toEqualTypeOf<[Date | undefined, string | undefined, 'two-way']>();
  typesOf(nullable(isoDate)).toEqualTypeOf<[Date | null, string | null, 'two-way']>();
  typesOf(nullish(string)).toEqualTypeOf<Same<string | null | undefined>>();
  typesOf(undefinedOr(string)).toEqualTypeOf<Same<string | undefined>>();
  typesOf(nullOr(string.transform(Number))).toEqualTypeOf<
    [number | null, string | null, 'one-way']
  >();
});

it('puts a default in the place of what it replaces, in the output alone', () => {
  typesOf(optional(string, 0)).toEqualTypeOf<[string | 0, string | undefined, 'two-way']>();
  typesOf(optional(string, null)).toEqualTypeOf<[string | null, string | undefined, 'two-way']>();
  typesOf(nullable(isoDate, () => new Date())).toEqualTypeOf<[Date, string | null, 'two-way']>();
  typesOf(nullish(string, () => 1)).toEqualTypeOf<
    [string | 1, string | null | undefined, 'two-way']
  >();
  typesOf(object({ a: optional(string, () => 0) })).toEqualTypeOf<
    [{ a: string | 0 }, { a?: string | undefined }, 'two-way']
  >();
  typesOf(optional(array(string), ['a'])).toEqualTypeOf<
    [string[], string[] | undefined, 'two-way']
  >();
});

it('keeps what only an inner wrapper accepts', () => {
  type Input = string | null | undefined;
  typesOf(optional(nullable(string), 'x')).toEqualTypeOf<[string | null, Input, 'two-way']>();
  typesOf(nullable(optional(string), 'x')).toEqualTypeOf<[string | undefined, Input, 'two-way']>();
});
