import * as c from '@decant/collections';
import {
  constant,
  isoDate,
  number,
  numeric,
  object,
  startsWith,
  string,
  type Codec,
  type Field,
} from '@decant/core';
import * as u from '@decant/unions';
import { expectTypeOf, it } from 'vitest';
import { typesOf, type Same } from './types.js';

it('keeps lists', () => {
  typesOf(c.array(numeric)).toEqualTypeOf<[number[], string[], 'two-way']>();
  typesOf(c.array<number>(numeric, { min: 1 })).toEqualTypeOf<[number[], unknown[], 'one-way']>();
  typesOf(c.array<number, string, true>(numeric, { size: 1 })).toEqualTypeOf<
    [number[], string[], 'two-way']
  >();
  typesOf(c.nonEmptyArray(numeric)).toEqualTypeOf<
    [[number, ...number[]], [string, ...string[]], 'two-way']
  >();
  typesOf(c.nonEmptyArray<number, number, true>(number)).toEqualTypeOf<
    Same<[number, ...number[]]>
  >();
  typesOf(c.setFromArray(numeric)).toEqualTypeOf<[Set<number>, string[], 'two-way']>();
  typesOf(c.setFromArray<number, string, true>(numeric)).toEqualTypeOf<
    [Set<number>, string[], 'two-way']
  >();
  typesOf(c.tuple(numeric, isoDate)).toEqualTypeOf<[[number, Date], [string, string], 'two-way']>();
  typesOf(c.tuple([numeric, isoDate])).toEqualTypeOf<
    [[number, Date], [string, string], 'two-way']
  >();
  typesOf(c.tuple<[typeof numeric]>(numeric)).toEqualTypeOf<[[number], [string], 'two-way']>();
  typesOf(c.tuple<readonly [typeof numeric]>([numeric])).toEqualTypeOf<
    [[number], [string], 'two-way']
  >();
  typesOf(c.tuple([])).toEqualTypeOf<Same<[]>>();
  typesOf(c.poja).toEqualTypeOf<Same<unknown[]>>();
});

it('keeps records and maps', () => {
  type Wire = Record<string, string>;
  typesOf(c.record(numeric)).toEqualTypeOf<[Record<string, number>, Wire, 'two-way']>();
  typesOf(c.record<number>(numeric)).toEqualTypeOf<
    [Record<string, number>, Record<string, unknown>, 'one-way']
  >();
  typesOf(c.record<number, string, true>(numeric)).toEqualTypeOf<
    [Record<string, number>, Wire, 'two-way']
  >();
  typesOf(c.record(startsWith('a'), number)).toEqualTypeOf<Same<Record<`a${string}`, number>>>();
  expectTypeOf(c.record<string, number>(string, numeric).verify({})).toEqualTypeOf<
    Record<string, number>
  >();
  typesOf(c.record<string, number, string, string, true, true>(string, numeric)).toEqualTypeOf<
    [Record<string, number>, Wire, 'two-way']
  >();
  typesOf(c.mapping(numeric)).toEqualTypeOf<[Map<string, number>, Wire, 'two-way']>();
  typesOf(c.mapping<number, string, true>(numeric)).toEqualTypeOf<
    [Map<string, number>, Wire, 'two-way']
  >();
});

it('keeps JSON values', () => {
  expectTypeOf(c.json).toEqualTypeOf<Codec<c.JSONValue, c.JSONValue>>();
  expectTypeOf(c.jsonArray).toEqualTypeOf<Codec<c.JSONArray, c.JSONArray>>();
  expectTypeOf(c.jsonObject).toEqualTypeOf<Codec<c.JSONObject, c.JSONObject>>();
  expectTypeOf<c.JSONValue>().toEqualTypeOf<
    null | string | number | boolean | c.JSONObject | c.JSONArray
  >();
  expectTypeOf<c.JSONArray>().toEqualTypeOf<c.JSONValue[]>();
  expectTypeOf<c.JSONObject[string]>().toEqualTypeOf<c.JSONValue | undefined>();
});

it('keeps choices', () => {
  enum Level {
    Low,
    High,
  }
  typesOf(u.either(numeric, isoDate)).toEqualTypeOf<[number | Date, string, 'two-way']>();
  typesOf(u.either<[typeof numeric, typeof string]>(numeric, string)).toEqualTypeOf<
    [number | string, string, 'two-way']
  >();
  typesOf(u.oneOf(['a', 1])).toEqualTypeOf<Same<'a' | 1>>();
  typesOf(u.oneOf<string>(['a'])).toEqualTypeOf<Same<string>>();
  typesOf(u.primitiveUnion(['a', null])).toEqualTypeOf<Same<'a' | null>>();
  typesOf(u.primitiveUnion<['a']>(['a'])).toEqualTypeOf<Same<'a'>>();
  expectTypeOf(u.enum_(Level).verify(0)).toExtend<Level>();
  typesOf(u.enum_<{ A: 'a' }>({ A: 'a' })).toEqualTypeOf<Same<'a'>>();
  typesOf(u.multi(['string', 'array'])).toEqualTypeOf<
    [
      { type: 'string'; value: string } | { type: 'array'; value: unknown[] },
      string | unknown[],
      'two-way',
    ]
  >();
  typesOf(u.multi<['null']>(['null'])).toEqualTypeOf<
    [{ type: 'null'; value: null }, null, 'two-way']
  >();
  expectTypeOf(
    u.multi(['undefined', 'boolean', 'number', 'bigint', 'symbol', 'function', 'object']).verify(0)
      .value,
  ).toEqualTypeOf<
    undefined | boolean | number | bigint | symbol | Function | Record<string, unknown>
  >();
  typesOf(u.select(string, (text) => (text ? numeric : isoDate))).toEqualTypeOf<
    [number | Date, string, 'one-way']
  >();
  typesOf(u.select<string, typeof numeric>(string, () => numeric)).toEqualTypeOf<
    [number, string, 'one-way']
  >();
});

it('keeps tags', () => {
  expectTypeOf(u.tag('A')).toEqualTypeOf<u.Tag<'A', 'A', undefined>>();
  expectTypeOf(u.tag<'A'>('A')).toExtend<u.Tag<'A'>>();
  expectTypeOf(u.tag('A', { renameTagFrom: 1, renameFieldFrom: 'type' })).toEqualTypeOf<
    u.Tag<'A', 1, 'type'>
  >();
  expectTypeOf(u.tag<'A', { renameTagFrom: 1 }>('A', { renameTagFrom: 1 })).toEqualTypeOf<
    u.Tag<'A', 1, undefined>
  >();
  expectTypeOf<u.Tag>().toExtend<Field>();
});

it('keeps both forms of taggedUnion', () => {
  const a = { kind: u.tag('A', { renameTagFrom: 'a' }), size: numeric };
  const b = { kind: u.tag('B') };
  typesOf(u.taggedUnion('kind', [a, b], { allowExtraFields: false })).toEqualTypeOf<
    [
      { kind: 'A'; size: number } | { kind: 'B' },
      { kind: 'a'; size: string } | { kind: 'B' },
      'two-way',
    ]
  >();
  typesOf(u.taggedUnion<'kind', [typeof b]>('kind', [b])).toEqualTypeOf<Same<{ kind: 'B' }>>();

  const named = { a: object({ kind: constant('a') }), b: object({ kind: constant('b') }) };
  typesOf(u.taggedUnion('kind', named)).toEqualTypeOf<Same<{ kind: 'a' } | { kind: 'b' }>>();
  typesOf(u.taggedUnion<typeof named>('kind', named)).toEqualTypeOf<
    Same<{ kind: 'a' } | { kind: 'b' }>
  >();
});
