import { fromText } from '@decant/all';
import type { InferRouterInputs, InferRouterOutputs } from '@orpc/server';
import { hc, type InferRequestType, type InferResponseType } from 'hono/client';
import { expectTypeOf, it } from 'vitest';
import { comment, fastify, hono, router, search, type Comment } from './apis.js';

it("hono-openapi's client sends the input, and its handler gets the output", () => {
  const { $get, $post } = hc<typeof hono>('').comments;
  expectTypeOf<InferRequestType<typeof $post>['json']>().toEqualTypeOf<Comment>();
  expectTypeOf<InferResponseType<typeof $get, 200>[number]['limit']>().toEqualTypeOf<number>();
});

it("oRPC's client sends the input, and gets the output", () => {
  expectTypeOf<InferRouterInputs<typeof router>['add']>().toEqualTypeOf<Comment>();
  expectTypeOf<InferRouterOutputs<typeof router>['list']>().toEqualTypeOf<{
    items: Comment[];
    limit: number;
  }>();
});

it("Fastify's handler gets the outputs", () => {
  fastify().put('/', { schema: { body: comment, querystring: fromText(search) } }, (request) => {
    expectTypeOf(request.body).toEqualTypeOf<Comment>();
    expectTypeOf(request.query).toEqualTypeOf<{ limit: number }>();
  });
});
