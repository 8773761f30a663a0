import * as d from '@decant/all';
import { OpenAPIGenerator, type ConditionalSchemaConverter } from '@orpc/openapi';
import { os } from '@orpc/server';
import Fastify, { type FastifyTypeProvider } from 'fastify';
import { Hono } from 'hono';
import { describeRoute, resolver, validator } from 'hono-openapi';

export interface Comment {
  text: string;
  replies: Comment[];
}

export const comment: d.Codec<Comment, Comment> = d.meta(
  d.object({ text: d.nonEmptyString, replies: d.array(d.lazy(() => comment)) }),
  { id: 'Comment' },
);
export const page = d.meta(d.object({ items: d.array(comment), limit: d.natural }), {
  id: 'Page<Comment>',
});
export const search = d.object({ limit: d.optional(d.between(1, 50, d.integer), 20) });

const pages = d.toStandardSchema(d.array(page));

export const hono = new Hono()
  .post('/comments', validator('json', d.toStandardSchema(comment)), (c) =>
    c.json(c.req.valid('json')),
  )
  .get(
    '/comments',
    describeRoute({
      responses: {
        200: { description: 'Pages', content: { 'application/json': { schema: resolver(pages) } } },
      },
    }),
    validator('query', d.toStandardSchema(d.fromText(search))),
    (c) => c.json([{ items: [], limit: c.req.valid('query').limit }]),
  );

export const router = {
  add: os
    .route({ method: 'POST', path: '/comments' })
    .input(comment)
    .output(page)
    .handler(({ input }) => ({ items: [input], limit: 1 })),
  list: os
    .route({ method: 'GET', path: '/comments' })
    .input(d.fromText(search))
    .output(page)
    .handler(({ input }) => ({ items: [], limit: input.limit })),
};

/** The OpenAPI document of the oRPC router, by the manual's recipe. */
export async function orpcDocument(): Promise<object> {
  const schemas: Record<string, d.JsonSchema> = {};
  const converter: ConditionalSchemaConverter = {
    condition: (schema) => schema?.['~standard'].vendor === 'decant',
    convert(schema, { strategy: io }) {
      const refPrefix = `#/components/schemas/${io}.`;
      const Inline = d.meta(schema as d.Decoder<unknown>, {});
      const { Inline: inline, ...named } = d.toJsonSchemas({ Inline }, { io, refPrefix });
      for (const [name, each] of Object.entries(named)) schemas[`${io}.${name}`] = each;
      return [true, inline as object];
    },
  };
  const document = await new OpenAPIGenerator({ schemaConverters: [converter] }).generate(router);
  return { ...document, components: { schemas } };
}

interface DecantTypes extends FastifyTypeProvider {
  validator: this['schema'] extends d.Decoder<infer Output> ? Output : unknown;
}

/** A Fastify server that validates by the manual's recipe. */
export function fastify() {
  const app = Fastify().withTypeProvider<DecantTypes>();
  app.setValidatorCompiler<d.Decoder<unknown>>(({ schema }) => (input) => {
    const { value, error } = schema.decode(input);
    return error ? { error: new Error(d.formatShort(error)) } : { value };
  });
  app.post('/comments', { schema: { body: comment } }, (request) => request.body);
  app.get('/comments', { schema: { querystring: d.fromText(search) } }, (request) => request.query);
  return app;
}
