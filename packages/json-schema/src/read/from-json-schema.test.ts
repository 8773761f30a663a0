// oxlint-disable unicorn/no-thenable -- `then` is a keyword of JSON Schema.
import { object } from '@decant/core';
import { intersection } from '@decant/unions';
import { describe, expect, test } from 'vitest';
import { fromJsonSchema, toJsonSchema } from '../index.js';

const issuesOf = (schema: unknown, input: unknown) =>
  fromJsonSchema(schema)
    .decode(input)
    .error?.issues.map(({ path, code }) => `${path.join('.')}:${code}`) ?? [];

const parsed = (text: string): unknown => JSON.parse(text);

describe('verdicts', () => {
  const closedByBranch = {
    anyOf: [
      { properties: { a: { type: 'string' } }, required: ['a'] },
      { properties: { b: { type: 'string' } }, required: ['b'] },
    ],
    unevaluatedProperties: false,
  };

  // prettier-ignore
  test.each<[string, unknown, unknown[], unknown[]]>([
    ['a keyword is about its own type alone', { minimum: 2, maxLength: 1 }, [2, 'a', null, [], {}], [1, 'ab']],
    ['lengths are in code points', { minLength: 2, maxLength: 2 }, ['😀😀', 'a\ud83d'], ['😀', 'abc']],
    ['a type may be a list', { type: ['integer', 'string', 'null'] }, [1, -0, 1e300, '', null], [1.5, [], false]],
    ['-0 is 0', { enum: [0, [0]], minimum: 0 }, [-0, [-0]], [false, [false]]],
    ['multiples go by decimal digits', { multipleOf: 0.01 }, [19.99, 1e21], [0.001]],
    ['constants ignore the order of keys', { const: { a: [1], b: null } }, [{ b: null, a: [1] }], [{ a: [1] }, { a: { 0: 1 }, b: null }]],
    ['an enum is narrowed by the rest', { type: 'string', enum: ['a', 'bc', 1], minLength: 2 }, ['bc'], ['a', 1]],
    ['an empty enum takes nothing', { enum: [] }, [], [null, 0]],
    ['unique items differ in depth', { uniqueItems: true }, [[1, '1', [1], { 0: 1 }, [], {}]], [[0, -0], [{ a: 1, b: [] }, { b: [], a: 1 }]]],
    ['items follow their prefix', { prefixItems: [{ type: 'string' }], items: { type: 'number' } }, [[], ['a', 1]], [[1], ['a', 'b']]],
    ['a tuple has one length', { prefixItems: [{ type: 'null' }], items: false, minItems: 1 }, [[null]], [[], [1], [null, null]]],
    ['contains counts', { contains: { const: 1 }, minContains: 2, maxContains: 3 }, [[1, 0, 1]], [[1], [1, 1, 1, 1]]],
    ['patterns and properties both apply', { properties: { ab: { minimum: 1 } }, patternProperties: { '^a': { maximum: 2 } }, additionalProperties: false }, [{ ab: 1, ac: 0 }], [{ ab: 3 }, { ab: 0 }, { b: 1 }]],
    ['required does not declare a key', { required: ['a'], additionalProperties: false }, [1], [{}, { a: 1 }]],
    ['keys are counted and checked', { propertyNames: { maxLength: 1 }, minProperties: 1 }, [{ a: 1 }], [{}, { ab: 1 }]],
    ['a key may ask for more', { dependentRequired: { a: ['b'] }, dependentSchemas: { b: { maxProperties: 2 } } }, [{ c: 1 }, { a: 1, b: 1 }], [{ a: 1 }, { a: 1, b: 1, c: 1 }]],
    ['oneOf wants exactly one', { oneOf: [{ type: 'integer' }, { minimum: 2 }] }, [1, 2.5], [2, 1.5]],
    ['if chooses', { if: { type: 'string' }, then: { minLength: 1 }, else: { not: { const: 0 } } }, ['a', 1], ['', 0]],
    ['only branches that fit evaluate', closedByBranch, [{ a: '', b: '' }], [{ a: '', b: 1 }, { a: '', c: 1 }]],
    ['contains evaluates items', { prefixItems: [true], contains: { type: 'string' }, unevaluatedItems: false }, [[1, 'a']], [[1, 'a', 2]]],
    ['inherited names are no keys', { properties: { constructor: { type: 'null' } }, required: ['toString'] }, [{ toString: 1 }], [{}, { toString: 1, constructor: 1 }]],
    ['__proto__ is a key like any other', parsed('{"properties":{"__proto__":{"type":"null"}},"required":["__proto__"],"additionalProperties":false,"propertyNames":true}'), [parsed('{"__proto__":null}')], [{}, parsed('{"__proto__":1}')]],
    ['a key that is undefined is absent', { properties: { a: { type: 'null' }, b: true }, required: ['b'], additionalProperties: false, maxProperties: 1 }, [{ a: undefined, b: 1, c: undefined }], [{ b: undefined }]],
    ['what is no JSON has no type', { maximum: 5, required: ['a'] }, [], [undefined, NaN, -Infinity, 1n, new Date(0), new Map()]],
    ['true takes anything', true, [undefined, new Map()], []],
  ])('%s', (_name, schema, valid, invalid) => {
    const decoder = fromJsonSchema(schema);
    for (const each of [decoder, fromJsonSchema(toJsonSchema(decoder))]) {
      expect(valid.filter((input) => !each.decode(input).ok)).toEqual([]);
      expect(invalid.filter((input) => each.decode(input).ok)).toEqual([]);
    }
  });
});

describe('outputs', () => {
  test('are the input, with all its data and no default', () => {
    const input = parsed('{"z":[{"n":-0}],"__proto__":{"admin":true}}');
    const item = { properties: { n: { const: 0 }, m: { default: 1 } } };
    expect(fromJsonSchema({ properties: { z: { items: item } } }).verify(input)).toBe(input);
    expect(JSON.stringify(input)).toBe('{"z":[{"n":0}],"__proto__":{"admin":true}}');
  });

  test('do not follow a later change to the schema', () => {
    const schema = { enum: [{ a: 1 }] };
    const decoder = fromJsonSchema(schema);
    schema.enum[0]!.a = 2;
    expect(decoder.decode({ a: 1 }).ok).toBe(true);
    expect(toJsonSchema(decoder).enum).toEqual([{ a: 1 }]);
  });

  test('a closed object stays closed in an intersection, as its JSON Schema says', () => {
    const closed = fromJsonSchema({ type: 'object', additionalProperties: false });
    const both = intersection(closed, object({ a: fromJsonSchema(true) }));
    expect(both.decode({ a: 1 }).ok).toBe(false);
  });
});

describe('issues', () => {
  test('have the usual codes and paths, all at once', () => {
    const schema = {
      type: 'object',
      properties: { name: { type: 'string', minLength: 1 }, tags: { uniqueItems: true } },
      patternProperties: { '^x': { items: { enum: [1, 2] } } },
      propertyNames: { pattern: '^[a-z]+$' },
      required: ['id'],
      additionalProperties: false,
    };
    expect(issuesOf(schema, { name: '', tags: [1, 1], x: [1, 3], Y: 0 })).toEqual([
      'name:too_small',
      'tags.1:format',
      'x.1:value',
      'Y:unknown_key',
      'id:missing_key',
      'Y:invalid_key',
    ]);
  });

  const variant = (kind: string, key: string) => ({
    properties: { kind: { const: kind }, [key]: { type: 'number' } },
    required: ['kind', key],
  });
  const [circle, square, line] = [variant('o', 'r'), variant('s', 'side'), variant('l', 'to')];

  test.each(['oneOf', 'anyOf'])('%s reports the variant that a constant field names', (keyword) => {
    const schema = {
      [keyword]: [{ $ref: '#/$defs/circle' }, { oneOf: [{ allOf: [square] }, line] }],
      $defs: { circle },
    };
    expect(issuesOf(schema, { kind: 'o', r: '1' })).toEqual(['r:type']);
    expect(issuesOf(schema, { kind: 's' })).toEqual(['side:missing_key']);
    expect(issuesOf(schema, {})).toEqual(['kind:missing_key']);
    expect(fromJsonSchema(schema).decode({ kind: '?' }).error?.issues).toMatchObject([
      { path: ['kind'], code: 'value', expected: ['o', 's', 'l'] },
    ]);
  });

  test('a union reports the branch of the right type, or else the reason of each', () => {
    const schema = { anyOf: [{ type: 'null' }, { type: 'array', items: { type: 'null' } }] };
    expect(issuesOf(schema, [1])).toEqual(['0:value']);
    expect(fromJsonSchema(schema).decode(1).error?.issues).toMatchObject([
      { code: 'union', reasons: [{ code: 'value' }, { code: 'type' }] },
    ]);
  });

  test('a key that is wrong is not unevaluated too', () => {
    const schema = { allOf: [circle], unevaluatedProperties: false };
    expect(issuesOf(schema, { kind: 'o', r: '', z: 1 })).toEqual(['r:type', 'z:unknown_key']);
  });

  test.each<[unknown, unknown, string]>([
    [{ not: { required: ['a', 'b'] } }, { a: 1, b: 1 }, "Must not have 'a' and 'b'"],
    [{ not: { enum: ['a', 1] } }, 1, "Must not be 'a' or 1"],
    [{ oneOf: [{}, false, {}] }, 1, 'Must fit exactly one choice, but fits 1 and 3'],
    [{ oneOf: [{ const: 1 }, { const: 2 }] }, 3, 'Must be one of 1, 2'],
    [{ contains: false }, [], 'Must have at least 1 matching item'],
    [{ minProperties: 2 }, {}, 'Must have at least 2 keys'],
    [{ const: { a: 1 } }, {}, 'Must be {"a":1}'],
    [{ pattern: '^\u001b' }, '', 'Must match /^\\u001b/'],
  ])('%j says what is wrong', (schema, input, message) => {
    expect(fromJsonSchema(schema).decode(input).error?.issues).toMatchObject([{ message }]);
  });
});

describe('toJsonSchema', () => {
  test('keeps notes and the names of definitions', () => {
    const id = { type: 'string', format: 'uuid', description: 'Who' };
    const schema = {
      type: 'object',
      properties: { id: { $ref: '#/$defs/Id' } },
      $defs: { Id: id },
    };
    expect(toJsonSchema(fromJsonSchema(schema))).toMatchObject(schema);
  });

  test('keeps apart the references of two schemas inside one decoder', () => {
    const listOf = (type: string) =>
      fromJsonSchema({
        type: 'array',
        items: { anyOf: [{ $ref: '#' }, { $ref: '#/$defs/item' }] },
        $defs: { item: { type } },
      });
    const again = fromJsonSchema(toJsonSchema(object({ a: listOf('null'), b: listOf('string') })));
    expect(again.decode({ a: [[null]], b: [['']] }).ok).toBe(true);
    expect(again.decode({ a: [['']], b: [] }).ok).toBe(false);
    expect(again.decode({ a: [] }).ok).toBe(false);
  });
});
