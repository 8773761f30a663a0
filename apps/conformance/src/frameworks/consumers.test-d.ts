import { FormApi } from '@tanstack/form-core';
import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server';
import { hc, type InferRequestType, type InferResponseType } from 'hono/client';
import { expectTypeOf, it } from 'vitest';
import { app, good, hookForm, readEnv, router, signup } from './consumers.js';
import type { Signup, SignupInput } from './consumers.js';

it("Hono's client sends the input, and its handler gets the output", () => {
  const post = hc<typeof app>('').signup.$post;
  expectTypeOf<InferRequestType<typeof post>['json']>().toEqualTypeOf<SignupInput>();
  expectTypeOf<InferResponseType<typeof post, 200>>().toEqualTypeOf<Signup>();
});

it("tRPC's client sends the input, and its procedure gets the output", () => {
  expectTypeOf<inferRouterInputs<typeof router>['signup']>().toEqualTypeOf<SignupInput>();
  expectTypeOf<inferRouterOutputs<typeof router>['signup']>().toEqualTypeOf<Signup>();
  expectTypeOf<inferRouterOutputs<typeof router>['count']>().toEqualTypeOf<number>();
});

it("TanStack Form's values must be the input", () => {
  const form = new FormApi({ defaultValues: good, validators: { onSubmit: signup } });
  expectTypeOf(form.state.values).toEqualTypeOf<SignupInput>();
  expectTypeOf(form.parseValuesWithSchema).toBeCallableWith(signup);
  // @ts-expect-error The age is text until it is decoded.
  new FormApi({ defaultValues: { ...good, age: 33 }, validators: { onSubmit: signup } });
});

it('React Hook Form holds the input, and submits the output', () => {
  const form = hookForm(good);
  expectTypeOf(form.getValues()).toEqualTypeOf<SignupInput>();
  form.handleSubmit((values) => expectTypeOf(values).toEqualTypeOf<Signup>());
});

it('t3-env gives the outputs', () => {
  expectTypeOf(readEnv({})).toEqualTypeOf<{ readonly DATABASE_URL: URL; readonly PORT: number }>();
});
