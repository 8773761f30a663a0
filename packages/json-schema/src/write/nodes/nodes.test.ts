import { array, record } from '@decant/collections';
import * as d from '@decant/core';
import { either, intersection, taggedUnion } from '@decant/unions';
import { describe, expect, it } from 'vitest';
import { toJsonSchema, type JsonSchemaOptions } from '../../index.js';
import { without } from '../../keywords.js';

const schemaOf = (decoder: d.Decoder<unknown>, options?: JsonSchemaOptions) =>
  without(toJsonSchema(decoder, options), ['$schema']);
const outputOf = (decoder: d.Decoder<unknown>) => schemaOf(decoder, { io: 'output' });

const string = { type: 'string' };
const number = { type: 'number' };
const a = d.object({ a: d.string });
const b = d.object({ b: d.number });

describe('checks', () => {
  it.each([
    [d.above(1, d.above(0, d.below(2))), { ...number, exclusiveMinimum: 1, exclusiveMaximum: 2 }],
    [d.above(-Infinity), number],
    [d.min(1).pipe(d.max(5, d.integer)), { type: 'integer', minimum: 1, maximum: 5 }],
    [d.startsWith('a').pipe(d.endsWith('.')), { ...string, pattern: '^a[\\s\\S]*\\.$' }],
    [d.trimmed(d.sized(d.string, { min: 1 })), { ...string, minLength: 1 }],
    [
      d.withMessages(
        d.check(d.string, () => {}),
        {},
      ),
      string,
    ],
    [d.min(1, d.nullable(d.number, 1)), { anyOf: [{ ...number, minimum: 1 }, { type: 'null' }] }],
  ])('are written as one schema: case %#', (decoder, schema) => {
    expect(schemaOf(decoder)).toEqual(schema);
  });

  it('have their type beside a reference', () => {
    expect(schemaOf(d.sized(d.meta(d.string, { id: 'A' }), { min: 2 }))).toEqual({
      ...string,
      minLength: 2,
      $ref: '#/$defs/A',
      $defs: { A: string },
    });
  });

  it('have exclusive bounds as flags in OpenAPI 3.0', () => {
    expect(schemaOf(d.above(1, d.below(9, d.max(5))), { target: 'openapi-3.0' })).toEqual({
      ...number,
      minimum: 1,
      exclusiveMinimum: true,
      maximum: 5,
    });
  });
});

it('marks a secret as writeOnly in the input alone', () => {
  expect(schemaOf(d.secret(d.string))).toEqual({ ...string, writeOnly: true });
  expect(outputOf(d.secret(d.string))).toEqual(string);
});

it('leaves out the keys of a record whose decoder returns no strings', () => {
  expect(outputOf(record(d.numeric as never, d.number))).toEqual({
    type: 'object',
    additionalProperties: number,
  });
});

it.each([d.optional(d.string, 'x'), d.meta(d.optional(d.string, 'x'), { id: 'A' })])(
  'leaves out a default that is never applied: case %#',
  (name) => {
    expect(schemaOf(d.partial(d.object({ name })))).toEqual({
      type: 'object',
      properties: { name: string },
    });
    expect(schemaOf(d.fields({ name })).properties).toEqual({ name: string });
    expect(schemaOf(d.optional(name))).toEqual(string);
  },
);

describe('unions of objects', () => {
  const named = either(d.meta(a, { id: 'A' }), d.meta(b, { id: 'B' }));

  it.each([either(a, b), named, taggedUnion('t', { a, b })])('have a type: case %#', (union) => {
    for (const target of ['draft-2020-12', 'draft-07', 'openapi-3.0'] as const) {
      expect(schemaOf(union, { target }).type).toBe('object');
    }
    expect(outputOf(union).type).toBe('object');
    expect(schemaOf(array(union)).items).toHaveProperty('type', 'object');
    expect(schemaOf(d.nullable(union)).type).toBeUndefined();
  });

  it('have the tag among the fields of a variant that lacks it', () => {
    expect(schemaOf(taggedUnion('t', { x: d.lazy(() => d.meta(a, { id: 'A' })) }))).toEqual({
      type: 'object',
      oneOf: [
        {
          type: 'object',
          properties: { a: string, t: { ...string, const: 'x' } },
          required: ['a', 't'],
        },
      ],
    });
  });

  it('have no discriminator where a tag is no string, or may be any', () => {
    const one = d.object({ t: d.constant(1) });
    const open = taggedUnion('t', { a }, { otherwise: b });
    for (const union of [taggedUnion('t', [one]), open]) {
      expect(Object.keys(schemaOf(union, { target: 'openapi-3.0' }))).toEqual(['type', 'oneOf']);
    }
  });
});

describe('an intersection', () => {
  const flat = { type: 'object', properties: { a: string, b: number }, required: ['a', 'b'] };
  const closed = { ...flat, additionalProperties: false };

  it('is one object, also of members with names', () => {
    const both = intersection(d.meta(a, { id: 'A' }), b);
    expect([schemaOf(both), outputOf(both)]).toEqual([flat, closed]);
  });

  it("lets exact members have each other's keys", () => {
    expect(schemaOf(intersection(d.exact(a.shape), d.exact(b.shape)))).toEqual(closed);
  });

  it('adds up the outputs for one key', () => {
    const both = intersection(d.object({ x: array(a) }), d.object({ x: array(b) }));
    expect(outputOf(both).properties).toEqual({ x: { type: 'array', items: closed } });
  });
});

describe("meta's jsonSchema", () => {
  const withKeywords = (decoder: d.Decoder<unknown>, jsonSchema: Record<string, unknown>) =>
    d.meta(decoder, { jsonSchema });

  it('goes over the generated keywords, and removes those that are undefined', () => {
    const decoder = withKeywords(d.uuid, { format: 'id', pattern: undefined, 'x-table': 'users' });
    expect(schemaOf(decoder)).toEqual({ ...string, format: 'id', 'x-table': 'users' });
    expect(schemaOf(withKeywords(d.natural, string))).toEqual(string);
  });

  it('describes what has no schema, but hides no gap inside it', () => {
    expect(outputOf(withKeywords(d.isoDate, string))).toEqual(string);
    expect(() => schemaOf(withKeywords(array(d.date), { minItems: 1 }))).toThrow("a Date, at '*'");
    expect(schemaOf(withKeywords(array(d.date), { items: string })).items).toEqual(string);
    expect(() => schemaOf(d.object({ x: withKeywords(d.date, string), y: d.date }))).toThrow(
      "at 'y'",
    );
  });

  it('keeps its own references whole, and leaves others alone', () => {
    const list = { type: 'array', items: { $ref: '#/$defs/A' } };
    const own = withKeywords(d.unknown, { $ref: '#/$defs/A', $defs: { A: list } });
    const outer = withKeywords(d.unknown, { $ref: '#/components/schemas/B' });
    expect(schemaOf(d.object({ own, outer, taken: d.meta(d.string, { id: 'A' }) }))).toMatchObject({
      properties: { own: { $ref: '#/$defs/A_2' }, outer: { $ref: '#/components/schemas/B' } },
      $defs: { A: string, A_2: { items: { $ref: '#/$defs/A_2' } } },
    });
  });

  it('must be JSON', () => {
    expect(() => schemaOf(withKeywords(d.string, { default: 1n }))).toThrow('nothing but JSON');
  });
});

it('shares no part of a schema between two places or two calls', () => {
  const pair = d.object({ left: a, right: a });
  const { left, right } = schemaOf(pair).properties ?? {};
  left?.required?.push('b');
  expect(right).toEqual(schemaOf(a));
});
