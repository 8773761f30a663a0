import { array, mapping, nonEmptyArray, poja, record, setFromArray } from '@decant/collections';
import { json, jsonArray, jsonObject, tuple } from '@decant/collections';
import type { JSONArray, JSONObject, JSONValue } from '@decant/collections';
import { isoDate, number, optional, sized, startsWith, string, type Decoder } from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from '../../../scripts/testing/types.js';

const length = string.transform((text) => text.length);

it('types arrays and sets', () => {
  typesOf(poja).toEqualTypeOf<Same<unknown[]>>();
  typesOf(array(isoDate, { max: 2 })).toEqualTypeOf<[Date[], string[], 'two-way']>();
  typesOf(array(length)).toEqualTypeOf<[number[], string[], 'one-way']>();
  typesOf(nonEmptyArray(string)).toEqualTypeOf<Same<[string, ...string[]]>>();
  typesOf(sized(setFromArray(isoDate), { min: 1 })).toEqualTypeOf<
    [Set<Date>, string[], 'two-way']
  >();
});

it('types tuples alike from arguments and from a list', () => {
  type Pair = [[Date, number | undefined], [string, number | undefined], 'two-way'];
  typesOf(tuple(isoDate, optional(number))).toEqualTypeOf<Pair>();
  typesOf(tuple([isoDate, optional(number)])).toEqualTypeOf<Pair>();
  typesOf(tuple([])).toEqualTypeOf<Same<[]>>();
  typesOf(tuple(number, length)).toEqualTypeOf<[[number, number], [number, string], 'one-way']>();
  const pair = <A, B>(a: Decoder<A>, b: Decoder<B>): Decoder<[A, B]> => tuple(a, b);
  expectTypeOf(pair(string, number).verify(0)).toEqualTypeOf<[string, number]>();
});

it('types records and maps', () => {
  typesOf(record(isoDate)).toEqualTypeOf<
    [Record<string, Date>, Record<string, string>, 'two-way']
  >();
  typesOf(record(startsWith('x-'), number)).toEqualTypeOf<Same<Record<`x-${string}`, number>>>();
  typesOf(record(string.transform(String), number)).toEqualTypeOf<
    [Record<string, number>, Record<string, number>, 'one-way']
  >();
  typesOf(mapping(isoDate)).toEqualTypeOf<[Map<string, Date>, Record<string, string>, 'two-way']>();
  // @ts-expect-error A key is a string.
  record(number, number);
});

it('types JSON values', () => {
  typesOf(json).toEqualTypeOf<Same<JSONValue>>();
  typesOf(jsonObject).toEqualTypeOf<Same<JSONObject>>();
  typesOf(jsonArray).toEqualTypeOf<Same<JSONArray>>();
});
