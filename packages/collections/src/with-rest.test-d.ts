import { encode } from '@decant/codec';
import { array, nonEmptyArray, record, tuple, unique, withRest } from '@decant/collections';
import * as d from '@decant/core';
import { field, isoDate, number, numeric, object, string } from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import { typesOf } from '../../../scripts/testing/types.js';

const scores = withRest(object({ name: string }), number);

it('types the fields and the other keys of an object', () => {
  const value = scores.verify({});
  expectTypeOf(value).toEqualTypeOf<{ name: string } & Record<string, number>>();
  expectTypeOf(value.name).toEqualTypeOf<string>();
  expectTypeOf(withRest(object({}), isoDate).verify({})).toEqualTypeOf<Record<string, Date>>();
  const dated = withRest(object({ at: field(isoDate, { renameFrom: 'on' }) }), number);
  ({ on: '', x: 1 }) satisfies d.InferEncoded<typeof dated>;
});

it('keeps the rest through the operations', () => {
  type Rest = Record<string, number>;
  const checked = d.meta(
    d.check(scores, () => {}),
    {},
  );
  expectTypeOf(d.extend(checked, { at: isoDate }).verify({})).toEqualTypeOf<
    { name: string; at: Date } & Rest
  >();
  expectTypeOf(d.pick(scores, ['name']).verify({})).toEqualTypeOf<{ name: string } & Rest>();
  expectTypeOf(d.omit(scores, ['name']).verify({})).toEqualTypeOf<Rest>();
  expectTypeOf(d.partial(scores).verify({})).toEqualTypeOf<{ name?: string } & Rest>();
  expectTypeOf(withRest(scores, isoDate).verify({})).toEqualTypeOf<
    { name: string } & Record<string, Date>
  >();
});

it('encodes a literal, at any depth', () => {
  encode(scores, { name: 'a', x: 1 });
  encode(object({ all: array(scores) }), { all: [{ name: 'a', x: 1 }] } as const);
  encode(d.partial(scores), { x: 1 });
  encode(scores, scores.verify({}));
  // @ts-expect-error The field is missing.
  encode(scores, { x: 1 });
  // @ts-expect-error The field has the type of the rest.
  encode(scores, { name: 1 });
  // @ts-expect-error Neither a field nor the rest has this type.
  encode(scores, { name: 'a', x: true });
  // @ts-expect-error A record still takes only its values.
  encode(record(number), { x: 'a' });
  // @ts-expect-error The rest works one way only.
  encode(withRest(object({}), string.transform(Number)), {});
});

it('types the further items of a tuple', () => {
  const series = withRest(tuple(isoDate), numeric);
  typesOf(series).toEqualTypeOf<[[Date, ...number[]], [string, ...string[]], 'two-way']>();
  typesOf(withRest(series, d.boolean.transform(String))).toEqualTypeOf<
    [[Date, ...string[]], [string, ...boolean[]], 'one-way']
  >();
  typesOf(withRest(tuple([]), numeric)).toEqualTypeOf<[number[], string[], 'two-way']>();
  encode(series, [new Date(), 1, 2] as const);
});

it('keeps the type of a generic rest', () => {
  const labelled = <T>(rest: d.Decoder<T>) => withRest(tuple(string), rest);
  expectTypeOf(labelled(isoDate).verify([])).toEqualTypeOf<[string, ...Date[]]>();
  const named = <T>(rest: d.Decoder<T>) => withRest(object({ name: string }), rest);
  expectTypeOf(named(isoDate).verify({})).toEqualTypeOf<{ name: string } & Record<string, Date>>();
});

it('takes nothing but objects and tuples', () => {
  // @ts-expect-error An array has no further items.
  withRest(array(string), number);
  // @ts-expect-error A string has no keys.
  withRest(string, number);
});

it('keeps the type of a list through unique', () => {
  typesOf(unique(nonEmptyArray(isoDate), (at) => at.getFullYear())).toEqualTypeOf<
    [[Date, ...Date[]], [string, ...string[]], 'two-way']
  >();
  // @ts-expect-error A string is no array.
  unique(string);
});
