import { encode } from '@decant/codec';
import { array, jsonObject, record } from '@decant/collections';
import * as d from '@decant/core';
import { constant, exact, field, inexact, number, numeric, object, string } from '@decant/core';
import { formatInline } from '@decant/format';
import { fromText, jsonText } from '@decant/io';
import { either, intersection, taggedUnion } from '@decant/unions';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../../scripts/testing/decoders.js';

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

const [text, at] = ['1970-01-01T00:00:00.000Z', new Date(0)];

it.each([record(d.unknown), d.pojo, d.unknown, d.optional(jsonObject), inexact({})])(
  'lets a decoded value win over one that was only passed on: %#',
  (passing) => {
    const dated = object({ at: d.isoDate });
    for (const both of [intersection(dated, passing), intersection(passing, dated)]) {
      expect(both.verify({ at: text, z: 1 })).toEqual({ at, z: 1 });
    }
  },
);

it('joins two inexact objects under one key, and encodes them', () => {
  const both = intersection(
    object({ p: inexact({ a: d.isoDate }) }),
    object({ p: inexact({ b: numeric }) }),
  );
  expect(both.verify({ p: { a: text, b: '1', c: 2 } })).toEqual({ p: { a: at, b: 1, c: 2 } });
  expect(encode(both, { p: { a: at, b: 1, c: 2 } })).toEqual({ p: { a: text, b: '1', c: 2 } });
});

it('still refuses two decoded values that differ, beside one that was passed on', () => {
  const three = intersection(d.pojo, object({ a: numeric }), object({ a: string }));
  expect(faults(three, { a: '1' })[0]).toMatch(/different outputs/);
  const keys = intersection(
    object({ a: string }),
    object({ a: field(string, { renameFrom: 'b' }) }),
  );
  expect(faults(keys, { a: '1', b: '2' })[0]).toMatch(/different outputs/);
});

it('takes a declared key for no invalid key of a record', () => {
  const both = intersection(
    object({ id: number, 'x-a': d.unknown }),
    record(d.startsWith('x-'), string),
  );
  const input = { id: 1, 'x-a': 'a', 'x-team': 'b' };
  expect(both.verify(input)).toEqual(input);
  expect(encode(both, input as never)).toEqual(input);
  expect(faults(both, { ...input, 'x-a': 1, team: 'b' })).toEqual([
    'type at x-a: Must be string',
    expect.stringMatching(/^invalid_key at team/),
  ]);
});

it('lets exact objects know each other through fromText', () => {
  const both = intersection(fromText(exact({ a: number })), fromText(exact({ b: number })));
  expect(both.verify({ a: '1', b: '2' })).toEqual({ a: 1, b: 2 });
  expect(both.decode({ a: '1', b: '2', c: '3' }).ok).toBe(false);
});

it('decodes a field that the members share once', () => {
  class Money {}
  let count = 0;
  const base = object({
    price: number.transform(() => new Money()),
    id: d.optional(number, () => ++count),
  });
  const [a, b] = [d.extend(base, { a: string }), d.extend(base, { b: string })];
  const input = { price: 1, a: '', b: '' };
  expect(intersection(a, b).verify(input)).toEqual({ ...input, price: new Money(), id: 1 });
  expect(
    intersection(
      a,
      b.refine(({ id }) => id === 2, 'No'),
    ).verify(input).id,
  ).toBe(2);
  expect(count).toBe(2);
  expect(
    intersection(
      d.check(a, () => {}),
      either(b, string),
    ).verify(input).price,
  ).toBeInstanceOf(Money);
});

it('decodes a long chain whose members share the recursive field', () => {
  const base = object({ next: d.optional(d.lazy((): d.Decoder<unknown> => node)) });
  const node = intersection(d.extend(base, { a: number }), d.extend(base, { b: number }));
  let chain: object = { a: 1, b: 2 };
  for (let length = 1; length < 200; length++) chain = { next: chain, a: 1, b: 2 };
  expect(node.verify(chain)).toEqual(chain);
  expect(encode(node as d.Codec<unknown>, chain)).toEqual(chain);
});

it('keeps the order of keys and issues when a later member has a check', () => {
  const both = intersection(
    object({ a: string, n: number }),
    d.check(object({ a: string }), () => {}),
  );
  expect(Object.keys(both.verify({ a: '', n: 1 }))).toEqual(['a', 'n']);
  expect(both.decode({}).error?.issues.map(({ path }) => path[0])).toEqual(['a', 'n']);
});

it('tells what was passed on by the branch that has run', () => {
  const union = either(object({ k: constant(1), a: d.isoDate }), inexact({ k: constant(2) }));
  expect(intersection(union, record(d.unknown)).verify({ k: 1, a: text })).toEqual({ k: 1, a: at });
  const parsed = object({ a: jsonText(d.unknown) });
  expect(intersection(parsed, record(d.unknown)).verify({ a: '[1]' })).toEqual({ a: [1] });
  expect(faults(intersection(parsed, object({ a: string })), { a: '[1]' })[0]).toMatch(
    /different outputs/,
  );
});

it('lets no record put a value in the place of a renamed field', () => {
  const both = intersection(
    object({ madeAt: field(d.optional(d.isoDate), { renameFrom: 'made_at' }) }),
    record(d.unknown),
  );
  expect(both.verify({ madeAt: 'text', z: 1 })).toEqual({ z: 1 });
  expect(encode(both, { madeAt: at, z: 1 })).toEqual({ made_at: text, z: 1 });
});
