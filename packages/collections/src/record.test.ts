import { mapping, record } from '@decant/collections';
import { decimal, number, numeric, optional, string, unknown } from '@decant/core';
import { expect, it } from 'vitest';
import { bare, expectSorted, faults } from '../../../scripts/testing/decoders.js';

const lower = string.transform((key) => key.toLowerCase());

it('accepts plain objects alone', () => {
  expect(record(numeric).verify(bare({ a: '1' }))).toStrictEqual({ a: 1 });
  for (const decoder of [record(unknown), record(string, unknown), mapping(unknown)]) {
    expectSorted(decoder, [], [new Map([['a', 'b']]), [], new Date(), Promise.resolve(), null]);
  }
});

it('keeps own keys of any name and value, and no inherited ones', () => {
  const input = { constructor: 1, toString: 2, '': undefined };
  expect(Object.entries(record(string, optional(number)).verify(input))).toEqual(
    Object.entries(input),
  );
  expect(record(number).verify(Object.create({ a: 'x' }))).toEqual({});
});

it('reports every bad key and value', () => {
  expect(faults(record(decimal, number), { 1: 'x', a: 1 })).toEqual([
    'type at 1: Must be number',
    "invalid_key at a: Invalid key 'a': Must only contain digits",
  ]);
  const many = Object.fromEntries(Array<string>(500).fill('').entries());
  expect(faults(record(number), many)).toHaveLength(100);
});

it('loses no value to two keys that become the same', () => {
  expect(record(lower, number).verify({ A: 1, b: 2 })).toEqual({ a: 1, b: 2 });
  for (const input of [
    { A: 1, a: 2 },
    { a: undefined, A: undefined },
  ]) {
    expect(record(lower, unknown).decode(input).error?.issues).toMatchObject([
      { code: 'invalid_key' },
    ]);
  }
});

it('refuses __proto__, also where a key becomes that', () => {
  for (const decoder of [record(unknown), record(string, unknown), mapping(unknown)]) {
    expect(faults(decoder, JSON.parse('{"__proto__":{}}'))).toEqual([
      'unsafe_key at __proto__: Unsafe key',
    ]);
  }
  expect(faults(record(lower, unknown), { __PROTO__: {} })).toEqual([
    'unsafe_key at __PROTO__: Unsafe key',
  ]);
});

it('makes a map in the order of the keys', () => {
  expect([...mapping(numeric).verify({ b: '1', a: '2' })]).toEqual([
    ['b', 1],
    ['a', 2],
  ]);
});
