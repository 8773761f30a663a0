import { refineAsync } from '@decant/async';
import { array, json, record, tuple } from '@decant/collections';
import * as core from '@decant/core';
import { either, intersection, oneOf, taggedUnion } from '@decant/unions';
import { afterEach, expect, test, vi } from 'vitest';
import { toGuard } from './index.js';

const { constant, exact, field, inexact, lazy, number, object, optional, string, unknown } = core;

function expectVerdicts(decoder: core.Decoder<unknown>, good: unknown[], bad: unknown[]) {
  const inputs = [...good, ...bad];
  const expected = [...good.map(() => true), ...bad.map(() => false)];
  expect(inputs.map((input) => decoder.decode(input).ok)).toEqual(expected);
  expect(inputs.map(toGuard(decoder))).toEqual(expected);
}

const nested = (levels: number) =>
  Array.from({ length: levels }).reduce((next) => ({ next }), {}) as object;

afterEach(() => {
  vi.unstubAllGlobals();
});

test('minds extra, renamed and unsafe keys', () => {
  const unsafe: unknown = JSON.parse('{ "__proto__": 1 }');
  expectVerdicts(exact({ a: optional(number) }), [{}, Object.create({ b: 1 })], [{ b: 1 }]);
  const renaming = inexact({ a: field(optional(number), { renameFrom: 'b' }) });
  expectVerdicts(renaming, [{ b: 1, c: 1 }], [{ a: 1 }, unsafe]);
  expectVerdicts(record(oneOf(['a']), number), [{ a: 1 }], [{ b: 1 }, { a: '' }, unsafe, []]);
  expectVerdicts(record(core.lowercased(string), number), [{ A: 1 }], [{ A: 1, a: 1 }]);
});

test('builds the outputs that a verdict depends on', () => {
  const range = core.check(object({ from: core.numeric, to: number }), ({ from, to }, report) => {
    if (from > to) report('Must not be later');
  });
  expectVerdicts(array(range), [[{ from: '9', to: 10 }]], [[{ from: '11', to: 10 }]]);
  const both = intersection(object({ a: string }), object({ a: core.trimmed(string) }));
  expectVerdicts(both, [{ a: 'x' }], [{ a: ' x' }]);
});

test('gives otherwise the unknown tags alone', () => {
  const otherwise = object({ k: string, id: number });
  const decoder = taggedUnion('k', [object({ k: oneOf(['a', 'b']), n: number })], { otherwise });
  const good = [
    { k: 'b', n: 1 },
    { k: 'c', id: 1 },
  ];
  expectVerdicts(decoder, good, [{ k: 'a', id: 1 }, { k: 'c' }, {}]);
});

test('has the limits of recursion', () => {
  const list: core.Decoder<unknown> = object({ next: optional(lazy(() => list)) });
  const circular = { next: {} };
  circular.next = circular;
  expectVerdicts(list, [nested(1000)], [nested(1001), circular]);
  expectVerdicts(tuple(json), [[nested(900)]], [[nested(1001)], [circular]]);
  const tree: core.Decoder<unknown> = array(lazy(() => tree));
  const doubling = Array.from({ length: 40 }).reduce((half) => [half, half], []);
  expectVerdicts(tree, [[[], []]], [doubling]);
});

test('takes a getter that throws as decode does', () => {
  const input = {
    a: 1,
    get b() {
      throw new Error('Unreadable');
    },
  };
  expectVerdicts(object({ b: unknown }), [], [input]);
  expectVerdicts(either(object({ a: string, b: unknown }), object({})), [{}], [input]);
  expectVerdicts(either(object({ a: constant(2), b: unknown }), object({})), [input], []);
});

test('lets a bug in a callback through, and refuses an async step', () => {
  const buggy = string.refine(() => JSON.parse('') === 1, 'Never');
  expect(() => toGuard(array(buggy))([''])).toThrow(SyntaxError);
  const name = refineAsync(string, () => Promise.resolve(true), 'Is taken');
  expect(() => toGuard(object({ id: number, name }))({ name: '' })).toThrow('decodeAsync');
  expect(() => toGuard(lazy(() => name))('')).toThrow('decodeAsync');
});

test('decodes where generating code is forbidden', () => {
  vi.stubGlobal('Function', function refuse() {
    throw new EvalError('Not on this page');
  });
  expectVerdicts(object({ id: number }), [{ id: 1 }], [{}]);
});
