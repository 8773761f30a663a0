import * as d from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from '../../../../scripts/testing/types.js';

it('types the basics', () => {
  typesOf(d.unknown).toEqualTypeOf<Same<unknown>>();
  typesOf(d.anything).toEqualTypeOf<Same<unknown>>();
  typesOf(d.boolean).toEqualTypeOf<Same<boolean>>();
  typesOf(d.truthy).toEqualTypeOf<[boolean, unknown, 'two-way']>();
  typesOf(d.null_).toEqualTypeOf<Same<null>>();
  typesOf(d.undefined_).toEqualTypeOf<Same<undefined>>();
  typesOf(d.never('No')).toEqualTypeOf<Same<never>>();
});

it('keeps the literal type of a constant', () => {
  const unique = Symbol();
  typesOf(d.constant('a')).toEqualTypeOf<Same<'a'>>();
  typesOf(d.constant(1n)).toEqualTypeOf<Same<1n>>();
  typesOf(d.constant(true)).toEqualTypeOf<Same<true>>();
  typesOf(d.constant(unique)).toEqualTypeOf<Same<typeof unique>>();
  typesOf(d.always(2)).toEqualTypeOf<[2, unknown, 'two-way']>();
  typesOf(d.always(() => new Date())).toEqualTypeOf<[Date, unknown, 'one-way']>();
  typesOf(d.always({ a: 1 })).toEqualTypeOf<[{ a: number }, unknown, 'one-way']>();
  expectTypeOf<d.Scalar>().toEqualTypeOf<
    string | number | bigint | boolean | symbol | null | undefined
  >();
  // @ts-expect-error An object is no constant.
  d.constant({});
});

it('types numbers, with the input and the ways of the decoder that is bounded', () => {
  expectTypeOf(d.number).toEqualTypeOf<d.Codec<number, number>>();
  typesOf(d.anyNumber).toEqualTypeOf<Same<number>>();
  typesOf(d.integer).toEqualTypeOf<Same<number>>();
  typesOf(d.natural).toEqualTypeOf<Same<number>>();
  typesOf(d.nonNegativeNumber).toEqualTypeOf<Same<number>>();
  typesOf(d.positiveNumber).toEqualTypeOf<Same<number>>();
  typesOf(d.positiveInteger).toEqualTypeOf<Same<number>>();
  typesOf(d.bigint).toEqualTypeOf<Same<bigint>>();
  typesOf(d.min(1)).toEqualTypeOf<Same<number>>();
  typesOf(d.multipleOf(2)).toEqualTypeOf<Same<number>>();
  typesOf(d.max(1, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.between(1, 2, d.string.transform(Number))).toEqualTypeOf<[number, string, 'one-way']>();
  typesOf(d.object({ n: d.between(1, 2) })).toEqualTypeOf<Same<{ n: number }>>();
  // @ts-expect-error A number is no bound for a string.
  d.min(1, d.string);
});

it('types every string format as a string both ways', () => {
  expectTypeOf([
    [d.string, d.nonEmptyString, d.identifier, d.decimal, d.hexadecimal, d.base64],
    [d.email, d.urlString, d.hostname, d.ipv4, d.ipv6, d.isoDateString, d.isoDay],
    [d.uuid, d.uuidv1, d.uuidv4, d.uuidv7, d.guid, d.ulid, d.cuid2, d.nanoid(), d.regex(/a/, 'No')],
  ] as const).items.items.toEqualTypeOf<d.Codec<string, string>>();
});

it('types prefixes and suffixes as template literals', () => {
  typesOf(d.startsWith('id_')).toEqualTypeOf<Same<`id_${string}`>>();
  typesOf(d.endsWith('.ts')).toEqualTypeOf<Same<`${string}.ts`>>();
});

it('types conversions by both of their sides', () => {
  typesOf(d.numeric).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.url).toEqualTypeOf<[URL, string, 'two-way']>();
  typesOf(d.httpsUrl).toEqualTypeOf<[URL, string, 'two-way']>();
  typesOf(d.isoDate).toEqualTypeOf<[Date, string, 'two-way']>();
  typesOf(d.flexDate).toEqualTypeOf<[Date, Date | string, 'two-way']>();
  typesOf(d.utcDate).toEqualTypeOf<[Date, Date | string, 'two-way']>();
  typesOf(d.unixMillis).toEqualTypeOf<[Date, number, 'two-way']>();
  typesOf(d.file({ types: ['image/*'] })).toEqualTypeOf<Same<File>>();
  typesOf(d.date).toEqualTypeOf<Same<Date>>();
});

it('sizes only what has a size, by options that agree', () => {
  typesOf(d.sized(d.startsWith('a'), { max: 3 })).toEqualTypeOf<Same<`a${string}`>>();
  expectTypeOf<string | Set<1> | Map<1, 1> | 1[]>().toExtend<d.Sized>();
  expectTypeOf<{ size: 1; min: 1 }>().not.toExtend<d.SizeOptions>();
  expectTypeOf<d.Relax<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<
    { a: 1; b?: never } | { b: 2; a?: never }
  >();
  // @ts-expect-error A number has no size.
  d.sized(d.number, { min: 1 });
  // @ts-expect-error There is no bound.
  d.sized(d.string, {});
});

it('bounds bigints, dates and ISO text, each by its own type', () => {
  typesOf(d.min(1n)).toEqualTypeOf<Same<bigint>>();
  typesOf(d.between(1n, 2n, d.string.transform(BigInt))).toEqualTypeOf<
    [bigint, string, 'one-way']
  >();
  typesOf(d.below(new Date())).toEqualTypeOf<Same<Date>>();
  typesOf(d.above(new Date(), d.isoDate)).toEqualTypeOf<[Date, string, 'two-way']>();
  typesOf(d.object({ day: d.max('2026-01-01', d.isoDay) })).toEqualTypeOf<Same<{ day: string }>>();
  type Day = string & { readonly brand: 'day' };
  typesOf(d.min('2026-01-01', d.isoDay.refineType<Day>())).toEqualTypeOf<
    [Day, string, 'two-way']
  >();
  const past = <Input, TwoWay extends boolean>(decoder: d.Decoder<Date, Input, TwoWay>) =>
    d.max(new Date(), decoder);
  typesOf(past(d.unixMillis)).toEqualTypeOf<[Date, number, 'two-way']>();
  // @ts-expect-error A text needs the decoder of its format.
  d.min('2026-01-01');
  // @ts-expect-error `isoDate` returns a Date.
  d.min('2026-01-01', d.isoDate);
  // @ts-expect-error The bounds differ in type.
  d.between(1n, 2);
});
