import * as d from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from './types.js';

const shape = { id: d.numeric, name: d.optional(d.string) };
type S = typeof shape;
type Output = { id: number; name?: string | undefined };
type Input = { id: string; name?: string | undefined };
type Extra = Record<string, unknown>;
const user = d.object(shape);

it('keeps the four kinds of object', () => {
  typesOf(user).toEqualTypeOf<[Output, Input, 'two-way']>();
  typesOf(d.exact(shape)).toEqualTypeOf<[Output, Input, 'two-way']>();
  typesOf(d.inexact(shape)).toEqualTypeOf<[Output & Extra, Input & Extra, 'two-way']>();
  typesOf(d.fields(shape, { allowExtraFields: false })).toEqualTypeOf<
    [{ id: number; name: string | undefined }, { id: string; name: string | undefined }, 'two-way']
  >();
  typesOf(d.object({})).toEqualTypeOf<Same<Record<string, never>>>();
  typesOf(d.object({ a: d.string.transform(Number) })).toEqualTypeOf<
    [{ a: number }, { a: string }, 'one-way']
  >();
  typesOf(d.object({ a: d.optional(d.number, 0) })).toEqualTypeOf<
    [{ a: number }, { a?: number | undefined }, 'two-way']
  >();
});

it('keeps their names', () => {
  expectTypeOf(d.object<S>(shape)).toEqualTypeOf<d.ObjectDecoder<S, 'object'>>();
  expectTypeOf(d.exact<S>(shape)).toEqualTypeOf<d.ObjectDecoder<S, 'exact'>>();
  expectTypeOf(d.inexact<S>(shape)).toEqualTypeOf<d.ObjectDecoder<S, 'inexact'>>();
  expectTypeOf(d.fields<S>(shape)).toEqualTypeOf<d.ObjectDecoder<S, 'fields'>>();
  expectTypeOf<d.ObjectDecoder<S>['shape']>().toEqualTypeOf<S>();
  expectTypeOf(user.shape).toEqualTypeOf<S>();
  expectTypeOf(shape).toExtend<d.Shape>();
  expectTypeOf<d.Shape[string]>().toExtend<d.Decoder<unknown> | d.Field>();
});

it('keeps field', () => {
  const id = d.field(d.numeric, { renameFrom: 'ID', optional: true });
  expectTypeOf(id).toEqualTypeOf<d.Field<number, string, true, true, 'ID'>>();
  expectTypeOf(id).toExtend<d.Field<number>>();
  expectTypeOf(id.decoder).toEqualTypeOf<d.Codec<number, string>>();
  expectTypeOf(id.optional).toEqualTypeOf<true>();
  expectTypeOf(id.renameFrom).toEqualTypeOf<'ID'>();
  typesOf(d.fields({ id })).toEqualTypeOf<[{ id?: number }, { ID?: string }, 'two-way']>();
  expectTypeOf(d.field(d.numeric)).toEqualTypeOf<
    d.Field<number, string, true, undefined, undefined>
  >();
  expectTypeOf(d.field<number, string, true>(d.numeric)).toExtend<d.Field<number, string, true>>();
  expectTypeOf(
    d.field<number, string, true, { optional: true }>(d.numeric, { optional: true }),
  ).toEqualTypeOf<d.Field<number, string, true, true, undefined>>();
});

it('keeps the functions that derive an object', () => {
  typesOf(d.pick(user, ['id'])).toEqualTypeOf<[{ id: number }, { id: string }, 'two-way']>();
  typesOf(d.pick<S, 'object', 'id'>(user, ['id'])).toEqualTypeOf<
    [{ id: number }, { id: string }, 'two-way']
  >();
  typesOf(d.omit(user, ['name'])).toEqualTypeOf<[{ id: number }, { id: string }, 'two-way']>();
  typesOf(d.omit<S, 'object', 'name'>(user, ['name'])).toEqualTypeOf<
    [{ id: number }, { id: string }, 'two-way']
  >();
  typesOf(d.partial(user)).toEqualTypeOf<[Partial<Output>, Partial<Input>, 'two-way']>();
  typesOf(d.partial<S, 'object'>(user)).toEqualTypeOf<
    [Partial<Output>, Partial<Input>, 'two-way']
  >();
  const more = { name: d.isoDate };
  typesOf(d.extend(user, more)).toEqualTypeOf<
    [{ id: number; name: Date }, { id: string; name: string }, 'two-way']
  >();
  expectTypeOf(d.extend<S, 'object', typeof more>(user, more).shape.name).toEqualTypeOf<
    typeof d.isoDate
  >();
});

it('keeps them usable in generic code', () => {
  const page = <T>(item: d.Decoder<T>) => d.fields({ item, next: d.optional(d.string) });
  const stamped = <T extends d.Shape>(base: d.ObjectDecoder<T, 'exact'>) =>
    d.extend(base, { at: d.isoDate });
  expectTypeOf(page(d.numeric).verify({}).item).toEqualTypeOf<number>();
  expectTypeOf(stamped(d.exact({ id: d.numeric })).verify({})).toEqualTypeOf<{
    id: number;
    at: Date;
  }>();
});
