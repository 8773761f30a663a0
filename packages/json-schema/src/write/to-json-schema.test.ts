import { array, json, mapping, record, setFromArray, tuple } from '@decant/collections';
import * as d from '@decant/core';
import { either, multi, oneOf, tag, taggedUnion } from '@decant/unions';
import { describe, expect, it } from 'vitest';
import { toJsonSchema, type JsonSchemaOptions } from '../index.js';

function schemaOf(decoder: d.Decoder<unknown>, options?: JsonSchemaOptions) {
  const { $schema: _, ...schema } = toJsonSchema(decoder, options);
  return schema;
}
const outputOf = (decoder: d.Decoder<unknown>) => schemaOf(decoder, { io: 'output' });

const string = { type: 'string' };
const number = { type: 'number' };
const length = d.string.transform((text) => text.length);

describe('scalars and constraints', () => {
  it.each([
    [d.unknown, {}],
    [json, {}],
    [d.never('No'), { not: {} }],
    [d.null_, { type: 'null' }],
    [d.constant('a'), { type: 'string', const: 'a' }],
    [oneOf([1, 2]), { type: 'number', enum: [1, 2] }],
    [oneOf(['a', null, undefined]), { enum: ['a', null] }],
    [d.between(1, 9, d.natural), { type: 'integer', minimum: 1, maximum: 9 }],
    [d.min(1, d.min(5)), { type: 'number', minimum: 5 }],
    [d.max(Infinity), number],
    [d.min(Infinity), { not: {} }],
    [d.multipleOf(4, d.multipleOf(6)), { ...number, multipleOf: 12 }],
    [
      d.multipleOf(2, d.multipleOf(0.3)),
      { ...number, multipleOf: 0.3, allOf: [{ multipleOf: 2 }] },
    ],
    [d.sized(d.string, { min: 1.5, max: 3.5 }), { ...string, minLength: 2, maxLength: 3 }],
    [d.startsWith('a.b'), { ...string, pattern: '^a\\.b' }],
    [d.endsWith('$'), { ...string, pattern: '\\$$' }],
    [d.url, { ...string, format: 'uri' }],
    [d.ipv6, { ...string, format: 'ipv6' }],
    [d.string.refine(() => false, 'No').describe('Never'), string],
    [multi(['string', 'undefined', 'array']), { anyOf: [string, { type: 'array' }] }],
  ])('describes decoder %#', (decoder, schema) => {
    expect(schemaOf(decoder)).toEqual(schema);
  });

  it('gives a format both its name and its exact pattern', () => {
    expect(schemaOf(d.ipv4)).toMatchObject({ ...string, format: 'ipv4' });
    expect('10.0.0.256').not.toMatch(new RegExp(schemaOf(d.ipv4).pattern ?? '', 'u'));
    expect(Object.keys(schemaOf(d.uuidv4))).toEqual(['type', 'format', 'pattern']);
  });

  it('keeps a constraint on a converted value out of the input', () => {
    expect(schemaOf(d.min(5, d.numeric))).toEqual(schemaOf(d.decimal));
    expect(outputOf(d.min(5, d.numeric))).toMatchObject({ type: 'integer', minimum: 5 });
    expect(
      schemaOf(
        d.sized(
          d.string.transform((text) => text.trim()),
          { max: 2 },
        ),
      ),
    ).toEqual(string);
    expect(schemaOf(d.sized(setFromArray(d.string), { max: 2 }))).toEqual(
      schemaOf(array(d.string)),
    );
  });

  it('bounds an array whose items are converted', () => {
    expect(schemaOf(d.sized(array(length), { max: 2 }))).toHaveProperty('maxItems', 2);
  });

  it('uses the far end of a pipe only where the near end changes nothing', () => {
    expect(schemaOf(d.unknown.pipe(d.string))).toEqual(string);
    expect(schemaOf(d.string.pipe(d.date))).toEqual(string);
    expect(schemaOf(length.pipe(d.natural))).toEqual(string);
    expect(outputOf(length.pipe(d.natural))).toEqual({ type: 'integer', minimum: 0 });
  });
});

describe('objects', () => {
  const user = d.object({
    id: d.field(d.numeric, { renameFrom: 'user_id' }),
    name: d.optional(d.string),
    role: d.optional(d.string, 'guest'),
  });

  it('describes the input by the keys on the wire', () => {
    expect(schemaOf(user)).toEqual({
      type: 'object',
      properties: {
        user_id: schemaOf(d.decimal),
        name: string,
        role: { ...string, default: 'guest' },
      },
      required: ['user_id'],
    });
  });

  it('describes the output by its own keys, with defaults filled in', () => {
    expect(outputOf(user)).toEqual({
      type: 'object',
      properties: { id: outputOf(d.numeric), name: string, role: string },
      required: ['id', 'role'],
      additionalProperties: false,
    });
  });

  it('requires a key of fields() even if its decoder accepts undefined', () => {
    const shape = { a: d.optional(d.string), b: d.field(d.string, { optional: true }) };
    expect(schemaOf(d.fields(shape)).required).toEqual(['a']);
    expect(schemaOf(d.object(shape)).required).toBeUndefined();
  });

  it('follows the policy for extra keys', () => {
    expect(schemaOf(d.exact({})).additionalProperties).toBe(false);
    expect(outputOf(d.inexact({})).additionalProperties).toBeUndefined();
    const renamed = d.inexact({ a: d.field(d.string, { renameFrom: 'b' }) });
    expect(schemaOf(renamed).properties).toEqual({ b: string, a: { not: {} } });
  });

  it('describes the keys and values of a record', () => {
    expect(schemaOf(record(oneOf(['a', 'b']), d.number))).toEqual({
      type: 'object',
      propertyNames: { ...string, enum: ['a', 'b'] },
      additionalProperties: number,
    });
  });
});

describe('defaults', () => {
  it('leaves out one that is not the input that gives it', () => {
    expect(schemaOf(d.optional(d.numeric, 5))).not.toHaveProperty('default');
    expect(schemaOf(d.optional(d.isoDate, new Date(0)))).not.toHaveProperty('default');
    expect(
      schemaOf(
        d.optional(
          d.number.transform((n) => n * 2),
          5,
        ),
      ),
    ).toEqual(number);
    expect(schemaOf(d.optional(d.number, Math.random))).toEqual(number);
  });

  it('adds one of another type to the output', () => {
    expect(outputOf(d.optional(d.string, null))).toEqual({ anyOf: [string, { type: 'null' }] });
    expect(outputOf(d.nullable(d.string, Math.random))).toEqual({ anyOf: [string, number] });
  });

  it('copies one, so that editing the schema cannot change the decoder', () => {
    const tags = d.optional(array(d.string), ['a']);
    (schemaOf(tags).default as string[]).push('b');
    expect(tags.verify(undefined)).toEqual(['a']);
  });
});

describe('unions', () => {
  it('flattens either', () => {
    expect(schemaOf(either(d.string, d.undefined_, d.nullable(d.number)))).toEqual({
      anyOf: [string, number, { type: 'null' }],
    });
  });

  it('describes renamed tags on both sides', () => {
    const shape = taggedUnion('kind', [
      { kind: tag('Dot', { renameTagFrom: 0, renameFieldFrom: 't' }) },
    ]);
    expect(schemaOf(shape).oneOf?.[0]?.properties).toEqual({ t: { ...number, const: 0 } });
    expect(outputOf(shape).oneOf?.[0]?.properties).toEqual({ kind: { ...string, const: 'Dot' } });
  });

  it('requires the tag where a variant does not', () => {
    expect(schemaOf(taggedUnion('v', { 1: d.pojo })).oneOf).toEqual([
      { type: 'object', properties: { v: { enum: ['1', 1] } }, required: ['v'] },
    ]);
  });
});

describe('references', () => {
  const tree: d.Decoder<unknown> = array(d.lazy(() => tree));

  it('refers to a recursive root as #', () => {
    expect(schemaOf(tree)).toEqual({ type: 'array', items: { $ref: '#' } });
  });

  it('defines a recursive decoder once', () => {
    const reference = { $ref: '#/$defs/schema1' };
    expect(schemaOf(tuple(tree, tree))).toMatchObject({
      prefixItems: [reference, reference],
      $defs: { schema1: { type: 'array', items: reference } },
    });
  });

  it('ends on a function that refers to itself through lazy', () => {
    const nest = (): d.Decoder<unknown> => array(d.lazy(nest));
    expect(Object.keys(schemaOf(nest()).$defs ?? {})).toEqual(['schema1']);
  });

  it('refuses a decoder that is new at every level', () => {
    const nest = (): d.Decoder<unknown> => d.object({ next: d.lazy(() => nest()) });
    expect(() => schemaOf(nest())).toThrow(/never ends below 'next.next/);
  });

  it('writes a lazy decoder that does not recur in place', () => {
    expect(schemaOf(array(d.lazy(() => d.string)))).toEqual({ type: 'array', items: string });
  });

  it.each([
    ['a/b ~c', '#/$defs/a~1b%20~0c'],
    ['__proto__', '#/$defs/__proto__'],
  ])('defines a decoder under the id %s', (id, $ref) => {
    const schema = schemaOf(array(d.meta(d.string, { id })));
    expect(schema.items).toEqual({ $ref });
    expect(Object.entries(schema.$defs ?? {})).toEqual([[id, string]]);
  });

  it('refuses one id for two different schemas only', () => {
    const named = (decoder: d.Decoder<unknown>) => d.meta(decoder, { id: 'A' });
    expect(schemaOf(tuple(named(d.string), named(d.string))).$defs).toEqual({ A: string });
    expect(() => schemaOf(tuple(named(d.string), named(d.number)))).toThrow(
      "Two different decoders have the id 'A', one at '1'",
    );
  });
});

describe('targets', () => {
  const notes = { title: 'T', description: 'D', deprecated: true, examples: ['a', 'b'] };
  const name = d.meta(d.string, { id: 'Name' });
  const all = d.object({
    pair: tuple(d.string, d.number),
    choice: d.nullable(oneOf(['a', 'b'])),
    named: d.meta(name, notes),
  });

  it('names the draft', () => {
    expect(toJsonSchema(d.unknown)).toEqual({
      $schema: 'https://json-schema.org/draft/2020-12/schema',
    });
    expect(toJsonSchema(d.unknown, { target: 'draft-07' }).$schema).toContain('draft-07');
    expect(toJsonSchema(d.unknown, { target: 'openapi-3.0' })).toEqual({});
  });

  it('writes draft 7', () => {
    expect(schemaOf(all, { target: 'draft-07' })).toMatchObject({
      properties: {
        pair: { items: [string, number], minItems: 2, maxItems: 2 },
        named: { ...notes, allOf: [{ $ref: '#/definitions/Name' }] },
      },
      definitions: { Name: string },
    });
  });

  it('writes OpenAPI 3.0', () => {
    const { examples: _, ...rest } = notes;
    expect(schemaOf(all, { target: 'openapi-3.0' }).properties).toEqual({
      pair: { type: 'array', items: { anyOf: [string, number] }, minItems: 2, maxItems: 2 },
      choice: { ...string, enum: ['a', 'b', null], nullable: true },
      named: { ...rest, example: 'a', allOf: [{ $ref: '#/definitions/Name' }] },
    });
  });
});

describe('what JSON Schema cannot express', () => {
  it.each([
    [d.bigint, 'input', 'a bigint'],
    [d.date, 'input', 'a Date'],
    [d.constant(1n), 'input', 'the constant 1n'],
    [oneOf([1, NaN]), 'input', 'the constant NaN'],
    [d.instanceOf(RegExp), 'input', 'an instance of RegExp'],
    [d.define((input, ok) => ok(input)), 'input', 'a custom decoder'],
    [d.prep(String, d.string), 'input', 'the input of prep()'],
    [d.meta(d.unknown, { examples: [1n] }), 'input', 'an example that is not JSON'],
    [{ ...d.string, node: { kind: 'new' } } as never, 'input', 'a decoder of kind new'],
    [d.isoDate, 'output', 'a Date'],
    [d.url, 'output', 'a URL'],
    [mapping(d.string), 'output', 'a Map'],
    [length, 'output', 'the output of a function'],
  ] as const)('is an error with its path, or any value: case %#', (decoder, io, what) => {
    const nested = d.object({ rows: array(tuple(decoder)) });
    expect(() => toJsonSchema(nested, { io })).toThrow(
      `JSON Schema cannot express ${what}, at 'rows.*.0' of the ${io}.`,
    );
    expect(schemaOf(decoder, { io, unrepresentable: 'any' })).not.toHaveProperty('type');
  });
});

it('refuses wrong arguments by name', () => {
  expect(() => toJsonSchema({} as never)).toThrow('toJsonSchema() must be a decoder');
  expect(() => toJsonSchema(d.string, { target: 'draft-04' as never })).toThrow(
    `The option target must be one of 'draft-2020-12', 'draft-07', 'openapi-3.0', 'strict', 'portable', not "draft-04"`,
  );
  expect(() => toJsonSchema(d.string, { io: 'in' as never })).toThrow('The option io');
});
