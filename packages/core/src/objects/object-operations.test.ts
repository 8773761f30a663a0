import { exact, extend, field, fields, inexact, meta, number, object } from '@decant/core';
import { omit, optional, partial, pick, string } from '@decant/core';
import { expect, it } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';

const shape = { id: field(number, { renameFrom: 'ID' }), name: optional(string, 'none') };
const user = object(shape);

it('picks and omits by name, and leaves the source as it is', () => {
  expect(pick(user, ['id']).verify({ ID: 1, name: 0 })).toEqual({ id: 1 });
  expect(omit(meta(user, {}), ['id']).verify({ ID: '' })).toEqual({ name: 'none' });
  expect(Object.keys(user.shape)).toEqual(['id', 'name']);
});

it('makes a patch: renames stay, and defaults do not fill absent keys', () => {
  expect(partial(user).verify({})).toStrictEqual({});
  expect(partial(user).verify({ ID: 1 })).toStrictEqual({ id: 1 });
  expect(faults(partial(user), { ID: '' })).toEqual(['type at ID: Must be number']);
});

it('adds fields, and replaces those of the same name in their place', () => {
  const output = extend(user, { age: number, id: string }).verify({ age: 3, id: 'a' });
  expect(JSON.stringify(output)).toBe('{"id":"a","name":"none","age":3}');
});

it.each([
  ['object', object(shape), { id: 1, name: 'a' }],
  ['inexact', inexact(shape), { id: 1, name: 'a', z: 0 }],
  ['exact', exact(shape), undefined],
  ['strict fields', fields(shape, { allowExtraFields: false }), undefined],
])('keeps the way of %s with other keys', (_, source, output) => {
  const decoder = source as typeof user;
  const made = [
    pick(decoder, ['id', 'name']),
    omit(decoder, []),
    partial(decoder),
    extend(decoder, {}),
  ];
  expect(made.map((each) => each.value({ ID: 1, name: 'a', z: 0 }))).toEqual(Array(4).fill(output));
});

it('requires the keys that are added to fields', () => {
  expect(faults(extend(fields({}), { a: optional(string) }), {})).toEqual([
    "missing_key at a: Missing key: 'a'",
  ]);
});
