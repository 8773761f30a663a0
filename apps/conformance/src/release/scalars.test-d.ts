import * as d from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from './types.js';

it('keeps the types of the constants', () => {
  typesOf(d.string).toEqualTypeOf<Same<string>>();
  typesOf(d.nonEmptyString).toEqualTypeOf<Same<string>>();
  typesOf(d.base64).toEqualTypeOf<Same<string>>();
  typesOf(d.decimal).toEqualTypeOf<Same<string>>();
  typesOf(d.hexadecimal).toEqualTypeOf<Same<string>>();
  typesOf(d.identifier).toEqualTypeOf<Same<string>>();
  typesOf(d.email).toEqualTypeOf<Same<string>>();
  typesOf(d.hostname).toEqualTypeOf<Same<string>>();
  typesOf(d.ipv4).toEqualTypeOf<Same<string>>();
  typesOf(d.ipv6).toEqualTypeOf<Same<string>>();
  typesOf(d.urlString).toEqualTypeOf<Same<string>>();
  typesOf(d.guid).toEqualTypeOf<Same<string>>();
  typesOf(d.uuid).toEqualTypeOf<Same<string>>();
  typesOf(d.uuidv1).toEqualTypeOf<Same<string>>();
  typesOf(d.uuidv4).toEqualTypeOf<Same<string>>();
  typesOf(d.uuidv7).toEqualTypeOf<Same<string>>();
  typesOf(d.isoDateString).toEqualTypeOf<Same<string>>();
  typesOf(d.isoDay).toEqualTypeOf<Same<string>>();
  typesOf(d.number).toEqualTypeOf<Same<number>>();
  typesOf(d.anyNumber).toEqualTypeOf<Same<number>>();
  typesOf(d.integer).toEqualTypeOf<Same<number>>();
  typesOf(d.natural).toEqualTypeOf<Same<number>>();
  typesOf(d.positiveInteger).toEqualTypeOf<Same<number>>();
  typesOf(d.positiveNumber).toEqualTypeOf<Same<number>>();
  typesOf(d.nonNegativeNumber).toEqualTypeOf<Same<number>>();
  typesOf(d.numeric).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.bigint).toEqualTypeOf<Same<bigint>>();
  typesOf(d.boolean).toEqualTypeOf<Same<boolean>>();
  typesOf(d.truthy).toEqualTypeOf<[boolean, unknown, 'two-way']>();
  typesOf(d.date).toEqualTypeOf<Same<Date>>();
  typesOf(d.isoDate).toEqualTypeOf<[Date, string, 'two-way']>();
  typesOf(d.flexDate).toEqualTypeOf<[Date, Date | string, 'two-way']>();
  typesOf(d.url).toEqualTypeOf<[URL, string, 'two-way']>();
  typesOf(d.httpsUrl).toEqualTypeOf<[URL, string, 'two-way']>();
  typesOf(d.null_).toEqualTypeOf<Same<null>>();
  typesOf(d.undefined_).toEqualTypeOf<Same<undefined>>();
  typesOf(d.unknown).toEqualTypeOf<Same<unknown>>();
  typesOf(d.anything).toEqualTypeOf<Same<unknown>>();
  typesOf(d.pojo).toEqualTypeOf<Same<Record<string, unknown>>>();
});

it('keeps the functions for fixed values', () => {
  typesOf(d.constant('a')).toEqualTypeOf<Same<'a'>>();
  typesOf(d.constant<1 | 2>(1)).toEqualTypeOf<Same<1 | 2>>();
  typesOf(d.always(1)).toEqualTypeOf<[1, unknown, 'two-way']>();
  typesOf(d.always<string>('a')).toEqualTypeOf<[string, unknown, 'two-way']>();
  typesOf(d.always(() => new Date())).toEqualTypeOf<[Date, unknown, 'one-way']>();
  typesOf(d.always<string[]>([])).toEqualTypeOf<[string[], unknown, 'one-way']>();
  typesOf(d.never('No')).toEqualTypeOf<Same<never>>();
  typesOf(d.instanceOf(RegExp)).toEqualTypeOf<Same<RegExp>>();
  typesOf(d.instanceOf<typeof URL>(URL)).toEqualTypeOf<Same<URL>>();
  expectTypeOf<d.Scalar>().toEqualTypeOf<
    string | number | bigint | boolean | symbol | null | undefined
  >();
});

it('keeps the bounds of numbers', () => {
  typesOf(d.min(1)).toEqualTypeOf<Same<number>>();
  typesOf(d.min(1, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.min<string, true>(1, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.max(1)).toEqualTypeOf<Same<number>>();
  typesOf(d.max(1, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.max<string, true>(1, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.multipleOf(2)).toEqualTypeOf<Same<number>>();
  typesOf(d.multipleOf(2, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.multipleOf<string, true>(2, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.between(1, 2)).toEqualTypeOf<Same<number>>();
  typesOf(d.between(1, 2, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.between<string, true>(1, 2, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.min<string>(1, d.numeric)).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(d.max(1, d.string.transform(Number))).toEqualTypeOf<[number, string, 'one-way']>();
});

it('keeps the constraints of text and sizes', () => {
  typesOf(d.regex(/a/, 'No')).toEqualTypeOf<Same<string>>();
  typesOf(d.startsWith('a')).toEqualTypeOf<Same<`a${string}`>>();
  typesOf(d.startsWith<'a' | 'b'>('a')).toEqualTypeOf<Same<`a${string}` | `b${string}`>>();
  typesOf(d.endsWith('a')).toEqualTypeOf<Same<`${string}a`>>();
  typesOf(d.endsWith<'a'>('a')).toEqualTypeOf<Same<`${string}a`>>();
  typesOf(d.nanoid()).toEqualTypeOf<Same<string>>();
  typesOf(d.nanoid({ size: 8 })).toEqualTypeOf<Same<string>>();
  typesOf(d.sized(d.string, { min: 1 })).toEqualTypeOf<Same<string>>();
  typesOf(d.sized<string>(d.string, { max: 1 })).toEqualTypeOf<[string, unknown, 'one-way']>();
  typesOf(d.sized<string, string, true>(d.string, { min: 1, max: 2 })).toEqualTypeOf<
    Same<string>
  >();
  expectTypeOf<
    { size: 1 } | { min: 1 } | { max: 1 } | { min: 1; max: 2 }
  >().toExtend<d.SizeOptions>();
  expectTypeOf<string | number[] | Set<1> | Map<1, 1>>().toExtend<d.Sized>();
  expectTypeOf<d.Relax<{ a: 1 } | { b: 2 }>>().toEqualTypeOf<
    { a: 1; b?: never } | { b: 2; a?: never }
  >();
  expectTypeOf<d.Relax<{ a: 1 }, 'a' | 'b'>>().toEqualTypeOf<{ a: 1; b?: never }>();
});

it('keeps the guards', () => {
  expectTypeOf(d.isDate).guards.toEqualTypeOf<Date>();
  expectTypeOf(d.isDecoder).guards.toEqualTypeOf<d.Decoder<unknown>>();
  expectTypeOf(d.isPlainObject).guards.toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(d.isPromiseLike).guards.toEqualTypeOf<PromiseLike<unknown>>();
});
