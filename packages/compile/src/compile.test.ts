import { encode } from '@decant/codec';
import { array, record, tuple, withRest } from '@decant/collections';
import * as core from '@decant/core';
import { either, oneOf, tag, taggedUnion } from '@decant/unions';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { compile, toGuard } from './index.js';

const { constant, exact, field, fields, isoDate, lazy, number, object, optional, string } = core;

function expectAlike(decoder: core.Decoder<unknown>, inputs: unknown[]) {
  const compiled = compile(decoder, { strict: true });
  for (const input of inputs) {
    const [actual, expected] = [compiled.decode(input), decoder.decode(input)];
    expect(actual.value).toStrictEqual(expected.value);
    expect(Object.keys(Object(actual.value) as object)).toEqual(
      Object.keys(Object(expected.value) as object),
    );
    expect(actual.error?.issues).toEqual(expected.error?.issues);
  }
}

function lookingPlain(): unknown[] {
  const args = (function (this: void) {
    return arguments;
  })();
  return [args, Math, Object.assign([], { constructor: Object }), Object.create(null)];
}

function forbidCode() {
  vi.stubGlobal('Function', function refuse() {
    throw new EvalError('Not on this page');
  });
}

afterEach(() => {
  vi.unstubAllGlobals();
});

test('keeps any key and constant as data', () => {
  for (const text of [
    '"',
    "'",
    '\\',
    '`${x}`',
    '\u2028',
    '\n',
    '*/',
    '"]; throw 1; //',
    '\ud800',
    'é😀\x7f',
    '',
  ]) {
    const shape = {
      [text]: constant(text),
      other: field(optional(string, text), { renameFrom: `${text}!` }),
    };
    const inputs = [{ [text]: text }, { [text]: 1, extra: 1 }, {}];
    expect(compile(exact(shape)).verify(inputs[0])).toEqual({ [text]: text, other: text });
    expectAlike(exact(shape), inputs);
    expectAlike(taggedUnion(text, { [text]: object(shape) }), inputs);
  }
});

test('tells odd constants apart as the decoder does', () => {
  const odd = [0, -0, NaN, 1n, Infinity, -1, undefined, null, Symbol('s')];
  const inputs = [{}, ...odd.map((k) => ({ k }))];
  for (const value of odd) {
    expectAlike(object({ k: constant(value) }), inputs);
    expectAlike(fields({ k: oneOf([value, 'a']) }), inputs);
    expectAlike(taggedUnion('k', [{ k: tag('a', { renameTagFrom: value }) }]), inputs);
  }
});

test('keeps the declared key order, however many keys are optional', () => {
  for (const size of [2, 5, 12]) {
    const keys = Array.from({ length: size }, (_, at) => `k${at}`);
    const decoder = object({
      ...Object.fromEntries(keys.map((key) => [key, optional(number)])),
      z: number,
    });
    const inputs = [1, 2, 3].map((step) => ({
      z: 1,
      ...Object.fromEntries(keys.filter((_, at) => at % step === 0).map((key) => [key, 1])),
    }));
    expectAlike(decoder, inputs);
  }
});

test('finds each of many variants', () => {
  const tags = Array.from({ length: 50 }, (_, at) => at);
  const decoder = taggedUnion(
    'k',
    Object.fromEntries(tags.map((k) => [k, object({ k: constant(k) })])),
  );
  expect(tags.map((k) => compile(decoder).verify({ k }))).toEqual(tags.map((k) => ({ k })));
  expectAlike(decoder, [{ k: '3' }, { k: 50 }, [], null]);
});

test('runs each callback once and in order, also on failure', () => {
  const calls: unknown[] = [];
  const seen = number.refine((value) => calls.push(value) > 0 && value !== 2, 'Two');
  const decoder = compile(object({ a: seen, b: array(seen), c: record(either(string, seen)) }));
  expect(decoder.decode({ a: 1, b: [2, 3], c: { d: 4 } }).error?.issues).toHaveLength(1);
  expect(calls).toEqual([1, 2, 3, 4]);
});

test('fails if a value was wrong when it was read, though it is right later', () => {
  const values = [1, 'a', 'a'];
  const input = {
    a: 'a',
    get b() {
      return values.shift();
    },
  };
  expect(compile(object({ a: string, b: string })).decode(input).ok).toBe(false);
});

test('takes a key that Object.prototype gains later as absent', () => {
  const decoder = compile(object({ admin: optional(string) }));
  const union = compile(taggedUnion('admin', { yes: object({}) }));
  Object.assign(Object.prototype, { admin: 'yes' });
  let results;
  try {
    results = [Object.keys(decoder.verify({})), union.decode({}).ok];
  } finally {
    Reflect.deleteProperty(Object.prototype, 'admin');
  }
  expect(results).toEqual([[], false]);
});

test('refuses the objects that only look plain', () => {
  expectAlike(object({}), lookingPlain());
});

test('works with encode, the object operations and as a child', () => {
  const event = compile(object({ at: field(isoDate, { renameFrom: 'on' }), id: number }));
  const wire = { on: '1970-01-01T00:00:00.000Z', id: 1 };
  expect(encode(array(event), array(event).verify([wire]))).toEqual([wire]);
  expect(encode(event, event.verify(wire))).toEqual(wire);
  expect(core.pick(event, ['id']).verify(wire)).toEqual({ id: 1 });
});

test('compiles a decoder that refers to its compiled self', () => {
  const list: core.Decoder<unknown> = compile(object({ next: optional(lazy(() => list)) }));
  expect(list.verify({ next: { next: {} } })).toEqual({ next: { next: {} } });
});

test('goes on after a failure in a tuple that is compiled twice', () => {
  const pair: core.Decoder<unknown> = compile(tuple(optional(lazy(() => pair)), number));
  const { error } = pair.decode([[[undefined, 'x'], 2], 3]);
  expect(error?.issues.map(({ path }) => path)).toEqual([[0, 0, 1]]);
});

test('stops generating code for a definition that is new at every level', () => {
  const list = (): core.Decoder<unknown> => object({ next: optional(lazy(list)) });
  const generate = vi.spyOn(globalThis, 'Function');
  const input = Array.from({ length: 500 }).reduce((next) => ({ next }), {});
  expect(compile(list()).decode(input).ok).toBe(true);
  expect(generate.mock.calls.length).toBeLessThan(200);
  generate.mockRestore();
});

test('returns the decoder where generating code is forbidden, or says why with strict', () => {
  const decoder = object({ id: number });
  forbidCode();
  expect(compile(decoder)).toBe(decoder);
  expect(() => compile(decoder, { strict: true })).toThrow(/forbidden here: Not on this page/);
});

test('still decodes and encodes if generating code is forbidden after compiling', () => {
  const decoder = compile(array(lazy(() => object({ id: number }))));
  forbidCode();
  expect(encode(decoder, decoder.verify([{ id: 1 }]))).toEqual([{ id: 1 }]);
});

test.each([80, 1000])('takes the depth that the decoder does, with %i optional fields', (size) => {
  const keys = Array.from({ length: size }, (_, at) => [`k${at}`, optional(string)] as const);
  const list: core.Decoder<unknown> = object({
    ...Object.fromEntries(keys),
    next: optional(lazy(() => list)),
  });
  const nested = (levels: number, last: object) =>
    Array.from({ length: levels }).reduce((next) => ({ next }), last);
  const compiled = compile(list);
  expect(compiled.decode(nested(1000, {})).ok).toBe(true);
  for (const input of [nested(1000, { k0: 1 }), nested(1001, {})]) {
    expect(compiled.decode(input).error?.issues).toEqual(list.decode(input).error?.issues);
  }
});

test('tries the branches of an either that the decoder tries, each once', () => {
  const calls: unknown[] = [];
  const seen = (name: string) => number.refine((n) => calls.push(name) > 0 && n > 0, 'Low');
  const decoder = compile(
    either(
      string,
      object({ n: seen('a'), k: constant('a') }),
      object({ n: seen('b'), k: optional(oneOf(['b', 'c'])) }),
      object({ n: seen('any') }),
    ),
  );
  expect(decoder.decode({ k: 'c', n: 0 }).ok).toBe(false);
  expect(calls).toEqual(['b', 'any']);
});

test.each([1, 300])('decodes alike once it has seen inputs of %i layouts', (layouts) => {
  const keys = Array.from({ length: 10 }, (_, at) => `k${at}`);
  const decoder = object(Object.fromEntries(keys.map((key) => [key, optional(number)])));
  const usual = Array.from({ length: 500 }, (_, at) =>
    Object.fromEntries(keys.filter((_, bit) => (at % layouts) & (1 << bit)).map((key) => [key, 1])),
  );
  const inputs = [...usual, ...lookingPlain(), { k1: '' }, Object.create({ k2: 1 }), new Date(0)];
  expectAlike(decoder, inputs);
  expect(inputs.map(toGuard(decoder))).toEqual(inputs.map((input) => decoder.decode(input).ok));
});

test('can be called again by a getter of its input, and by a function that words its issue', () => {
  const name = core.withMessages(string, { type: () => `Not ${decoder.verify({ b: 'x' }).b}` });
  const decoder: core.Decoder<{ b: string }> = compile(object({ a: optional(number), b: name }));
  const input = {
    get a() {
      return decoder.decode(null).ok;
    },
    b: 1,
  };
  expect(decoder.decode(input).error?.issues).toMatchObject([
    { path: ['a'] },
    { message: 'Not x' },
  ]);
});

test('notes a secret that only the decode can find', () => {
  const pin = compile(object({ pin: core.secret(string) }));
  const outer = object({ card: core.unknown.transform((card) => pin.verify(card)), id: number });
  expect(() => outer.verify({ card: { pin: '4711' }, id: '4711' })).toThrow(/^(?![^]*4711)/);
});

test('goes on after a bad key or value of a record', () => {
  const unsafe: unknown = JSON.parse('{ "a": 1, "__proto__": 1, "b": "" }');
  const inputs = [{ a: 1, b: '', c: 2, d: null }, unsafe, Object.create({ a: '' }), [], { b: 1 }];
  expectAlike(record(number), inputs);
  expectAlike(record(oneOf(['a', 'b']), number), inputs);
});

test('decodes the rest of an object and of a tuple', () => {
  const renamed = field(optional(string), { renameFrom: 'b' });
  const unsafe: unknown = JSON.parse('{ "__proto__": 1 }');
  const objects = [{}, { b: 'x', c: '1' }, { b: 1, c: 1, d: 'x' }, { a: '1' }, unsafe];
  expectAlike(withRest(object({ a: renamed }), core.numeric), objects);
  expectAlike(core.inexact({ a: renamed }), [...objects, Object.create({ c: 1 })]);
  expectAlike(withRest(tuple(string), core.numeric), [[], ['a'], ['a', '1', '2'], [1, '1', 2, 3]]);
});

test('reads a proxy with only a get trap as the decoder does, whatever it has seen before', () => {
  const keys = Array.from({ length: 8 }, (_, at) => `k${at}`);
  const shape = Object.fromEntries(keys.map((key) => [key, optional(string)]));
  const values = new Map<unknown, string>(Object.entries({ q: 'a', k1: 'b' }));
  const proxy = new Proxy({}, { get: (_, key) => values.get(key) });
  const others = Array.from({ length: 256 }, (_, at) => ({
    q: 'a',
    ...Object.fromEntries(keys.filter((_, bit) => at & (1 << bit)).map((key) => [key, 'b'])),
  }));
  const decoder = object({ q: string, ...shape });
  expect(compile(decoder).verify(proxy)).toEqual({ q: 'a', k1: 'b' });
  expectAlike(decoder, [proxy, ...others, proxy]);
  expectAlike(fields({ q: string, k1: field(string, { optional: true }) }), [proxy]);
});

describe('an object with many optional keys', () => {
  const keys = Array.from({ length: 45 }, (_, at) => `k${at}`);
  const decoder = object(Object.fromEntries(keys.map((key) => [key, optional(number)])));
  const inputs = keys.flatMap((first) => keys.map((second) => ({ [first]: 1, [second]: 2 })));

  test('generates code for a bounded number of their combinations', () => {
    const generate = vi.spyOn(globalThis, 'Function');
    expectAlike(decoder, inputs);
    expect(generate.mock.calls.length).toBeGreaterThan(10);
    expect(generate.mock.calls.length).toBeLessThan(100);
    generate.mockRestore();
  });

  test('is still decoded if generating code is forbidden after compiling', () => {
    const compiled = compile(decoder);
    forbidCode();
    expect(inputs.map((input) => compiled.verify(input))).toStrictEqual(inputs);
  });
});

test('loses no field if a getter gives a value only the second time', () => {
  const values = [undefined, 'b', 'b'];
  const input = {
    a: 'a',
    get b() {
      return values.shift();
    },
  };
  expect(compile(object({ a: string, b: string })).verify(input)).toEqual({ a: 'a', b: 'b' });
});
