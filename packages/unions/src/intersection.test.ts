import { encode } from '@decant/codec';
import { array, record } from '@decant/collections';
import * as d from '@decant/core';
import { constant, exact, field, inexact, number, numeric, object, string } from '@decant/core';
import { formatInline } from '@decant/format';
import { either, intersection, taggedUnion } from '@decant/unions';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../scripts/testing/decoders.js';

it('accepts what all members accept', () => {
  expectSorted(intersection(d.startsWith('a'), d.endsWith('z'), string), ['az'], ['a', 'z', 1]);
});

it('merges outputs at any depth', () => {
  const of = (key: string) => object({ at: d.isoDate, rows: array(object({ [key]: numeric })) });
  const input = { at: '1970-01-01T00:00:00.000Z', rows: [{ a: '1', b: '2' }] };
  const both = intersection(of('a'), of('b'));
  expect(both.verify(input)).toEqual({ at: new Date(0), rows: [{ a: 1, b: 2 }] });
  expect(encode(both, both.verify(input))).toEqual(input);
});

it('refuses two different outputs for one key', () => {
  const clash = intersection(
    object({ a: object({ b: numeric }) }),
    object({ a: object({ b: string }) }),
  );
  expect(faults(clash, { a: { b: '1' } })).toEqual([
    expect.stringMatching(/^custom at a\.b: .*different outputs/),
  ]);
  class Point {}
  expect(
    intersection(
      object({}).transform(() => new Point()),
      object({ a: string }),
    ).decode({ a: '' }).ok,
  ).toBe(false);
});

it('reports the issues of all members, each once', () => {
  const both = intersection(
    object({ a: string, n: object({ x: number }) }),
    object({ a: string, b: string, n: object({ y: number }) }),
  );
  const input = { a: 1, n: { x: '', y: '' } };
  expect(faults(both, input)).toEqual([
    'type at a: Must be string',
    'type at n.x: Must be number',
    'type at n.y: Must be number',
    "missing_key at b: Missing key: 'b'",
  ]);
  expect(formatInline(both.decode(input).error!).match(/Must be number/g)).toHaveLength(2);
  expect(faults(both, 1)).toEqual(['type: Must be an object']);
});

it('lets exact objects know the keys of the other members, through wrappers and unions', () => {
  const id = exact({ id: field(number, { renameFrom: 'ID' }) });
  const a = exact({ k: constant('a') });
  for (const other of [
    a,
    d.lazy(() => a),
    a.refine(Boolean, 'No'),
    either(a, exact({ j: number })),
    taggedUnion('k', [a]),
    intersection(a, exact({})),
  ]) {
    const both = intersection(id, other as typeof a);
    expect(both.verify({ ID: 1, k: 'a' })).toEqual({ id: 1, k: 'a' });
    expect(encode(both, { id: 1, k: 'a' })).toEqual({ ID: 1, k: 'a' });
    expect(faults(both, { ID: 1, k: 'a', z: 1 })[0]).toBe(
      "unknown_key at z: Unexpected extra keys: 'z'",
    );
  }
  expect(id.decode({ ID: 1, k: 'a' }).ok).toBe(false);
});

it('keeps no unchecked key in the place of a field of another member', () => {
  const both = intersection(
    inexact({}),
    object({ n: field(numeric, { renameFrom: 'N', optional: true }) }),
  );
  expect(both.verify({ N: '1', z: 1 })).toEqual({ n: 1, z: 1 });
  expect(faults(both, { n: 'x' })).toEqual(["unknown_key at n: Unexpected extra keys: 'n'"]);
  const hostile: unknown = JSON.parse('{"__proto__":{"admin":true}}');
  expect(faults(intersection(d.pojo, object({})), hostile)).toEqual([
    'unsafe_key at __proto__: Unsafe key',
  ]);
});

it('joins a record with the fields that it must have', () => {
  expectSorted(
    intersection(record(number), object({ a: number })),
    [{ a: 1, b: 2 }],
    [{ b: 2 }, { a: 1, b: '' }],
  );
});

it('throws for a bad definition', () => {
  expect(() => (intersection as () => unknown)()).toThrow('at least one');
  expect(() => intersection(string, {} as never)).toThrow('Member 1 of intersection()');
});
