import { encode, flatMap, map } from '@decant/codec';
import { array } from '@decant/collections';
import * as d from '@decant/core';
import { constant, field, isoDate, lazy, null_, number, object, string } from '@decant/core';
import { either, oneOf, taggedUnion } from '@decant/unions';
import { expect, it } from 'vitest';
import { encodingFaults, nest } from '../../../scripts/testing/decoders.js';

const cents = map(d.integer, {
  decoder: (whole) => whole / 100,
  encoder: (amount) => Math.round(amount * 100),
});
const bigId = flatMap(string, {
  decoder: (text, ok, err) => (/^\d+$/.test(text) ? ok(BigInt(text)) : err('Must be an id')),
  encoder: (id: bigint) => id.toString(),
});

it('takes the branch whose wire form comes back', () => {
  expect([null, 1.5].map((value) => encode(either(cents, null_), value))).toEqual([null, 150]);
  expect([5, 5n].map((value) => encode(either(bigId, number), value))).toEqual([5, '5']);
});

it('takes the branch that loses least if none comes back', () => {
  const price = either(object({ p: cents }), object({ p: null_ }));
  expect(encode(price, { p: null, extra: 1 } as never)).toEqual({ p: null });
});

it('would rather round a number or drop an unknown key than drop a known one', () => {
  const order = either(object({ lines: array(object({ price: cents })) }), object({}));
  const lines = [{ price: 0.001, a: 1, b: 2 }];
  expect(encode(order, { lines })).toEqual({ lines: [{ price: 0 }] });
});

it('tells instances by their class and their keys', () => {
  class Money {
    amount: number;
    constructor(amount: number) {
      this.amount = amount;
    }
  }
  const money = map(number, {
    decoder: (amount) => new Money(amount),
    encoder: (value) => value?.amount ?? 0,
  });
  const codec = array(either(money, null_, object({ amount: number })));
  expect(encode(codec, [new Money(1), null, { amount: 2 }])).toEqual([1, null, { amount: 2 }]);
});

it('tells variants apart that differ only deep down', () => {
  const versions = taggedUnion('v', {
    1: object({ u: object({ a: number }) }),
    2: object({ u: object({ a: number, b: number }) }),
  });
  expect(encode(versions, { u: { a: 1, b: 2 } })).toEqual({ v: '2', u: { a: 1, b: 2 } });
  expect(encode(versions, { u: { a: 1 } })).toEqual({ v: '1', u: { a: 1 } });
  expect(encodingFaults(versions, { u: { a: '' } })).toEqual(['type at u.a']);
});

it('encodes variants with several tags, and the one for other tags', () => {
  const known = [object({ k: oneOf(['a', 'b']), at: isoDate }), object({ k: constant('c') })];
  const events = taggedUnion('k', known, { otherwise: object({ k: string, n: d.numeric }) });
  expect(encode(events, { k: 'b', at: new Date(0) })).toEqual({ k: 'b', at: new Date(0).toJSON() });
  expect(encode(events, { k: 'z', n: 1 })).toEqual({ k: 'z', n: '1' });
  expect(encodingFaults(events, { k: 'a', n: 1 })).toEqual(['missing_key at at']);
});

it('refuses a value of the variant for other tags that would be read as a known one', () => {
  const otherwise = object({ name: field(string, { renameFrom: 'k' }) });
  const events = taggedUnion('k', [object({ k: constant('a') })], { otherwise });
  expect(encode(events, { name: 'z' })).toEqual({ k: 'z' });
  expect(encodingFaults(events, { name: 'a' })).toHaveLength(1);
});

it('writes and reads each level of a recursive union once, if its branches tell values apart', () => {
  let visits = 0;
  const counted = map(number, { decoder: (n) => (visits++, n), encoder: (n) => (visits++, n) });
  const chain: d.Codec<unknown> = either(
    object({ next: lazy(() => chain), value: number }),
    object({ next: lazy(() => chain), label: counted }),
    cents,
  );
  const wrap = (next: unknown) => ({ next, label: 1 });
  expect(encode(chain, nest(600, 2, wrap))).toEqual(nest(600, 200, wrap));
  expect(visits).toBe(2 * 600);
});

it('takes linear time where the first of two recursive branches is right at every level', () => {
  let visits = 0;
  const counted = map(number, { decoder: (n) => (visits++, n), encoder: (n) => (visits++, n) });
  const tree: d.Codec<unknown> = either(
    object({ kids: array(lazy(() => tree)), n: counted }),
    object({ n: counted }),
  );
  const value = nest(299, { kids: [], n: 1 }, (kid) => ({ kids: [kid], n: 1 }));
  expect(encode(tree, value)).toEqual(value);
  expect(visits).toBe(2 * 300);
});

it('takes no exponential time where two recursive branches fit every level', () => {
  let visits = 0;
  const counted = map(number, { decoder: Number, encoder: (n) => (visits++, n) });
  const kids = array(lazy(() => tree));
  const tree: d.Codec<unknown> = either(
    object({ kids, n: field(counted, { renameFrom: 'm' }) }),
    object({ kids, n: counted, label: string }),
  );
  const wrap = (kid: unknown) => ({ kids: [kid], n: 1, label: 'a' });
  const value = nest(100, { kids: [], n: 1, label: 'a' }, wrap);
  expect(encode(tree, value)).toEqual(value);
  expect(visits).toBeLessThan(101 ** 2);
  expect(encodingFaults(tree, nest(100, { kids: [], n: '' }, wrap))).toHaveLength(1);
});
