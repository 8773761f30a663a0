import * as d from '@decant/all';
import { type } from 'arktype';
import * as v from 'valibot';
import { expect, it } from 'vitest';
import { z } from 'zod';
import { compiled } from '../json-schema/validators.js';

const inside = (schema: Parameters<typeof d.fromStandardSchema>[0]) =>
  d.object({ x: d.fromStandardSchema(schema) });

it.each([z.string().min(2), type('string >= 2')])(
  'takes the JSON Schema of a peer: case %#',
  (schema) => {
    expect(d.toJsonSchema(inside(schema)).properties).toEqual({
      x: { type: 'string', minLength: 2 },
    });
  },
);

it('takes the side that is asked for', () => {
  const length = inside(
    z
      .string()
      .transform((text) => text.length)
      .pipe(z.number()),
  );
  expect(d.toJsonSchema(length, { io: 'output' }).properties).toEqual({ x: { type: 'number' } });
});

it.each(['draft-2020-12', 'draft-07', 'openapi-3.0'] as const)(
  'keeps its references whole in %s',
  (target) => {
    const tag = z.string().meta({ id: 'Tag' });
    const tree: z.ZodType = z.object({ tag, children: z.array(z.lazy(() => tree)) });
    const fits = compiled(d.toJsonSchema(inside(tree), { target }), target);
    const withTag = (name: unknown) => ({
      x: { tag: 'a', children: [{ tag: name, children: [] }] },
    });
    expect([fits(withTag('b')), fits(withTag(1))]).toEqual([true, false]);
  },
);

it('says why a peer gives none, or allows any value there', () => {
  expect(() => d.toJsonSchema(inside(v.string()))).toThrow(
    "cannot express a schema of valibot that has no JSON Schema, at 'x'",
  );
  const dated = inside(z.object({ at: z.date() }));
  expect(() => d.toJsonSchema(dated)).toThrow(/a schema of zod \(.*Date.*\), at 'x'/);
  expect(d.toJsonSchema(dated, { unrepresentable: 'any' }).properties).toMatchObject({
    x: { type: 'object', properties: { at: {} } },
  });
});

it('requires the key of a peer that takes no absent value, and reads a strict null for the others', () => {
  const both = d.object({
    x: d.fromStandardSchema(z.string()),
    y: d.fromStandardSchema(z.string().default('y')),
  });
  expect(d.toJsonSchema(both).required).toEqual(['x']);
  expect(d.toStandardSchema(both, { target: 'strict' }).verify({ x: 'x', y: null })).toEqual({
    x: 'x',
    y: 'y',
  });
});
