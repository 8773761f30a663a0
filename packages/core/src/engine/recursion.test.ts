import { array, json, jsonObject } from '@decant/collections';
import * as d from '@decant/core';
import { lazy, number, object, optional, string, type Decoder } from '@decant/core';
import { either } from '@decant/unions';
import { expect, it, vi } from 'vitest';
import { faults, nest, throwing } from '../../../../scripts/testing/decoders.js';

/** How many of the objects and arrays in a value stand in it more than once. */
function sharedIn(root: unknown) {
  const all = [root];
  for (const value of all)
    all.push(
      ...Object.values(value as Record<string, unknown>).filter((part) => part instanceof Object),
    );
  return all.length - new Set(all).size;
}

it('gives a callback that decodes its own object again a new result each time', () => {
  const counting = object({}).transform(() => {
    const state = { nested: { count: [0] } };
    return [1, 2, 3].map((count) => ((state.nested.count[0] = count), json.verify(state)));
  });
  expect(either(counting, object({ a: string })).verify({})).toEqual(
    [1, 2, 3].map((count) => ({ nested: { count: [count] } })),
  );
});

it('lets no change of a failed branch into the output of the next', () => {
  const mutate = (value: unknown) => Object.assign((value as { a: object }).a, { changed: true });
  const decoder = either(object({ d: json.transform(mutate), old: string }), object({ d: json }));
  expect(decoder.verify({ d: { a: { b: [] } } })).toEqual({ d: { a: { b: [] } } });
});

it('has no output twice in a result, however often a value is in the input or a default', () => {
  const DEFAULTS = { a: { b: [] } };
  const row = object({ settings: optional(jsonObject, () => jsonObject.verify(DEFAULTS)) });
  expect(
    sharedIn(either(object({ rows: array(row) }), object({})).verify({ rows: [{}, {}] })),
  ).toBe(0);
  const large = Array.from({ length: 2000 }, () => []);
  expect(sharedIn(json.verify([large, large, large]))).toBe(0);
});

it('builds a generic union once a level, where a key or the type of a field tells the branches', () => {
  for (const [first, input] of [
    [{ value: number }, { label: '' }],
    [{ label: number }, { label: '' }],
  ] as const) {
    const tree: () => Decoder<unknown> = vi.fn(() => {
      const kids = () => array(lazy(() => tree()));
      return either(object({ kids: kids(), ...first }), object({ kids: kids(), label: string }));
    });
    const value = nest(300, { kids: [], ...input }, (kid) => ({ kids: [kid], ...input }));
    expect(tree().verify(value)).toEqual(value);
    expect(vi.mocked(tree).mock.calls.length).toBeLessThan(3 * 300);
  }
});

it('asks each check of a recursive union once for a value that it refuses', () => {
  const refuse = vi.fn(() => false);
  const kids = () => object({ kids: array(lazy(() => union)) });
  const union: Decoder<unknown> = either(
    kids().refine(refuse, 'No'),
    kids().refine(refuse, 'No'),
    kids(),
  );
  const value = nest(99, { kids: [] }, (kid) => ({ kids: [kid] }));
  expect(union.verify(value)).toEqual(value);
  expect(refuse).toHaveBeenCalledTimes(200);
});

it('refuses what would take exponential time, and no large input that only repeats itself', () => {
  expect(
    faults(
      json,
      nest(60, [], (inner) => [inner, inner]),
    ),
  ).toEqual([expect.stringMatching(/^too_deep at .*Too complex/)]);
  const shared = Array.from({ length: 2000 }, () => []);
  expect(
    faults(
      lazy(() => lazy(() => json)),
      Array(100).fill(shared),
    ),
  ).toEqual([]);
});

it('keeps only so many of the decoders that a generic definition makes', () => {
  const tree: () => Decoder<unknown> = () =>
    object({ l: optional(lazy(() => tree())), r: optional(lazy(() => tree())) });
  const countKept = ({ node }: Decoder<unknown>): number => {
    if (node.kind === 'object')
      return node.fields.reduce((sum, field) => sum + countKept(field.decoder), 1);
    if (node.kind === 'optional') return countKept(node.inner);
    const target = node.kind === 'lazy' ? node['~resolve']() : undefined;
    return target?.isKept ? countKept(target.decoder) : 0;
  };
  const decoder = tree();
  for (let path = 0; path < 300; path++) {
    let level = 0;
    expect(
      decoder.decode(
        nest(30, {}, (kid) => ({ [((path * 7919 * 7919) >> level++) & 1 ? 'l' : 'r']: kid })),
      ).ok,
    ).toBe(true);
  }
  expect(countKept(decoder)).toBeLessThan(500);
});

it("lets through an application's error that has the name of a full stack", () => {
  const error = Object.assign(new Error('Database is down'), { name: 'InternalError' });
  expect(() => string.refine(throwing(error), 'No').decode('')).toThrow(error);
  expect(faults(string.transform(throwing(error)), '')).toEqual(['custom: Database is down']);
});

it('keeps the path of an issue when a getter of the input decodes too', () => {
  const input = {
    a: 1,
    get b() {
      return d.numeric.verify('1');
    },
  };
  expect(faults(object({ a: number, b: string }), input)).toEqual(['type at b: Must be string']);
});
