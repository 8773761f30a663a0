import { defineCodec, encode, flatMap, map } from '@decant/codec';
import { array, record, setFromArray, tuple } from '@decant/collections';
import { define, field, isoDate, lazy, number, object, optional, prep, string } from '@decant/core';
import type { Codec, Decoder } from '@decant/core';
import { either, taggedUnion } from '@decant/unions';
import { expectTypeOf, it } from 'vitest';
import { typesOf } from '../../../scripts/testing/types.js';

const length = string.transform((text) => text.length);

it('takes the output and returns the wire form', () => {
  const event = object({ at: field(isoDate, { renameFrom: 't' }), tags: setFromArray(string) });
  expectTypeOf(encode(event, { at: new Date(), tags: new Set(['a']) })).toEqualTypeOf<{
    t: string;
    tags: string[];
  }>();
  const write = <T, Input>(codec: Codec<T, Input>, value: T): Input => encode(codec, value);
  expectTypeOf(write(isoDate, new Date())).toEqualTypeOf<string>();
  // @ts-expect-error The value must not widen the codec's type.
  encode(isoDate, '2025-01-01');
  // @ts-expect-error A key is missing.
  encode(event, { at: new Date() });
});

it('refuses whatever holds a one-way decoder', () => {
  // @ts-expect-error One-way.
  encode(length, 1);
  // @ts-expect-error One-way.
  encode(object({ a: string, b: array(optional(length)) }), { a: '', b: [] });
  // @ts-expect-error One-way.
  encode(either(string, tuple(string, length)), '');
  // @ts-expect-error One-way.
  encode(record(lazy(() => length)), {});
  // @ts-expect-error One-way.
  encode(taggedUnion('k', { a: object({}), b: object({ length }) }), {});
  // @ts-expect-error One-way.
  encode(prep(String, string), '');
  const custom = define<1>((_, ok) => ok(1));
  // @ts-expect-error One-way.
  encode(custom, 1);
  // @ts-expect-error The annotation does not promise a way back.
  encode(string as Decoder<string>, '');
  const mapped = map(length, { decoder: String, encoder: Number });
  // @ts-expect-error One-way below the map.
  encode(mapped, '');
});

it('infers map without annotations', () => {
  const seconds = map(number, {
    decoder: (value) => new Date(value * 1000),
    encoder: (date) => date.getTime() / 1000,
  });
  typesOf(seconds).toEqualTypeOf<[Date, number, 'two-way']>();
  typesOf(
    map(array(string), { decoder: (list) => list.join(), encoder: (text) => [text] }),
  ).toEqualTypeOf<[string, string[], 'two-way']>();
  // @ts-expect-error The encoder must return what the decoder took.
  map(number, { decoder: (value) => value > 0, encoder: (flag) => String(flag) });
});

it('infers flatMap and defineCodec from an annotated encoder', () => {
  const big = flatMap(string, {
    decoder: (text, ok, err) => (text ? ok(BigInt(text)) : err('No')),
    encoder: (value: bigint) => String(value),
  });
  typesOf(big).toEqualTypeOf<[bigint, string, 'two-way']>();
  const flag = defineCodec({
    decoder: (input, ok) => ok(input === 1),
    encoder: (value: boolean) => (value ? 1 : 0),
  });
  typesOf(flag).toEqualTypeOf<[boolean, 0 | 1, 'two-way']>();
});

it('infers flatMap, defineCodec and define without annotations', () => {
  const big = flatMap(string, {
    decoder: (text, ok, err) => (text ? ok(BigInt(text)) : err('No')),
    encoder: (value) => value.toString(),
  });
  typesOf(big).toEqualTypeOf<[bigint, string, 'two-way']>();
  const flag = defineCodec({
    decoder: (input, ok, err) => (typeof input === 'number' ? ok(input > 0) : err('No')),
    encoder: (value) => Number(value),
  });
  typesOf(flag).toEqualTypeOf<[boolean, number, 'two-way']>();
});
