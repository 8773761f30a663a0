import { enum_, multi, oneOf, primitiveUnion } from '@decant/unions';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../scripts/testing/decoders.js';

it.each([oneOf, primitiveUnion])('accepts the listed primitives without coercion', (choose) => {
  const decoder = (choose as typeof oneOf)(['a', 1, 2n, NaN, null]);
  expectSorted(decoder, ['a', 1, 2n, NaN, null], ['1', 2, ['a'], undefined, 'NaN', 'constructor']);
  expect(faults(decoder, 0)).toEqual(["value: Must be one of 'a', 1, 2n, NaN, null"]);
});

it('keeps the list as it was when built', () => {
  const list = ['a'];
  const decoder = oneOf(list);
  list.push('b');
  expectSorted(decoder, ['a'], ['b']);
});

it('accepts the values of an enum, and not its names', () => {
  enum Mixed {
    Zero,
    Minus = -1,
    Half = 0.5,
    Text = 'text',
    Name = 'Zero',
  }
  expectSorted(enum_(Mixed), [0, -1, 0.5, 'text', 'Zero'], ['Minus', 'Half', 'Text', '0', 1]);
  expectSorted(enum_({ a: 'b', b: 'a' }), ['a', 'b'], ['c']);
});

it.each([
  ['undefined', undefined],
  ['null', null],
  ['boolean', false],
  ['number', NaN],
  ['bigint', 1n],
  ['string', ''],
  ['symbol', Symbol()],
  ['function', String],
  ['array', []],
  ['object', {}],
] as const)('names the type %s with multi', (type, value) => {
  expect(multi([type]).verify(value)).toEqual({ type, value });
  expect(multi(['object', 'string']).decode(value).ok).toBe(type === 'object' || type === 'string');
});

it('lists its values, which cannot be changed', () => {
  const given = ['open', 'closed'];
  const status = oneOf(given);
  given.pop();
  expect(status.values).toEqual(['open', 'closed']);
  expect(Object.isFrozen(status.values)).toBe(true);
  expect(enum_({ Low: 1, 1: 'Low', High: 'high' }).values).toEqual([1, 'high']);
});
