import * as d from '@decant/core';
import { isoDate, number, numeric, object, string, unknown } from '@decant/core';
import type { Codec, Decoder, DecoderType, Infer, InferEncoded } from '@decant/core';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from '../../../../scripts/testing/types.js';

it('types the three ways to decode, also detached', () => {
  expectTypeOf(isoDate.decode('')).toEqualTypeOf<d.DecodeResult<Date>>();
  expectTypeOf(isoDate.verify('', () => new Error())).toEqualTypeOf<Date>();
  expectTypeOf([''].map(isoDate.value)).toEqualTypeOf<(Date | undefined)[]>();
  expectTypeOf([''].map(isoDate.decode)).toEqualTypeOf<d.DecodeResult<Date>[]>();
  expectTypeOf(Promise.resolve('').then(isoDate.verify)).toEqualTypeOf<Promise<Date>>();
  expectTypeOf(isoDate).not.toHaveProperty('then');
  expectTypeOf<d.DecodingError['issues']>().toEqualTypeOf<readonly d.Issue[]>();
});

it('reads the types of a decoder', () => {
  expectTypeOf<Infer<typeof isoDate>>().toEqualTypeOf<Date>();
  expectTypeOf<DecoderType<typeof isoDate | typeof number>>().toEqualTypeOf<Date | number>();
  expectTypeOf<InferEncoded<typeof isoDate>>().toEqualTypeOf<string>();
  expectTypeOf<InferEncoded<Decoder<Date>>>().toEqualTypeOf<unknown>();
  expectTypeOf<StandardSchemaV1.InferInput<typeof isoDate>>().toEqualTypeOf<string>();
  expectTypeOf<StandardSchemaV1.InferOutput<typeof isoDate>>().toEqualTypeOf<Date>();
  expectTypeOf(isoDate.node).toEqualTypeOf<d.DecoderNode>();
});

it('takes any decoder of T as a Decoder<T>, and only a two-way one as a Codec', () => {
  expectTypeOf(isoDate).toExtend<Decoder<Date | null>>();
  expectTypeOf(string.transform(Number)).toExtend<Decoder<number>>();
  expectTypeOf(string.transform(Number)).not.toExtend<Codec<number>>();
  expectTypeOf(d.optional(string)).not.toExtend<Decoder<string>>();
  expectTypeOf<Decoder<string>>().not.toExtend<Codec<string>>();
});

it('stays two-way through checks, which narrow the output alone', () => {
  type Id = string & { brand: 'Id' };
  const isA = (text: string): text is 'a' => text === 'a';
  typesOf(string.refine(isA, 'No')).toEqualTypeOf<['a', string, 'two-way']>();
  typesOf(d.nullable(string).refine((text) => text !== null, 'No')).toEqualTypeOf<
    [string, string | null, 'two-way']
  >();
  typesOf(string.refine((text) => text > '', 'No', { path: [0] })).toEqualTypeOf<Same<string>>();
  typesOf(string.refineType<Id>()).toEqualTypeOf<[Id, string, 'two-way']>();
  typesOf(string.reject((text) => text || null).describe('No')).toEqualTypeOf<Same<string>>();
  // @ts-expect-error A number is no kind of string.
  string.refineType<number>();
  // @ts-expect-error Decoders cannot be async.
  string.refine(() => Promise.resolve(true), 'No');
});

it('becomes one-way through a function', () => {
  typesOf(isoDate.transform((date) => date.getTime())).toEqualTypeOf<[number, string, 'one-way']>();
  typesOf(string.chain<number>((text, ok, err) => (text ? ok(1) : err('No')))).toEqualTypeOf<
    [number, string, 'one-way']
  >();
  typesOf(string.chain((text) => d.ok(text.length))).toEqualTypeOf<[number, string, 'one-way']>();
  typesOf(string.chain(() => numeric)).toEqualTypeOf<[number, string, 'one-way']>();
  typesOf(string.pipe((text) => (text ? numeric : isoDate))).toEqualTypeOf<
    [number | Date, string, 'one-way']
  >();
  typesOf(d.define<number>((_, ok) => ok(1))).toEqualTypeOf<[number, unknown, 'one-way']>();
  typesOf(d.prep(String, isoDate)).toEqualTypeOf<[Date, unknown, 'one-way']>();
});

it('pipes two-way only if both decoders are', () => {
  typesOf(numeric.pipe(d.min(1))).toEqualTypeOf<[number, string, 'two-way']>();
  typesOf(string.transform(Number).pipe(number)).toEqualTypeOf<[number, string, 'one-way']>();
  typesOf(unknown.pipe(string.transform(Number))).toEqualTypeOf<[number, unknown, 'one-way']>();
});

it('types instances, of abstract and generic classes too', () => {
  abstract class Animal {
    legs = 4;
  }
  typesOf(d.instanceOf(Animal)).toEqualTypeOf<Same<Animal>>();
  typesOf(d.instanceOf(RegExp)).toEqualTypeOf<Same<RegExp>>();
  typesOf(d.instanceOf(Set)).toEqualTypeOf<Same<Set<unknown>>>();
});

it('changes no type with meta', () => {
  const user = object({ id: number });
  const data: d.Meta = { title: 'User', examples: [{ id: 1 }] };
  expectTypeOf(d.meta(user, data)).toEqualTypeOf<typeof user>();
});

it('types recursion by an annotation, one-way or two-way', () => {
  type List = { at: Date; next?: List | undefined };
  type Wire = { at: string; next?: Wire | undefined };
  const decoder: Decoder<List> = object({ at: isoDate, next: d.optional(d.lazy(() => decoder)) });
  const codec: Codec<List, Wire> = d.recursive(() =>
    object({ at: isoDate, next: d.optional(codec) }),
  );
  typesOf(d.lazy(() => codec, { maxDepth: 9 })).toEqualTypeOf<[List, Wire, 'two-way']>();
  // @ts-expect-error A transform has no way back.
  const _oneWay: Codec<number> = d.lazy(() => string.transform(Number));
});

it('narrows with the guards', () => {
  expectTypeOf(d.isDecoder).guards.toEqualTypeOf<Decoder<unknown>>();
  expectTypeOf(d.isDate).guards.toEqualTypeOf<Date>();
  expectTypeOf(d.isPlainObject).guards.toEqualTypeOf<Record<string, unknown>>();
  expectTypeOf(d.isPromiseLike).guards.toEqualTypeOf<PromiseLike<unknown>>();
});
