import * as d from '@decant/all';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from './types.js';

const isA = (text: string): text is 'a' => text === 'a';

it('keeps the older names', () => {
  expectTypeOf(d._annotate).toEqualTypeOf<typeof d.annotate>();
  expectTypeOf(d.datelike).toEqualTypeOf<typeof d.flexDate>();
  expectTypeOf(d.dateString).toEqualTypeOf<typeof d.isoDateString>();
  expectTypeOf(d.dict).toEqualTypeOf<typeof d.record>();
  expectTypeOf(d.fail).toEqualTypeOf<typeof d.never>();
  expectTypeOf(d.hardcoded).toEqualTypeOf<typeof d.always>();
  expectTypeOf(d.iso8601).toEqualTypeOf<typeof d.isoDate>();
  expectTypeOf(d.maybe).toEqualTypeOf<typeof d.nullish>();
  expectTypeOf(d.mixed).toEqualTypeOf<typeof d.unknown>();
  expectTypeOf(d.set).toEqualTypeOf<typeof d.setFromArray>();
});

it('keeps the methods that are also functions', () => {
  typesOf(d.compose(d.string, d.numeric)).toEqualTypeOf<[number, string, 'one-way']>();
  typesOf(d.compose<string, number>(d.string, (text, ok) => ok(text.length))).toEqualTypeOf<
    [number, unknown, 'one-way']
  >();
  typesOf(d.compose<string, number, string>(d.string, d.numeric)).toEqualTypeOf<
    [number, string, 'one-way']
  >();
  typesOf(d.describe(d.numeric, 'No')).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.describe<number, string, true>(d.numeric, 'No')).toEqualTypeOf<
    [number, string, 'two-way']
  >();
  expectTypeOf(d.guard(d.numeric)).toEqualTypeOf<(input: unknown) => number>();
  expectTypeOf(d.guard<number>(d.numeric, d.formatShort)).toEqualTypeOf<
    (input: unknown) => number
  >();
  typesOf(d.predicate(d.string, isA, 'No')).toEqualTypeOf<['a', string, 'two-way']>();
  typesOf(d.predicate<string, 'a', string, true>(d.string, isA, 'No')).toEqualTypeOf<
    ['a', string, 'two-way']
  >();
  typesOf(d.predicate(d.string, (text) => text !== '', 'No')).toEqualTypeOf<Same<string>>();
  typesOf(d.predicate<number>(d.numeric, (n) => n > 0, 'No')).toEqualTypeOf<
    [number, unknown, 'one-way']
  >();
  typesOf(d.transform(d.string, (text) => text.length)).toEqualTypeOf<
    [number, string, 'one-way']
  >();
  typesOf(d.transform<string, number, string>(d.string, Number)).toEqualTypeOf<
    [number, string, 'one-way']
  >();
});
