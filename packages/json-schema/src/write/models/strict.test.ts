import { array, record, tuple } from '@decant/collections';
import * as d from '@decant/core';
import { either, oneOf, taggedUnion } from '@decant/unions';
import { expect, it } from 'vitest';
import { toJsonSchema } from '../../index.js';

const string = { type: 'string' };
const none = { type: 'null' };
const strictOf = (decoder: d.Decoder<unknown>) => toJsonSchema(decoder, { target: 'strict' });
const fieldOf = (a: d.Decoder<unknown>) => strictOf(d.object({ a })).properties?.['a'];
const described = (jsonSchema: Record<string, unknown>) => d.meta(d.unknown, { jsonSchema });
const closed = (properties: object) => ({
  type: 'object',
  properties,
  required: Object.keys(properties),
  additionalProperties: false,
});

it('closes every object, and requires every key', () => {
  const shape = {
    plain: d.string,
    absent: d.meta(d.optional(d.string, 'x'), { description: 'D' }),
    both: d.nullish(d.string),
    inner: d.inexact({}),
    never: d.undefined_,
  };
  expect(strictOf(d.object(shape))).toEqual(
    closed({
      plain: string,
      absent: { anyOf: [string, none], description: 'D' },
      both: { anyOf: [string, none] },
      inner: closed({}),
    }),
  );
});

it('writes every union as anyOf, with a type in each branch', () => {
  expect(fieldOf(taggedUnion('t', { x: d.object({}), y: d.object({}) }))).toEqual({
    anyOf: ['x', 'y'].map((tag) => closed({ t: { ...string, const: tag } })),
  });
  expect(fieldOf(oneOf(['a', null]))).toEqual({ anyOf: [{ ...string, const: 'a' }, none] });
  expect(fieldOf(described({ type: ['string', 'null'], minLength: 1 }))).toEqual({
    anyOf: [{ ...string, minLength: 1 }, none],
  });
  expect(fieldOf(described({ oneOf: [string, none] }))).toEqual({ anyOf: [string, none] });
});

it('keeps the known tags from otherwise', () => {
  const known = ['a', 'ab', 'a-]', '😀'];
  const variants = known.map((tag) => d.object({ t: d.constant(tag) }));
  const union = taggedUnion('t', variants, { otherwise: d.object({ t: d.string }) });
  const pattern = new RegExp(fieldOf(union)?.anyOf?.at(-1)?.properties?.['t']?.pattern ?? '', 'u');
  const others = ['', 'b', 'abc', 'a-', 'a\n', '😀😀', '😁'];
  expect([...known, ...others].filter((tag) => pattern.test(tag))).toEqual(others);
});

it('keeps only the formats and patterns that models take', () => {
  expect(fieldOf(d.isoDay)).toHaveProperty('format', 'date');
  expect(Object.keys({ ...fieldOf(d.url), ...fieldOf(d.base64) })).toEqual(['type', 'pattern']);
  expect(fieldOf(d.regex(/^(?!a)/, 'No'))).toEqual(string);
  expect(fieldOf(d.meta(d.string, { jsonSchema: { pattern: 'a\\_' } }))).toEqual(string);
  expect(fieldOf(d.regex(/^.\(?=$/, 'No'))).toEqual({ ...string, pattern: '^.\\(?=$' });
});

it('puts nothing beside a reference', () => {
  const name = d.meta(d.string, { id: 'Name<T>' });
  const shape = { a: d.meta(name, { title: 'T' }), b: d.sized(name, { min: 1 }) };
  expect(strictOf(d.object(shape))).toEqual({
    ...closed({
      a: { anyOf: [{ $ref: '#/$defs/Name_T' }], title: 'T' },
      b: { ...string, minLength: 1 },
    }),
    $defs: { Name_T: string },
  });
});

it('ends on a decoder that narrows itself', () => {
  const list: d.Decoder<unknown[]> = array(
    d.sized(
      d.lazy(() => list),
      { max: 2 },
    ),
  );
  const { properties, $defs = {} } = strictOf(d.object({ list }));
  expect(properties).toEqual({ list: { $ref: '#/$defs/schema1' } });
  expect($defs['schema2']).toMatchObject({ type: 'array', maxItems: 2 });
});

it.each([
  [record(d.string), 'a record', 'Use an array of objects with a key and a value.'],
  [d.pojo, 'a record', 'Use an array'],
  [tuple(d.string), 'a tuple', 'Use an object with a field for each item.'],
  [d.unknown, 'a value of any type', 'Use a decoder that says what it takes'],
  [d.never('No'), 'a value that nothing fits', 'Make it optional'],
  [described({ type: 'array', uniqueItems: true }), 'the keyword uniqueItems', 'Leave it out'],
  [described({ ...string, not: { minLength: 2 } }), 'the keyword not', 'Leave it out'],
  [
    described({ oneOf: [string, { ...string, minLength: 1 }] }),
    'a oneOf whose branches may overlap',
    'Use anyOf',
  ],
  [
    described({ allOf: [{ unevaluatedItems: false }, { type: 'array' }] }),
    'the keyword allOf',
    'Leave it out',
  ],
  [described({ $ref: 'other.json' }), 'a reference to another document', 'Use a decoder'],
])('names what it cannot say, where, and a way out: case %#', (cell, what, advice) => {
  const table = d.object({ rows: array(d.meta(d.fields({ cell }), { id: 'Row' })) });
  expect(() => strictOf(table)).toThrow(
    `The target 'strict' cannot express ${what}, at 'rows.*.cell' of the input. ${advice}`,
  );
  const { $defs } = toJsonSchema(table, { target: 'strict', unrepresentable: 'any' });
  expect($defs).toEqual({ Row: closed({ cell: {} }) });
});

it.each([d.string, array(d.string), either(d.object({ a: d.string }), d.object({}))])(
  'needs an object at the root, whatever the options: case %#',
  (decoder) => {
    expect(() => toJsonSchema(decoder, { target: 'strict', unrepresentable: 'any' })).toThrow(
      'at the root of the input. Put it in an object: object({ result: decoder }).',
    );
  },
);
