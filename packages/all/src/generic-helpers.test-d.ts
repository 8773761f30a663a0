import * as d from '@decant/all';
import { array, encode, isoDate, number, numeric, object, string } from '@decant/all';
import type { Codec, Decoder, Infer, InferEncoded } from '@decant/all';
import { expectTypeOf, it } from 'vitest';
import { typesOf } from '../../../scripts/testing/types.js';

type Any = Decoder<unknown>;
type TwoWay<Output, Input> = [Output, Input, 'two-way'];

it('keeps output, input and encoding through containers', () => {
  const containers = <D extends Any>(item: D) =>
    d.fields({
      array: array(item),
      nonEmpty: d.nonEmptyArray(item),
      set: d.setFromArray(item),
      tuple: d.tuple(item),
      record: d.record(item),
      keyed: d.record(string, item),
      map: d.mapping(item),
      object: object({ item }),
      field: d.field(item, { optional: true }),
    });
  interface Common<T> {
    array: T[];
    nonEmpty: [T, ...T[]];
    tuple: [T];
    record: Record<string, T>;
    keyed: Record<string, T>;
    object: { item: T };
    field?: T;
  }
  type Flat<T> = { [K in keyof T]: T[K] };
  typesOf(containers(isoDate)).toEqualTypeOf<
    TwoWay<
      Flat<Common<Date> & { set: Set<Date>; map: Map<string, Date> }>,
      Flat<Common<string> & { set: string[]; map: Record<string, string> }>
    >
  >();
  // @ts-expect-error The item works one way.
  encode(containers(string.transform(Number)), null as never);
});

it('keeps them through wrappers and methods', () => {
  const wrappers = <D extends Any>(item: D) =>
    d.either(
      d.lazy(() => item),
      d.meta(item, {}),
      d.secret(item),
      d.withMessages(item, {}),
      d.check(item, () => {}),
      d.intersection(item),
      item.describe('No').refine(Boolean, 'No'),
      item.reject(() => null),
    );
  typesOf(wrappers(isoDate)).toEqualTypeOf<TwoWay<Date, string>>();

  const absent = <D extends Any>(item: D) =>
    d.either(d.optional(item), d.nullable(item), d.nullish(item), d.nullOr(d.undefinedOr(item)));
  typesOf(absent(isoDate)).toEqualTypeOf<
    TwoWay<Date | null | undefined, string | null | undefined>
  >();

  const defaulted = <D extends Any>(item: D) => d.optional(item, null);
  typesOf(defaulted(isoDate)).toEqualTypeOf<TwoWay<Date | null, string | undefined>>();

  const bounded = <D extends Decoder<number>>(item: D) => d.min(0, d.below(9, item));
  typesOf(bounded(numeric)).toEqualTypeOf<TwoWay<number, string>>();

  const boxed = <D extends Any>(item: D) =>
    d.map(item, { decoder: (value) => ({ value }), encoder: ({ value }) => value });
  typesOf(boxed(isoDate)).toEqualTypeOf<TwoWay<{ value: Date }, string>>();
});

it('lets a helper decode and encode', () => {
  const read = <D extends Any>(item: D, text: string): Infer<D> =>
    d.parseJson(item, text).value ?? item.verify(text);
  const write = <D extends Codec<unknown>>(item: D, value: Infer<D>): InferEncoded<D>[] =>
    encode(array(item), [value]);
  expectTypeOf(write(isoDate, read(isoDate, ''))).toEqualTypeOf<string[]>();
});

it('unwraps a field without gaining undefined', () => {
  const unwrapped = <D extends Any>(item: D) =>
    d.fields({ data: d.field(item) }).transform((value) => value.data);
  expectTypeOf(unwrapped(isoDate).verify(0)).toEqualTypeOf<Date>();
});

it('takes a decoder that is an intersection of two', () => {
  const both = null as unknown as Decoder<{ a: 1 }> & Decoder<{ b: 1 }>;
  expectTypeOf(array(both).verify(0)).toEqualTypeOf<({ a: 1 } & { b: 1 })[]>();
});

it('encodes readonly values', () => {
  const codec = object({ a: array(d.tuple(string, number)), s: d.setFromArray(number), j: d.json });
  const value = { a: [['x', 1]], s: new Set() as ReadonlySet<number>, j: { k: [1] } } as const;
  expectTypeOf(encode(codec, value).a).toEqualTypeOf<[string, number][]>();
  expectTypeOf(d.stringifyJson(codec, value)).toBeString();
  // @ts-expect-error A readonly value must fit too.
  encode(codec, { ...value, a: [[1, 'x']] } as const);
});
