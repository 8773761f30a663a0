// Sets up each framework as a user would. The tests run these setups and check their inferred types.
import * as d from '@decant/all';
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { createEnv } from '@t3-oss/env-core';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { createFormControl } from 'react-hook-form';

/** The input and the output differ, so a test fails if a framework confuses them. */
export const signup = d.object({
  email: d.email,
  age: d.numeric,
  pets: d.array(d.object({ name: d.nonEmptyString })),
});

export type SignupInput = { email: string; age: string; pets: { name: string }[] };
export type Signup = { email: string; age: number; pets: { name: string }[] };

export const good: SignupInput = { email: 'a@example.com', age: '33', pets: [{ name: 'Rex' }] };
export const decoded: Signup = { ...good, age: 33 };
export const bad: SignupInput = { email: 'a', age: '33', pets: [{ name: '' }] };

export const app = new Hono().post('/signup', sValidator('json', signup), (context) =>
  context.json(context.req.valid('json')),
);

const trpc = initTRPC.create();
export const router = trpc.router({
  signup: trpc.procedure.input(signup).mutation(({ input }) => input),
  count: trpc.procedure.output(d.numeric).query(() => '7'),
});

export function hookForm(defaultValues: SignupInput) {
  return createFormControl({ defaultValues, resolver: standardSchemaResolver(signup) });
}

export function readEnv(runtimeEnv: Record<string, string>) {
  return createEnv({
    server: { DATABASE_URL: d.url, PORT: d.optional(d.numeric, 3000) },
    runtimeEnv,
    onValidationError(issues) {
      throw new Error('Invalid environment', { cause: issues });
    },
  });
}
