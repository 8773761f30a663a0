import { constant, field, fields, isoDate, number, object, string } from '@decant/core';
import type { Decoder } from '@decant/core';
import { either, intersection, enum_, multi, oneOf, primitiveUnion, select } from '@decant/unions';
import { tag, taggedUnion, type Tag } from '@decant/unions';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from '../../../scripts/testing/types.js';

const length = string.transform((text) => text.length);

it('unites the types of the branches', () => {
  typesOf(either(isoDate, number)).toEqualTypeOf<[Date | number, string | number, 'two-way']>();
  typesOf(either(isoDate, length)).toEqualTypeOf<[Date | number, string, 'one-way']>();
  typesOf(either(object({ a: string }), object({ a: string, b: number }))).toEqualTypeOf<
    Same<{ a: string } | { a: string; b: number }>
  >();
  typesOf(select(string, (text) => (text ? isoDate : number))).toEqualTypeOf<
    [Date | number, string | number, 'one-way']
  >();
  const orText = <T>(item: Decoder<T>): Decoder<T | string> => either(item, string);
  expectTypeOf(orText(number).verify(0)).toEqualTypeOf<number | string>();
});

it('keeps the literal types of choices', () => {
  enum Color {
    Red,
    Blue = 'blue',
  }
  typesOf(oneOf(['a', 1, null, 2n])).toEqualTypeOf<Same<'a' | 1 | null | 2n>>();
  typesOf(primitiveUnion(['a', true])).toEqualTypeOf<Same<'a' | true>>();
  expectTypeOf(enum_(Color).verify(0)).toEqualTypeOf<Color>();
  typesOf(enum_({ A: 'a', B: 2 } as const)).toEqualTypeOf<Same<'a' | 2>>();
  // @ts-expect-error There is nothing to choose from.
  primitiveUnion([]);
  // @ts-expect-error An object is no primitive.
  oneOf([{}]);
});

it('pairs the names of multi with their types', () => {
  typesOf(multi(['null', 'array'])).toEqualTypeOf<
    [
      { type: 'null'; value: null } | { type: 'array'; value: unknown[] },
      null | unknown[],
      'two-way',
    ]
  >();
  // @ts-expect-error There is nothing to choose from.
  multi([]);
  // @ts-expect-error There is no such type.
  multi(['date']);
});

it('types a tag by its value and both of its renames', () => {
  expectTypeOf(tag(1n)).toEqualTypeOf<Tag<1n, 1n, undefined>>();
  typesOf(fields({ k: tag('A', { renameTagFrom: null, renameFieldFrom: 't' }) })).toEqualTypeOf<
    [{ k: 'A' }, { t: null }, 'two-way']
  >();
  // @ts-expect-error An array is no primitive.
  tag([]);
});

it('unites the shapes of a tagged union', () => {
  const union = taggedUnion('kind', [
    { kind: tag('A', { renameTagFrom: 1, renameFieldFrom: 'type' }), at: isoDate },
    { kind: tag(false, { renameFieldFrom: 'type' }), n: field(number, { optional: true }) },
  ]);
  typesOf(union).toEqualTypeOf<
    [
      { kind: 'A'; at: Date } | { kind: false; n?: number },
      { type: 1; at: string } | { type: false; n?: number },
      'two-way',
    ]
  >();
  typesOf(taggedUnion('k', [{ k: tag('a') }, { k: tag('b'), length }])).toEqualTypeOf<
    [{ k: 'a' } | { k: 'b'; length: number }, { k: 'a' } | { k: 'b'; length: string }, 'one-way']
  >();
});

it('unites the decoders of a tagged union', () => {
  const a = object({ k: constant('a'), at: isoDate });
  typesOf(taggedUnion('k', { a, b: object({ k: constant('b') }) })).toEqualTypeOf<
    [{ k: 'a'; at: Date } | { k: 'b' }, { k: 'a'; at: string } | { k: 'b' }, 'two-way']
  >();
});

it('makes a tagged union in a generic helper', () => {
  type Outcome<T> = { k: 'ok'; value: T } | { k: 'failed' };
  const outcome = <T>(value: Decoder<T>): Decoder<Outcome<T>> =>
    taggedUnion('k', [{ k: tag('ok'), value }, { k: tag('failed') }]);
  expectTypeOf(outcome(isoDate).verify(0)).toEqualTypeOf<Outcome<Date>>();
});

it('refuses a tagged union that cannot work', () => {
  const renamed = { k: tag('b', { renameFieldFrom: 'type' }) };
  // @ts-expect-error There is no variant.
  taggedUnion('k', []);
  // @ts-expect-error A variant lacks the tag.
  taggedUnion('k', [{ k: tag('a') }, { other: tag('b') }]);
  // @ts-expect-error A constant is no tag.
  taggedUnion('k', [{ k: constant('a') }]);
  // @ts-expect-error The keys on the wire differ.
  taggedUnion('k', [{ k: tag('a') }, renamed]);
  // @ts-expect-error The keys on the wire differ.
  taggedUnion('k', [{ k: tag('a', { renameFieldFrom: 'kind' }) }, renamed]);
  // @ts-expect-error A decoder lacks the tag.
  taggedUnion('k', [fields({ other: tag('a') })]);
});

it('takes a list of object decoders, also among shapes, and one for other tags', () => {
  const a = fields({ k: constant('a'), at: isoDate });
  typesOf(taggedUnion('k', [a])).toEqualTypeOf<
    [{ k: 'a'; at: Date }, { k: 'a'; at: string }, 'two-way']
  >();
  expectTypeOf(taggedUnion('k', [a, { k: tag('b') }]).verify(0)).toEqualTypeOf<
    { k: 'a'; at: Date } | { k: 'b' }
  >();
  const otherwise = fields({ n: isoDate });
  expectTypeOf(taggedUnion('k', [a], { otherwise }).verify(0)).toEqualTypeOf<
    { k: 'a'; at: Date } | { n: Date }
  >();
  const ofList = <Ds extends Decoder<unknown>[]>(list: Ds) => taggedUnion('k', list);
  expectTypeOf(ofList([a]).verify(0)).toEqualTypeOf<{ k: 'a'; at: Date }>();
});

it('intersects the types of the members', () => {
  typesOf(intersection(fields({ a: isoDate }), fields({ b: constant(1) }))).toEqualTypeOf<
    [{ a: Date } & { b: 1 }, { a: string } & { b: 1 }, 'two-way']
  >();
});
