import { array } from '@decant/collections';
import { nullable, nullish, nullOr, number, object, optional } from '@decant/core';
import { string, undefinedOr, unknown } from '@decant/core';
import { expect, it, vi } from 'vitest';
import { bare, expectSorted, faults } from '../../../../scripts/testing/decoders.js';

const wrappers = [
  ['optional', optional, [undefined], [null]],
  ['undefinedOr', undefinedOr, [undefined], [null]],
  ['nullable', nullable, [null], [undefined]],
  ['nullOr', nullOr, [null], [undefined]],
  ['nullish', nullish, [null, undefined], []],
] as [string, typeof nullOr, unknown[], unknown[]][];

it.each(wrappers)('%s accepts its own absent values', (_, wrap, good, bad) => {
  expectSorted(wrap(string), ['', ...good], [0, false, ...bad]);
});

it.each(wrappers)('%s reports the inner issue at its path', (_, wrap) => {
  expect(faults(object({ u: wrap(object({ n: number })) }), { u: { n: 'x' } })).toEqual([
    'type at u.n: Must be number',
  ]);
});

it('replaces only what its own wrapper accepts', () => {
  const inputs = [undefined, null, ''];
  expect(inputs.map(optional(nullable(string), 'x').value)).toEqual(['x', null, '']);
  expect(inputs.map(nullable(optional(string), 'x').value)).toEqual([undefined, 'x', '']);
  expect(inputs.map(nullish(string, 0).value)).toEqual([0, 0, '']);
  expect(nullable(string, undefined).decode(null)).toEqual({ ok: true, value: undefined });
  expect(optional(string, 'x').decode(1).ok).toBe(false);
});

it('gives a fresh default at every decode', () => {
  const decoder = optional(array(string), [] as string[]);
  decoder.verify(undefined).push('a');
  expect(decoder.verify(undefined)).toEqual([]);
});

it.each([
  [{ a: [1] }],
  [new Map([['a', 1]])],
  [new Set([1])],
  [new Date(0)],
  [bare({ a: 1 })],
  [{ constructor: 'a' }],
  [new URL('https://example.com')],
])('copies %o deep inside a default', (value) => {
  const decoder = optional(unknown, { list: [value] });
  const [copy] = (decoder.verify(undefined) as { list: unknown[] }).list;
  expect(copy).toEqual(value);
  expect(copy).not.toBe(value);
});

it('calls a function for each default, and only then', () => {
  const make = vi.fn(() => 'made');
  expect([undefined, 'a', 1, undefined].map(optional(string, make).value)).toEqual([
    'made',
    'a',
    undefined,
    'made',
  ]);
  expect(make.mock.calls).toEqual([[], []]);
});
