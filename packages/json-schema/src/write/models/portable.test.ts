import { array, tuple } from '@decant/collections';
import * as d from '@decant/core';
import { taggedUnion } from '@decant/unions';
import { describe, expect, it } from 'vitest';
import { toJsonSchema } from '../../index.js';

const target = 'portable';
const fieldOf = (x: d.Decoder<unknown>) =>
  toJsonSchema(d.object({ x }), { target }).properties?.['x'];

it('is the strict schema where every provider enforces that', () => {
  const code = d.meta(d.regex(/^[A-Z]{3}$/, 'No code'), { id: 'Code' });
  const order = d.object({
    id: d.uuid,
    from: code,
    to: d.optional(code),
    tags: array(d.string, { min: 1 }),
  });
  expect(toJsonSchema(order, { target })).toEqual(toJsonSchema(order, { target: 'strict' }));
});

// prettier-ignore
it.each<[d.Decoder<unknown>, object, string]>([
  [d.between(1, 9, d.integer), { type: 'integer' }, 'at least 1 and at most 9'],
  [d.multipleOf(5, d.below(20, d.above(0))), { type: 'number' }, 'greater than 0 and less than 20 and a multiple of 5'],
  [d.sized(d.string, { min: 1, max: 3 }), { type: 'string' }, 'at least 1 character long and at most 3 characters long'],
  [array(d.boolean, { min: 2, max: 3 }), { type: 'array', items: { type: 'boolean' }, minItems: 1 }, 'at least 2 items long and at most 3 items long'],
  [d.startsWith('a'), { type: 'string' }, 'a match for the pattern ^a'],
  [d.regex(/^a|b$/u, ''), { type: 'string' }, 'a match for the pattern ^a|b$'],
  [d.regex(/^a\$/u, ''), { type: 'string' }, 'a match for the pattern ^a\\$'],
  [d.regex(/^a\b-$/u, ''), { type: 'string' }, 'a match for the pattern ^a\\b-$'],
  [d.regex(/^(?!a).$/u, ''), { type: 'string' }, 'a match for the pattern ^(?!a).$'],
  [d.regex(/^a$/i, ''), { type: 'string' }, 'a match for the pattern /^a$/i'],
  [d.regex(/^(a|b)$/u, '').pipe(d.regex(/^.$/u, '')), { type: 'string', pattern: '^(a|b)$' }, 'a match for the pattern ^.$'],
])('says in the description what it leaves out: case %#', (decoder, kept, rule) => {
  expect(fieldOf(decoder)).toEqual({ ...kept, description: `Must be ${rule}.` });
});

it("adds to the user's description, also of an optional key and of a definition", () => {
  const [description, whole] = ['In days', 'In days\nMust be at least 0.'];
  const days = d.meta(d.natural, { description });
  const anyOf = [{ type: 'integer' }, { type: 'null' }];
  expect(fieldOf(days)).toEqual({ type: 'integer', description: whole });
  expect(fieldOf(d.optional(days))).toEqual({ anyOf, description: whole });
  expect(fieldOf(d.meta(d.nullable(d.natural), { description }))).toEqual({
    anyOf,
    description: whole,
  });
  const { $defs } = toJsonSchema(d.object({ x: d.meta(days, { id: 'Days' }) }), { target });
  expect($defs).toEqual({ Days: { type: 'integer', description: whole } });
});

it('has no anyOf beside a type', () => {
  const otherwise = d.object({ t: d.number });
  const union = fieldOf(taggedUnion('t', [d.object({ t: d.constant(1) })], { otherwise }));
  expect(union?.anyOf?.[1]?.properties).toEqual({
    t: { type: 'number', description: 'Must be either less than 1, or greater than 1.' },
  });
});

describe('recursion', () => {
  const tree: d.Decoder<unknown> = d.object({ children: array(d.lazy(() => tree)) });

  it.each([
    [tree, 'children.*'],
    [d.object({ a: d.object({ tree: d.optional(tree) }) }), 'a.tree'],
  ])('is an error with its path', (decoder, path) => {
    expect(() => toJsonSchema(decoder, { target })).toThrow(
      `The target 'portable' cannot express recursion, at '${path}' of the input.`,
    );
  });

  it('ends in any value if that is allowed', () => {
    const { properties, $defs } = toJsonSchema(tree, { target, unrepresentable: 'any' });
    expect(properties).toEqual({ children: { type: 'array', items: { $ref: '#/$defs/schema1' } } });
    expect($defs?.['schema1']?.properties).toEqual({ children: { type: 'array', items: {} } });
  });
});

it('names itself in the errors that it shares with the strict target', () => {
  expect(() => fieldOf(tuple(d.string))).toThrow(
    "The target 'portable' cannot express a tuple, at 'x'",
  );
  expect(() => toJsonSchema(d.string, { target })).toThrow(/'portable'.*at the root/);
});
