// What the manual's page "Coming from zod" says of zod and its add-ons.
import { parseWithZod } from '@conform-to/zod/v4';
import * as d from '@decant/all';
import { createRoute, OpenAPIHono } from '@hono/zod-openapi';
import { pgTable, text } from 'drizzle-orm/pg-core';
import { createInsertSchema } from 'drizzle-zod';
import { describe, expect, it } from 'vitest';
import { z } from 'zod';

const user = d.object({ email: d.email });

describe('@hono/zod-openapi', () => {
  const responses = { 200: { description: 'Done' } };

  it('does not validate a body with a decoder', async () => {
    const body = { required: true, content: { 'application/json': { schema: user as object } } };
    const route = createRoute({ method: 'post', path: '/', request: { body }, responses });
    const app = new OpenAPIHono().openapi(route, (c) => c.text('Welcome'));
    const headers = { 'content-type': 'application/json' };
    expect((await app.request('/', { method: 'POST', headers, body: '{}' })).status).toBe(200);
  });

  it('answers 500 if the query has a decoder', async () => {
    const route = createRoute({
      method: 'get',
      path: '/',
      request: { query: user as never },
      responses,
    });
    const app = new OpenAPIHono()
      .openapi(route, (c) => c.text('Welcome'))
      .onError((_, c) => c.text('', 500));
    expect((await app.request('/?email=al@example.com')).status).toBe(500);
  });
});

describe('drizzle-zod', () => {
  const users = pgTable('users', { name: text().notNull(), email: text().notNull() });
  const columns = createInsertSchema(users);

  it('does not take a decoder for a column', () => {
    const schema = createInsertSchema(users, { email: d.email as never });
    expect(() => schema.safeParse({})).toThrow('expected a Zod schema');
  });

  it('gives no object decoder as a whole', () => {
    expect(d.fromStandardSchema(columns)).not.toHaveProperty('shape');
  });

  it('gives a decoder for each column', () => {
    const row = d.extend(user, { name: d.fromStandardSchema(columns.shape.name) });
    expect(row.decode({ name: 'Al', email: 'al@example.com' }).ok).toBe(true);
    expect(row.decode({ name: 1, email: 'al' }).error?.issues.map(({ path }) => path)).toEqual([
      ['email'],
      ['name'],
    ]);
  });
});

it('@conform-to/zod throws on a decoder', () => {
  expect(() => parseWithZod(new FormData(), { schema: user as never })).toThrow(TypeError);
});

it.each([
  [
    'undefined under partial',
    z.object({ a: z.string() }).partial(),
    d.partial(d.object({ a: d.string })),
    { a: undefined },
  ],
  ['a mailto: URL', z.url(), d.urlString, 'mailto:al@example.com'],
  ['a data: URL', z.url(), d.urlString, 'data:,a'],
  ['an Error as an object', z.object({}), d.object({}), new Error('No')],
  ['a File as an object', z.object({}), d.object({}), new File([], 'a')],
])('refuses %s, which zod accepts', (_name, schema, decoder, input) => {
  expect([schema.safeParse(input).success, decoder.decode(input).ok]).toEqual([true, false]);
});

it('gives no default inside optional, where zod does', () => {
  expect(z.object({ a: z.boolean().default(false).optional() }).parse({})).toEqual({ a: false });
  expect(d.object({ a: d.optional(d.optional(d.boolean, false)) }).verify({})).toEqual({});
});
