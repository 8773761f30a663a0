import * as d from '@decant/all';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { type } from 'arktype';
import * as v from 'valibot';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

describe.each<[string, StandardSchemaV1]>([
  [
    'zod',
    z.object({
      id: z.string().transform(Number),
      tags: z.array(z.string()),
      token: z.literal('right').optional(),
    }),
  ],
  [
    'valibot',
    v.object({
      id: v.pipe(v.string(), v.transform(Number)),
      tags: v.array(v.string()),
      token: v.optional(v.literal('right')),
    }),
  ],
  ['arktype', type({ id: 'string.numeric.parse', tags: 'string[]', 'token?': "'right'" })],
])('a schema of %s inside a decoder', (_name, schema) => {
  const page = d.object({ rows: d.array(d.fromStandardSchema(schema)) });
  const errorOf = (row: unknown) => page.decode({ rows: [row] }).error!;

  it('gives its output', () => {
    const input = { rows: [{ id: '7', tags: ['a'] }] };
    expect(page.verify(input)).toEqual({ rows: [{ id: 7, tags: ['a'] }] });
    expect(d.compile(page).verify(input)).toEqual(page.verify(input));
  });

  it('has its issues at their full paths, as plain data', () => {
    const { issues } = errorOf({ tags: ['a', 2] });
    expect(issues.map((issue) => issue.path)).toStrictEqual([
      ['rows', 0, 'id'],
      ['rows', 0, 'tags', 1],
    ]);
    expect(JSON.parse(JSON.stringify(issues))).toStrictEqual(issues);
  });

  it('has its issues in the right place in the formatters', () => {
    const error = errorOf({ id: '7', tags: ['a', 222] });
    const message = error.issues[0]?.message;
    expect(d.formatShort(error)).toBe(`Value at keypath 'rows.0.tags.1': ${message}`);
    expect(d.formatInline(error)).toContain(`        222,\n        ^^^ ${message}`);
  });

  it('keeps a secret out of the message', () => {
    expect(d.formatInline(errorOf({ id: '7', tags: [], token: 'hunter2' }))).not.toContain(
      'hunter2',
    );
  });
});

it('reports an item of a set at the set', () => {
  const decoder = d.fromStandardSchema(v.object({ ids: v.set(v.number()) }));
  expect(decoder.decode({ ids: new Set(['a']) }).error?.issues).toMatchObject([{ path: ['ids'] }]);
});

it.each([z.string().refine(async () => false), v.pipeAsync(v.string())])(
  'throws a TypeError on an async schema: case %#',
  (schema) => {
    expect(() => d.fromStandardSchema(schema).decode('a')).toThrow(TypeError);
  },
);
