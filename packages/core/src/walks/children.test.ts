import { array, record, tuple, withRest } from '@decant/collections';
import * as d from '@decant/core';
import { number, object, string } from '@decant/core';
import {
  childrenOf,
  compose,
  containsLazy,
  decodersAt,
  leavesOf,
  rebuild,
} from '@decant/core/internal';
import { either, taggedUnion } from '@decant/unions';
import { expect, it } from 'vitest';

const rolesOf = (decoder: d.Decoder<unknown>) =>
  childrenOf(decoder).map(({ role, key }) => key ?? role);

it('gives each child its role', () => {
  expect(rolesOf(withRest(object({ a: d.field(string, { renameFrom: 'A' }) }), number))).toEqual([
    'A',
    'rest',
  ]);
  expect(rolesOf(withRest(tuple(string), number))).toEqual([0, 'rest']);
  expect(rolesOf(record(string, number))).toEqual(['key', 'rest']);
  expect(rolesOf(string.pipe(string))).toEqual(['same', 'converted']);
  expect(rolesOf(d.pojo.pipe(object({})))).toEqual(['same', 'same']);
});

it('finds the decoders at a key through wrappers and unions', () => {
  const union = either(taggedUnion('k', { x: object({ a: string }) }), d.optional(record(number)));
  expect(decodersAt([d.lazy(() => union)], 'a')).toEqual([string, number]);
});

it('finds the children of a kind from a later release, and assumes nothing about their input', () => {
  const child = array(d.lazy(() => string));
  const later = compose([child], (run) => run, { kind: 'later', inner: child } as never);
  expect(childrenOf(later)).toEqual([{ role: 'converted', decoder: child }]);
  expect(containsLazy(later)).toBe(true);
  expect(leavesOf(later)).toEqual([later.node]);
  expect(rebuild(later, () => number).verify(1)).toBe(1);
});

it('rebuilds a decoder only if a child has changed', () => {
  const decoder = object({ a: array(string) });
  expect(rebuild(decoder, (child) => child)).toBe(decoder);
});
