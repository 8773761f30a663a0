import { refineAsync } from '@decant/async';
import { array, json, record, tuple, withRest } from '@decant/collections';
import * as core from '@decant/core';
import { fromText } from '@decant/io';
import { either, intersection, oneOf, taggedUnion } from '@decant/unions';
import { afterEach, describe, expect, test, vi } from 'vitest';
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

test('checks the rest of an object and of a tuple, and a prefault', () => {
  const named = withRest(object({ name: string }), number);
  expectVerdicts(named, [{ name: 'a' }, { name: 'a', age: 1 }], [{ name: 'a', age: '' }, {}]);
  expectVerdicts(withRest(tuple(string), number), [['a'], ['a', 1, 2]], [[], [1], ['a', 1, '']]);
  expectVerdicts(object({ n: core.prefault(core.min(1), 1) }), [{}, { n: 2 }], [{ n: 0 }]);
  expectVerdicts(object({ n: core.prefault(core.min(1), 0) }), [{ n: 2 }], [{}]);
});

describe('is false for what the decoder accepts, but the narrowed type lacks', () => {
  function expectNarrower(decoder: core.Decoder<unknown>, inType: unknown[], outside: unknown[]) {
    expect([...inType, ...outside].filter((input) => !decoder.decode(input).ok)).toEqual([]);
    expect([...inType, ...outside].filter(toGuard(decoder))).toEqual(inType);
  }
  const text = 'https://example.com/';
  const address = new URL(text);

  test('a URL, at any depth', () => {
    expectNarrower(core.httpsUrl, [text], [address]);
    const list: core.Decoder<unknown> = object({ to: core.url, next: optional(lazy(() => list)) });
    expectNarrower(list, [{ to: text, next: { to: text } }], [{ to: text, next: { to: address } }]);
  });

  test('but not a URL that the type has, or that a step has made', () => {
    expectNarrower(either(core.url, core.instanceOf(URL)), [text, address], []);
    expectNarrower(core.url.pipe(core.url), [text], [address]);
    expectNarrower(
      core.prep(() => address, core.url),
      [1],
      [],
    );
  });

  test('a form that is not an object of the declared shape', () => {
    const form = fromText(
      object({ page: number, tags: array(string), on: core.boolean, at: object({ x: number }) }),
    );
    const at = { x: '1' };
    expectNarrower(
      form,
      [
        { page: '2', at },
        { page: 2, tags: 'a', on: 'on', at },
        { page: '2', tags: ['a'], at },
      ],
      [new URLSearchParams('page=2&at.x=1'), { page: '2', 'at.x': '1' }, { page: ['2'], at }],
    );
    expect(toGuard(form)({ page: 'two', at })).toBe(false);
  });

  test('but not a tag, a null or a branch as text', () => {
    const variants = [
      object({ v: constant(1), n: core.nullable(number) }),
      object({ v: constant(2) }),
    ];
    const inputs = [{ v: '1', n: '' }, { v: 1, n: null }, { v: '2' }];
    expectNarrower(fromText(taggedUnion('v', variants)), inputs, [new URLSearchParams('v=2')]);
    expectNarrower(fromText(either(...variants)), inputs, [new URLSearchParams('v=2')]);
  });
});
