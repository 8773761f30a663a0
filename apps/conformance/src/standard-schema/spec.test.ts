import * as d from '@decant/all';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { Ajv } from 'ajv';
import { Ajv2020 } from 'ajv/dist/2020.js';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const order = d.object({ id: d.numeric, lines: d.array(d.object({ count: d.number })) });
const zodOrder = z.object({
  id: z.string().transform(Number),
  lines: z.array(z.object({ count: z.number() })),
});

describe.each<[string, StandardSchemaV1]>([
  ['a decoder', order],
  ['a compiled decoder', d.compile(order)],
  ['toStandardSchema', d.toStandardSchema(order)],
  ['fromStandardSchema', d.fromStandardSchema(zodOrder)],
])('%s as a Standard Schema', (_name, schema) => {
  const { version, vendor, validate } = schema['~standard'];

  it('names its version and vendor', () => {
    expect(['~standard' in schema, version, vendor]).toEqual([true, 1, 'decant']);
  });

  it('answers at once with the output and no issues, whatever the options', () => {
    const result = validate({ id: '7', lines: [] }, { libraryOptions: { other: true } });
    expect(result).toStrictEqual({ value: { id: 7, lines: [] } });
  });

  it('answers with a message and a path of keys for each issue, and no value', () => {
    const issue = (...path: unknown[]): unknown =>
      expect.objectContaining({ path, message: expect.any(String) as unknown });
    expect(validate({ lines: [{ count: 1 }, { count: '2' }] })).toStrictEqual({
      issues: [issue('id'), issue('lines', 1, 'count')],
    });
  });

  it.each([undefined, null, 1n, Symbol('odd'), () => {}])(
    'fails on %s without throwing',
    (input) => {
      expect(validate(input)).toMatchObject({ issues: [{ path: [] }] });
    },
  );

  it('is no thenable, so that a framework can await what holds it', async () => {
    expect(await Promise.resolve(schema)).toBe(schema);
  });
});

it('tells an undefined output from a failure', () => {
  expect(d.optional(d.string)['~standard'].validate(undefined)).toStrictEqual({ value: undefined });
});

describe('toStandardSchema as a Standard JSON Schema', () => {
  const { input, output } = d.toStandardSchema(order)['~standard'].jsonSchema;

  it.each([
    ['draft-2020-12', new Ajv2020()],
    ['draft-07', new Ajv()],
    ['openapi-3.0', new Ajv()],
  ])('describes both sides for %s', (target, ajv) => {
    const values = ['7', 7].map((id) => ({ id, lines: [] }));
    expect(values.map((value) => ajv.validate(input({ target }), value))).toEqual([true, false]);
    expect(values.map((value) => ajv.validate(output({ target }), value))).toEqual([false, true]);
  });

  it('throws on a target that it does not support', () => {
    expect(() => input({ target: 'draft-04' })).toThrow(TypeError);
  });

  it('throws on a side that it cannot describe', () => {
    const { jsonSchema } = d.toStandardSchema(d.isoDate)['~standard'];
    expect(() => jsonSchema.output({ target: 'draft-07' })).toThrow('cannot express a Date');
  });
});
