import { array, json } from '@decant/collections';
import { define, lazy, number, object, optional, recursive, type Decoder } from '@decant/core';
import { either } from '@decant/unions';
import { expect, it, vi } from 'vitest';
import { faults, nest, throwing } from '../../../../scripts/testing/decoders.js';

function lists(maxDepth?: number) {
  const list: Decoder<unknown> = lazy(() => array(list), { maxDepth });
  return list;
}
const codes = (decoder: Decoder<unknown>, input: unknown) =>
  decoder.decode(input).error?.issues.map(({ code }) => code);

it('builds its decoder once, when first used', () => {
  const make = vi.fn(() => number);
  const decoder = recursive(make);
  expect(make).not.toHaveBeenCalled();
  expect([1, 'a', 2].map(decoder.value)).toEqual([1, undefined, 2]);
  expect(make).toHaveBeenCalledOnce();
});

it.each([
  [undefined, 1000],
  [1, 1],
  [3, 3],
  [1200, 1200],
])('with a maxDepth of %s takes %i steps', (maxDepth, steps) => {
  expect(codes(lists(maxDepth), nest(steps - 1, []))).toBeUndefined();
  expect(codes(lists(maxDepth), nest(steps, []))).toEqual(['too_deep']);
});

it('counts depth and not breadth, and says where it stopped', () => {
  expect(
    faults(
      lists(2),
      Array.from({ length: 5000 }, () => []),
    ),
  ).toEqual([]);
  expect(faults(lists(2), [[], [[], []], [[]]])).toEqual(['too_deep at 1.0: Nested too deeply']);
});

it('gives one issue for a cycle, which no branch or description replaces', () => {
  const cycle: unknown[] = [];
  cycle.push([cycle, cycle], cycle);
  expect(codes(lists(), cycle)).toEqual(['too_deep']);
  expect(codes(either(lists().describe('No'), array(lists())), cycle)).toEqual(['too_deep']);
});

it('takes neither a shared value nor a cycle that it does not follow for a fault', () => {
  const shared = [[]];
  expect(lists().verify([shared, [shared]])).toEqual([[[]], [[[]]]]);
  const node: Decoder<unknown> = lazy(() => object({ child: optional(node) }));
  const parent = { child: {} };
  parent.child = { parent };
  expect(node.verify(parent)).toEqual({ child: {} });
});

it('keeps its count when a decode in a callback meets a getter that throws', () => {
  const node: Decoder<unknown> = lazy(() => object({ a: node }));
  const broken = { a: Object.defineProperty({}, 'a', { get: throwing(new Error('No')) }) };
  const outer = lazy(() => array(define((input, ok) => ok(codes(node, input)))), { maxDepth: 3 });
  expect(outer.verify([broken, broken, broken])).toEqual([['custom'], ['custom'], ['custom']]);
});

it('counts the depth of a shared value wherever it is', () => {
  const wide = Array.from({ length: 2000 }, () => []);
  const shared = [nest(598, []), ...wide];
  const around = [shared, ...wide];
  for (const decoder of [lists(), json]) {
    expect(codes(decoder, [shared, nest(399, shared)])).toBeUndefined();
    expect(codes(decoder, [shared, nest(400, shared)])).toEqual(['too_deep']);
    expect(codes(decoder, [shared, around, nest(398, around)])).toBeUndefined();
    expect(codes(decoder, [shared, around, nest(399, around)])).toEqual(['too_deep']);
  }
});

it('reuses the work of a branch right up to the limit, and at another depth', () => {
  const seen = vi.fn(() => false);
  const twice = () => either(number, array(node).refine(seen, 'No'), array(node));
  let node: Decoder<unknown> = lazy(twice, { maxDepth: 20 });
  expect(codes(node, nest(20, 1))).toBeUndefined();
  expect(seen.mock.calls.length).toBeLessThanOrEqual(40);

  seen.mockClear();
  node = lazy(() => either(number, array(node).refine(seen, 'No'), array(lazy(() => node))));
  expect(codes(node, nest(101, 1))).toBeUndefined();
  expect(seen.mock.calls.length).toBeLessThanOrEqual(202);
});

it('remembers nothing from one decode to the next', () => {
  const broken: Decoder<unknown> = lazy(
    () => either(array(broken), define(throwing(new Error('Bug')))),
    { maxDepth: 9 },
  );
  expect(() => broken.decode(nest(5, 1))).toThrow('Bug');
  const list = lists();
  const leaf: unknown[] = [];
  const input = nest(999, leaf);
  expect(codes(either(list, list), input)).toBeUndefined();
  leaf.push(1);
  expect(list.decode(input).ok).toBe(false);
});

it('finds a cycle of any length within three times the steps to its first repeat', () => {
  for (const lead of [0, 1, 2, 5, 8, 130]) {
    for (const length of [1, 2, 3, 9, 150]) {
      const last: unknown[] = [[[[]]]];
      const start = nest(length - 1, last);
      last.push(start);
      const [issue, ...others] = lists().decode(nest(lead, start)).error!.issues;
      expect([issue!.message, others]).toEqual(['Must not contain itself', []]);
      expect(issue!.path.length).toBeGreaterThanOrEqual(lead + length);
      expect(issue!.path.length).toBeLessThanOrEqual(3 * (lead + length));
    }
  }
});

it('takes no value of an earlier branch for a cycle, at whatever depth both are', () => {
  const shared = nest(3, []);
  const input = Array.from({ length: 20 }, (_, depth) => nest(depth, shared));
  expect(lists().verify([...input, ...input])).toEqual([...input, ...input]);
});
