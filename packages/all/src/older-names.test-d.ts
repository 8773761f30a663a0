import * as d from '@decant/all';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from '../../../scripts/testing/types.js';

it('types the older functions as the methods that replace them', () => {
  const isA = (text: string): text is 'a' => text === 'a';
  type Length = [number, string, 'one-way'];
  expectTypeOf(d.guard(d.isoDate, d.formatShort)).toEqualTypeOf<(input: unknown) => Date>();
  typesOf(d.transform(d.string, (text) => text.length)).toEqualTypeOf<Length>();
  typesOf(d.compose(d.string, d.numeric)).toEqualTypeOf<Length>();
  typesOf(d.compose(d.string, (text) => d.ok(text.length))).toEqualTypeOf<Length>();
  typesOf(d.predicate(d.string, isA, 'No')).toEqualTypeOf<['a', string, 'two-way']>();
  typesOf(d.predicate(d.string, (text) => text > '', 'No')).toEqualTypeOf<Same<string>>();
  typesOf(d.describe(d.string, 'No')).toEqualTypeOf<Same<string>>();
});

it('types the older names as the newer', () => {
  expectTypeOf([d.dict, d.set, d.maybe, d.hardcoded, d.mixed] as const).toEqualTypeOf([
    d.record,
    d.setFromArray,
    d.nullish,
    d.always,
    d.unknown,
  ] as const);
  expectTypeOf([d.fail, d._annotate, d.dateString, d.iso8601, d.datelike] as const).toEqualTypeOf([
    d.never,
    d.annotate,
    d.isoDateString,
    d.isoDate,
    d.flexDate,
  ] as const);
});
