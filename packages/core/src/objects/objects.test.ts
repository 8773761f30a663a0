import { runInNewContext } from 'node:vm';
import { exact, field, fields, inexact, number, object, optional, pojo } from '@decant/core';
import { string, undefined_, unknown } from '@decant/core';
import { describe, expect, it } from 'vitest';
import { bare, expectSorted, faults } from '../../../../scripts/testing/decoders.js';

const strictFields: typeof fields = (shape) => fields(shape, { allowExtraFields: false });
const maybe = field(string, { optional: true });
const hostile: unknown = JSON.parse('{"a":"x","__proto__":{"admin":true}}');

describe.each(Object.entries({ object, exact, inexact, fields, strictFields }))('%s', (_, kind) => {
  const make = kind as typeof object;

  it('accepts plain objects of any realm, also without a prototype', () => {
    const instance = new (class {
      a = 'x';
    })();
    for (const input of [bare({ a: 'x' }), runInNewContext('({ a: "x" })'), instance]) {
      expect(make({ a: string }).verify(input)).toStrictEqual({ a: 'x' });
    }
  });

  it('refuses anything else, though no field is required', () => {
    const others = [null, undefined, 'a', [], new Map(), new Date(), Promise.resolve(), /a/];
    for (const input of [...others, new Error(), new Uint8Array(), () => {}]) {
      expect(faults(make({ a: maybe }), input)).toEqual(['type: Must be an object']);
    }
  });

  it('returns a fresh object with the keys in the declared order', () => {
    const decoder = make({ a: number, b: string, c: number });
    for (const input of [
      { a: 1, b: '', c: 3 },
      { a: 1, c: 3, b: '' },
      { c: 3, b: '', a: 1 },
    ]) {
      const output = decoder.verify(Object.freeze(input));
      expect(output).not.toBe(input);
      expect(JSON.stringify(output)).toBe('{"a":1,"b":"","c":3}');
    }
  });

  it('reports every bad and missing field by its key on the wire', () => {
    const renamed = (key: string) => field(number, { renameFrom: key });
    expect(
      faults(make({ a: number, b: renamed('B'), c: renamed('C') }), { a: NaN, C: '' }),
    ).toEqual([
      'format at a: Number must be finite',
      "missing_key at B: Missing key: 'B'",
      'type at C: Must be number',
    ]);
  });

  it('lets renamed fields swap keys, and read the empty key', () => {
    const from = (key: string) => field(number, { renameFrom: key });
    const decoder = make({ a: from('b'), b: from('a'), c: from('') });
    expect(decoder.verify({ a: 1, b: 2, '': 3 })).toEqual({ a: 2, b: 1, c: 3 });
  });

  it('lets an optional field be absent, but not undefined', () => {
    expect(make({ a: maybe }).verify({})).toStrictEqual({});
    expect(faults(make({ a: maybe }), { a: undefined })).toEqual(['type at a: Must be string']);
  });

  it.each(['constructor', 'toString', 'valueOf'])('takes the inherited %s as absent', (key) => {
    expect(Object.keys(make({ [key]: maybe }).verify({}))).toEqual([]);
    expect(faults(make({ [key]: string }), {})).toEqual([
      `missing_key at ${key}: Missing key: '${key}'`,
    ]);
    expect(make({ [key]: string }).verify({ [key]: 'x' })[key]).toBe('x');
  });

  it('takes a key of a polluted Object.prototype as absent', () => {
    const decoder = make({ admin: maybe });
    Object.assign(Object.prototype, { admin: 'yes' });
    const result = decoder.decode({});
    Reflect.deleteProperty(Object.prototype, 'admin');
    expect(result.value).toStrictEqual({});
  });

  it('reads a getter of the class', () => {
    const input = new (class {
      get a() {
        return 'x';
      }
    })();
    expect(make({ a: string }).verify(input)).toEqual({ a: 'x' });
  });

  it('stops at 100 issues', () => {
    const shape = Object.fromEntries(Array.from({ length: 150 }, (_, at) => [`k${at}`, string]));
    expect(faults(make(shape), {})).toHaveLength(100);
  });
});

it('drops, keeps or refuses other keys', () => {
  const input = { z: undefined, a: 'x' };
  expect(object({ a: string }).verify(input)).toStrictEqual({ a: 'x' });
  expect(fields({ a: string }).verify(input)).toStrictEqual({ a: 'x' });
  expect(inexact({ a: string }).verify(input)).toStrictEqual(input);
  for (const make of [exact, strictFields] as (typeof exact)[]) {
    expect(faults(make({ a: number }), input)).toEqual([
      'type at a: Must be number',
      "unknown_key at z: Unexpected extra keys: 'z'",
    ]);
  }
});

it('finds another key in any place, whatever keys are absent or out of order', () => {
  const decoder = exact({ a: number, b: optional(number), c: number });
  for (const keys of ['abc', 'ac', 'cba', 'bca', 'ca']) {
    const objectOf = (names: string) => Object.fromEntries(names.split('').map((key) => [key, 1]));
    expect(faults(decoder, objectOf(keys))).toEqual([]);
    for (let at = 0; at <= keys.length; at++) {
      expect(faults(decoder, objectOf(`${keys.slice(0, at)}z${keys.slice(at)}`))).toEqual([
        "unknown_key at z: Unexpected extra keys: 'z'",
      ]);
    }
  }
  expect(faults(exact({}), { z: 1 })).toHaveLength(1);
  expect(
    faults(decoder, Object.defineProperty({ a: 1, b: 1, z: 1 }, 'c', { value: 1 })),
  ).toHaveLength(1);
});

it('drops __proto__, or refuses it where it would be kept', () => {
  for (const decoder of [object({ a: string }), fields({ a: string })]) {
    expect(Reflect.ownKeys(decoder.verify(hostile))).toEqual(['a']);
    expect(Object.getPrototypeOf(decoder.verify(hostile))).toBe(Object.prototype);
  }
  expect(faults(inexact({ a: string }), hostile)).toEqual(['unsafe_key at __proto__: Unsafe key']);
  expect(exact({ a: string }).decode(hostile).error?.issues).toMatchObject([
    { path: ['__proto__'] },
  ]);
});

it('lets no unchecked key take the place of a renamed field', () => {
  const decoder = inexact({ id: field(number, { renameFrom: 'ID', optional: true }) });
  expect(faults(decoder, { id: 'x' })).toEqual(["unknown_key at id: Unexpected extra keys: 'id'"]);
});

it('takes absent and undefined alike in object', () => {
  const decoder = object({ constructor: optional(string), a: unknown, b: optional(number, 1) });
  for (const input of [{}, { constructor: undefined, a: undefined, b: undefined }]) {
    expect(Object.entries(decoder.verify(input))).toEqual([['b', 1]]);
  }
  expect(faults(object({ a: string }), { a: undefined })).toEqual([
    "missing_key at a: Missing key: 'a'",
  ]);
});

it('tells absent from undefined in fields', () => {
  const decoder = fields({ a: undefined_, b: field(optional(string), { optional: true }) });
  for (const input of [{ a: undefined }, { a: undefined, b: undefined }]) {
    expect(decoder.verify(input)).toStrictEqual(input);
  }
  expect(faults(decoder, {})).toEqual(["missing_key at a: Missing key: 'a'"]);
});

it('accepts any plain object as a pojo', () => {
  expectSorted(pojo, [{}, bare({ a: 1 })], [[], null, new Map()]);
});

it('reads every field of a proxy that has only a get trap', () => {
  const query = new Proxy({}, { get: (_, key) => ({ q: 'a', page: '2' })[key as 'q'] });
  for (const decoder of [
    object({ q: string, page: optional(string), other: optional(string) }),
    fields({
      q: string,
      page: field(string, { optional: true }),
      other: field(string, { optional: true }),
    }),
  ]) {
    expect(decoder.verify(query)).toStrictEqual({ q: 'a', page: '2' });
  }
});
