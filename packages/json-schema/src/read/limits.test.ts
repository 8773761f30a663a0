import { describe, expect, test } from 'vitest';
import { fromJsonSchema, toJsonSchema } from '../index.js';

// What takes exponential or quadratic time here would not end.

function nest(levels: number, wrap: (inner: unknown) => unknown, core: unknown): unknown {
  let value = core;
  for (let level = 0; level < levels; level++) value = wrap(value);
  return value;
}

/** A schema whose definitions each refer to the next. */
function chain(length: number, link: (next: () => object) => object, last: unknown): object {
  const links = Array.from({ length }, (_, at) => link(() => ({ $ref: `#/$defs/${at + 1}` })));
  return { $ref: '#/$defs/0', $defs: Object.fromEntries([...links, last].entries()) };
}

const codesOf = (schema: unknown, input: unknown) =>
  fromJsonSchema(schema)
    .decode(input)
    .error?.issues.map(({ code }) => code) ?? [];

const NULL = { type: 'null' };

describe('a hostile schema', () => {
  test('is refused past 200 levels', () => {
    const nested = (levels: number) => nest(levels, (items) => ({ items }), NULL);
    const deepest = fromJsonSchema(toJsonSchema(fromJsonSchema(nested(200))));
    expect(deepest.decode(nest(200, (item) => [item], 1)).ok).toBe(false);
    expect(() => fromJsonSchema(nested(201))).toThrow('more than 200 levels');
    expect(() => fromJsonSchema(nested(20_000))).toThrow('more than 200 levels');
    expect(() => fromJsonSchema({ const: nested(20_000) })).toThrow('at most 200 deep');
    const aliases = chain(5000, (next) => next(), NULL);
    expect(() => fromJsonSchema(aliases)).toThrow('more than 200 schemas for one value');
  });

  test('may have a long chain of references that go into the value', () => {
    const schema = chain(5000, (next) => ({ type: 'array', items: next() }), NULL);
    expect(codesOf(schema, [[[1]]])).toEqual(['type']);
  });

  test.each(['allOf', 'anyOf', 'oneOf'])('may double with each level of %s', (keyword) => {
    const schema = chain(60, (next) => ({ [keyword]: [next(), next()] }), { minimum: 1 });
    expect(codesOf(schema, 0)).toHaveLength(1);
    expect(codesOf(schema, 0)).not.toContain('too_deep');
    expect(fromJsonSchema(schema).decode(1).ok).toBe(keyword !== 'oneOf');
  });

  test('may double through objects that it shares', () => {
    const schema = nest(60, (inner) => ({ allOf: [inner, inner] }), { minimum: 1 });
    const again = toJsonSchema(fromJsonSchema(schema));
    expect([codesOf(schema, 0), codesOf(again, 1)]).toEqual([['too_small'], []]);
    const constant = nest(60, (inner) => [inner, inner], 0);
    expect(codesOf({ const: constant }, constant)).toEqual([]);
    expect(codesOf({ const: constant }, [])).toEqual(['value']);
  });

  test('may ask at each level which branches fit', () => {
    const wrap = (inner: unknown) => ({ anyOf: [inner], unevaluatedProperties: false });
    const schema = nest(100, wrap, { properties: { a: NULL } });
    expect([codesOf(schema, { a: null }), codesOf(schema, { b: 1 })]).toEqual([
      [],
      ['unknown_key'],
    ]);
  });

  test('is refused if its dynamic scopes double', () => {
    const levels = Array.from({ length: 40 }, (_, at) =>
      ['a', 'b'].map((side) => ({
        $id: `${side}${at}`,
        $dynamicAnchor: `level${at}`,
        properties: at < 39 ? { a: { $ref: `a${at + 1}` }, b: { $ref: `b${at + 1}` } } : {},
      })),
    );
    const schema = { $ref: 'a0', $defs: Object.fromEntries(levels.flat().entries()) };
    expect(() => fromJsonSchema(schema)).toThrow('too many different meanings');
  });

  test('may have a pattern that backtracks', () => {
    const text = `${'a'.repeat(100_000)}!`;
    for (const pattern of ['^(a+)+$', '(a|aa)*b', '^(?=(a*)*$)', 'a*a*a*a*$(?<!!)']) {
      expect(codesOf({ pattern }, text)).toEqual(['format']);
    }
  });
});

test('a pattern with very many ways open at once ends the decode, even under not', () => {
  const decoder = fromJsonSchema({ not: { pattern: 'a{1,20000}b' } });
  expect(decoder.decode('a'.repeat(20_000)).error?.issues).toMatchObject([
    { message: 'Too complex: a pattern would take too long' },
  ]);
});

describe('a hostile input', () => {
  const lists = { type: 'array', items: { $ref: '#' } };
  const circular: unknown[] = [];
  circular.push(circular);

  test('is too deep, or contains itself', () => {
    expect(
      codesOf(
        lists,
        nest(300, (item) => [item], []),
      ),
    ).toEqual([]);
    expect(
      codesOf(
        lists,
        nest(100_000, (item) => [item], []),
      ),
    ).toEqual(['too_deep']);
    for (const schema of [lists, { uniqueItems: true }, { const: [] }]) {
      expect(codesOf(schema, circular)).toEqual(['too_deep']);
    }
  });

  test.each(['not', 'if', 'contains'])('gets no verdict from %s by being too deep', (keyword) => {
    const schema = {
      [keyword]: { $ref: '#/$defs/a' },
      $defs: { a: { items: { $ref: '#/$defs/a' } } },
    };
    expect(codesOf(schema, circular)).toEqual(['too_deep']);
  });

  test('is compared at any depth and length', () => {
    const deep = (core: number) => nest(30_000, (item) => [item], core);
    expect(codesOf({ uniqueItems: true }, [deep(1), deep(2), deep(1)])).toEqual(['format']);
    const long = Array.from({ length: 50_000 }, (_, id) => ({ id }));
    expect(codesOf({ uniqueItems: true }, long)).toEqual([]);
  });

  test('may be a text of millions of characters', () => {
    expect(codesOf({ pattern: '^.*$' }, '😀a'.repeat(3_000_000))).toEqual([]);
  });

  test('may claim a length that it lacks', () => {
    const sparse = Array(2 ** 32 - 1);
    for (const schema of [{ contains: NULL }, { uniqueItems: true }, { unevaluatedItems: NULL }]) {
      expect(codesOf(schema, sparse)).toEqual(['type']);
    }
  });

  test('may be read by several branches at each level', () => {
    const branch = (key: string) => ({ properties: { next: { $ref: '#' }, [key]: NULL } });
    const schema = { oneOf: [branch('a'), branch('b')], unevaluatedProperties: { const: 1 } };
    const wrap = (next: unknown) => ({ next, a: null, b: 1 });
    expect(codesOf(schema, nest(150, wrap, { a: null, b: 1 }))).toEqual([]);
    expect(codesOf(schema, nest(150, wrap, { a: 1, b: 1 }))).toEqual(['union']);
  });
});
