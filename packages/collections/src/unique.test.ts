import { encode } from '@decant/codec';
import { array, setFromArray, tuple, unique } from '@decant/collections';
import { isoDate, lowercased, number, numeric, object, string, unknown } from '@decant/core';
import { expect, it } from 'vitest';
import { bare, encodingFaults, faults, nest, throwing } from '../../../scripts/testing/decoders.js';

const anyItems = unique(array(unknown));

class Point {
  x: number;
  constructor(x: number) {
    this.x = x;
  }
}

class Token {
  #text: string;
  constructor(text: string) {
    this.#text = text;
  }
  get text() {
    return this.#text;
  }
}

it('reports each repeat at its index, and names the first', () => {
  expect(faults(object({ tags: unique(array(string)) }), { tags: 'abaab'.split('') })).toEqual([
    'format at tags.2: Must be unique, but repeats item [0]',
    'format at tags.3: Must be unique, but repeats item [0]',
    'format at tags.4: Must be unique, but repeats item [1]',
  ]);
  expect(unique(tuple(number, number)).verify([1, 2])).toEqual([1, 2]);
});

it('compares the decoded items, not the input', () => {
  expect(faults(unique(array(lowercased(string))), ['a', 'A'])).toHaveLength(1);
  const instants = ['2026-01-01T01:00:00+01:00', '2026-01-01T00:00:00Z'];
  expect(faults(unique(array(isoDate)), instants)).toHaveLength(1);
  expect(faults(unique(array(object({ a: number }))), [{ a: 1, b: 1 }, { a: 1 }])).toHaveLength(1);
});

it.each([
  [0, -0],
  [NaN, NaN],
  [1n, 1n],
  [{ a: 1, b: [2] }, bare({ b: [2], a: 1 })],
  [{ a: undefined }, {}],
  [{ at: new Date(5) }, { at: new Date(5) }],
  [new URL('https://example.com'), new URL('https://example.com/')],
  [new Set([1, [2]]), new Set([[2], 1])],
  [new Map(Object.entries({ a: 1, b: 2 })), new Map(Object.entries({ b: 2, a: 1 }))],
  [new Point(1), new Point(1)],
])('takes %o and %o for a repeat', (first, second) => {
  expect(faults(anyItems, [first, second])).toHaveLength(1);
});

it.each([
  [1, '1'],
  [1, 1n],
  [null, undefined],
  [[], {}],
  [['a', 1], { a: 1 }],
  [
    [1, 2],
    [2, 1],
  ],
  [['a,b'], ['a', 'b']],
  [{ a: 'b' }, { b: 'a' }],
  [new Date(5), new Date(6)],
  [new Date(5), [5]],
  [new Set([1]), [1]],
  [new Map([[1, 2]]), new Map([[2, 1]])],
  [new Token('a'), new Token('b')],
  [new File([], 'a'), new File([], 'a')],
])('tells %o from %o', (first, second) => {
  expect(faults(anyItems, [first, second])).toEqual([]);
});

it('compares what the key gives, and calls it once for each item', () => {
  const seen = [];
  const seats = unique(array(object({ row: number, seat: number, name: string })), (item) => {
    seen.push(item.name);
    return [item.row, item.seat];
  });
  const input = [
    { row: 1, seat: 1, name: 'a' },
    { row: 1, seat: 2, name: 'b' },
    { row: 1, seat: 1, name: 'c' },
  ];
  expect(faults(seats, input)).toEqual(['format at 2: Must be unique, but repeats item [0]']);
  expect(seen).toEqual(['a', 'b', 'c']);
});

it('lets an exception of the key through, as a bug', () => {
  expect(() => unique(array(number), throwing(new Error('Bug'))).decode([1])).toThrow('Bug');
});

it('reads each object once, even if it is shared', () => {
  let reads = 0;
  const counting = (id: number) => ({
    get id() {
      reads++;
      return id;
    },
  });
  const shared = nest(100, counting(-1), (inner) => [inner, inner]);
  const items = Array.from({ length: 5000 }, (_, id) => [counting(id), shared]);
  expect(anyItems.decode(items).ok).toBe(true);
  expect(reads).toBe(5001);
});

it('copes with deep, sparse and circular items', () => {
  expect(faults(anyItems, [nest(50_000, 1), nest(50_000, 1)])).toHaveLength(1);
  expect(faults(anyItems, [Array(2 ** 32 - 1), 1])).toEqual([]);
  const circle = [];
  circle.push(circle);
  expect(faults(anyItems, [1, circle])).toEqual(['too_deep at 1: Must not contain itself']);
});

it('stops at the limit on issues', () => {
  expect(faults(anyItems, Array(1000).fill(1))).toHaveLength(100);
});

it('holds when encoding', () => {
  expect(encode(unique(array(numeric)), [1, 2])).toEqual(['1', '2']);
  expect(encodingFaults(unique(array(numeric)), [1, 1])).toEqual(['format at 1']);
  expect(
    encodingFaults(
      unique(array(numeric), (n) => n % 2),
      [1, 2, 3],
    ),
  ).toEqual(['format at 2']);
});

it('throws for a bad definition', () => {
  expect(() => unique(string)).toThrow('unique() takes a decoder of an array');
  expect(() => unique(setFromArray(string))).toThrow('unique() takes a decoder of an array');
  expect(() => unique(array(string), 'id')).toThrow('The key of unique() must be a function');
});
