import { encode, flatMap, map } from '@decant/codec';
import { array, setFromArray, unique } from '@decant/collections';
import * as d from '@decant/core';
import { check, integer, isoDate, number, numeric, object, optional, string } from '@decant/core';
import { fromText, jsonText } from '@decant/io';
import { either, intersection, tag, taggedUnion } from '@decant/unions';
import { expect, it, vi } from 'vitest';
import { encodingFaults, nest } from '../../../scripts/testing/decoders.js';

type AddCheck = <T>(decoder: d.Codec<T>) => d.Codec<T>;

const pass: AddCheck = (decoder) => decoder.refine(() => true, 'No');
const row = object({ id: numeric });
const rows = [{ id: 1 }, { id: 2 }, { id: 3 }];
const cents = map(integer, { decoder: (n) => n / 100, encoder: (n) => Math.round(n * 100) });

it('encodes with a refine that remembers what it has seen', () => {
  const seen = new Set();
  const isNew = (value) => !seen.has(value) && !!seen.add(value);
  const ids = array(numeric.refine(isNew, 'Is used'));
  expect(encode(ids, [1, 2])).toEqual(['1', '2']);
  expect(encodingFaults(ids, [3, 3])).toEqual(['custom at 1']);
});

it.each<[string, (add: AddCheck) => d.Codec<unknown>, unknown, number]>([
  ['dates', (add) => array(add(isoDate)), [new Date(0), new Date(1)], 2],
  ['objects', (add) => array(add(row)), rows, 3],
  ['objects in a checked list', (add) => pass(unique(array(add(row)))), rows, 3],
  ['objects with dropped keys', (add) => pass(array(add(row))), [{ id: 1, x: 1 }, { id: 2 }], 2],
  ['a field beside a dropped key', (add) => pass(object({ a: add(string) })), { a: '', x: 1 }, 1],
  ['two checks', (add) => add(add(numeric)), 1, 2],
  ['a set', (add) => d.sized(add(setFromArray(row)), { min: 1 }), new Set(rows), 1],
  ['cleaned text', (add) => d.trimmed(add(string)), 'a', 1],
  ['a form', (add) => fromText(add(object({ n: add(number) }))), { n: 1 }, 2],
  ['JSON text', (add) => pass(jsonText(array(add(row)))), rows, 3],
  [
    'an intersection',
    (add) => intersection(add(row), object({ b: add(string) })),
    { id: 1, b: '' },
    2,
  ],
  [
    'a variant',
    (add) => pass(taggedUnion('k', { a: add(object({ k: tag('a') })) })),
    { k: 'a' },
    1,
  ],
  ['one of two branches that fit', (add) => array(either(add(numeric), number)), [1, 2], 2],
  ['a default', (add) => array(optional(add(numeric), 1)), [1, 2], 2],
  ['a map', (add) => pass(map(add(numeric), { decoder: (n) => -n, encoder: (n) => -n })), -1, 1],
])('runs each refine and check once a value: %s', (_, define, value, calls) => {
  const seen = vi.fn(() => true);
  encode(
    define((decoder) => decoder.refine(seen, 'No')),
    value,
  );
  expect(seen).toHaveBeenCalledTimes(calls);
  encode(
    define((decoder) => check(decoder, seen)),
    value,
  );
  expect(seen).toHaveBeenCalledTimes(2 * calls);
});

it('runs a check once at each level of a tree', () => {
  const seen = vi.fn(() => true);
  const tree: d.Codec<unknown> = object({ id: numeric, parts: array(d.lazy(() => tree)) }).refine(
    seen,
    'No',
  );
  encode(
    tree,
    nest(99, { id: 0, parts: [] }, (part) => ({ id: 1, parts: [part] })),
  );
  expect(seen).toHaveBeenCalledTimes(100);
});

it('also checks what comes back, where that is another value', () => {
  const seen = vi.fn((amount) => amount > 0);
  expect(encodingFaults(array(cents.refine(seen, 'No')), [1, 0.004])).toEqual(['custom at 1']);
  expect(seen.mock.calls.flat()).toEqual([1, 0.004, 0]);
  const priced = object({ price: cents }).refine(({ price }) => price > 0, 'No');
  expect(encodingFaults(pass(array(priced)), [{ price: 1 }, { price: 0.004 }])).toEqual([
    'custom at 1',
  ]);
});

it('never gives a later step a value that an earlier check refuses', () => {
  const parsed = flatMap(
    string.refine((text) => text.startsWith('['), 'No'),
    {
      decoder: (text, ok) => ok(JSON.parse(text)),
      encoder: (list) => JSON.stringify(list),
    },
  );
  expect(encode(pass(either(parsed, string)), 'text')).toBe('text');
});
