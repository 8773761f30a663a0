import { exact, field, fields, inexact, object, pojo } from '@decant/core';
import { always, isoDate, never, number, optional, string, truthy, unknown } from '@decant/core';
import type { Codec, Decoder, Field, Infer, ObjectDecoder, Shape } from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from '../../../../scripts/testing/types.js';

it('makes a key optional if its decoder accepts undefined', () => {
  const shape = { a: number, b: optional(string), c: unknown };
  type Plain = { a: number; b?: string | undefined; c?: unknown };
  typesOf(object(shape)).toEqualTypeOf<Same<Plain>>();
  typesOf(exact(shape)).toEqualTypeOf<Same<Plain>>();
  typesOf(inexact(shape)).toEqualTypeOf<Same<Plain & Record<string, unknown>>>();
  typesOf(object({ a: optional(never('No')) })).toEqualTypeOf<Same<{ a?: undefined }>>();
});

it('requires a key with a default in the output, and not in the input', () => {
  typesOf(object({ a: optional(number, 1) })).toEqualTypeOf<
    [{ a: number }, { a?: number | undefined }, 'two-way']
  >();
  expectTypeOf(object({ a: always(2), b: truthy }).verify({})).toEqualTypeOf<{
    a: 2;
    b: boolean;
  }>();
});

it('tells an absent key from an undefined value in fields', () => {
  const decoder = fields({
    a: optional(string),
    b: field(string, { optional: true }),
    c: field(optional(string), { optional: true }),
    d: field(string, { optional: false }),
    e: unknown,
  });
  typesOf(decoder).toEqualTypeOf<
    Same<{ a: string | undefined; b?: string; c?: string | undefined; d: string; e: unknown }>
  >();
});

it('takes a key that may be optional as optional in the output', () => {
  const decoder = fields({ a: field(string, { optional: Math.random() > 0.5 }) });
  expectTypeOf(decoder.verify({})).toEqualTypeOf<{ a?: string }>();
});

it('renames keys in the input type of all four kinds', () => {
  const shape = {
    at: field(isoDate, { renameFrom: 'created_at' }),
    by: field(string, { renameFrom: 'user', optional: true }),
  };
  type Output = { at: Date; by?: string };
  type Input = { created_at: string; user?: string };
  type Rest = Record<string, unknown>;
  typesOf(object(shape)).toEqualTypeOf<[Output, Input, 'two-way']>();
  typesOf(exact(shape)).toEqualTypeOf<[Output, Input, 'two-way']>();
  typesOf(fields(shape, { allowExtraFields: false })).toEqualTypeOf<[Output, Input, 'two-way']>();
  typesOf(inexact(shape)).toEqualTypeOf<[Output & Rest, Input & Rest, 'two-way']>();
  expectTypeOf(shape.by).toEqualTypeOf<Field<string, string, true, true, 'user'>>();
});

it('types objects without fields', () => {
  typesOf(object({})).toEqualTypeOf<Same<Record<string, never>>>();
  typesOf(inexact({})).toEqualTypeOf<Same<Record<string, unknown>>>();
  typesOf(pojo).toEqualTypeOf<Same<Record<string, unknown>>>();
});

it('gives writable outputs for a read-only shape, and takes numeric keys', () => {
  typesOf(object({ a: string, 0: number } as const)).toEqualTypeOf<
    Same<{ a: string; 0: number }>
  >();
});

it('is one-way if any field is, however deep', () => {
  const inner = fields({ b: field(string.transform(Number), { optional: true }) });
  typesOf(object({ a: string, inner })).toEqualTypeOf<
    [{ a: string; inner: { b?: number } }, { a: string; inner: { b?: string } }, 'one-way']
  >();
});

it('refuses a shape that holds no decoder, and a wrong annotation', () => {
  // @ts-expect-error A string is no decoder.
  object({ a: 'string' });
  // @ts-expect-error The function was not called.
  object({ a: optional });
  // @ts-expect-error The key may be absent.
  const _required: Decoder<{ a: string }> = object({ a: optional(string) });
  // @ts-expect-error A field belongs in a shape.
  optional(field(string, {}));
});

it('works in generic helpers', () => {
  const boxed = <T>(item: Decoder<T>): Decoder<{ item: T }> => fields({ item });
  const paged = <T, Input>(
    item: Codec<T, Input>,
  ): Codec<{ item: T; n: number }, { item: Input; n: number }> => fields({ item, n: number });
  const loose = <T>(item: Decoder<T>): Decoder<{ item?: T }> =>
    fields({ item: field(item, { optional: true }) });
  const inferred = <D extends Decoder<unknown>>(item: D) => object({ item });
  const shaped = <S extends Shape>(shape: S): ObjectDecoder<S, 'exact'> => exact(shape);
  expectTypeOf(boxed(isoDate).verify(0)).toEqualTypeOf<{ item: Date }>();
  expectTypeOf(loose(isoDate).verify(0)).toEqualTypeOf<{ item?: Date }>();
  typesOf(paged(string)).toEqualTypeOf<Same<{ item: string; n: number }>>();
  typesOf(inferred(optional(string))).toEqualTypeOf<Same<{ item?: string | undefined }>>();
  typesOf(shaped({ a: string })).toEqualTypeOf<Same<{ a: string }>>();
  expectTypeOf<Infer<ReturnType<typeof boxed<1>>>>().toEqualTypeOf<{ item: 1 }>();
});
