import type { inferRouterInputs, inferRouterOutputs } from '@trpc/server';
import { expectTypeOf, it } from 'vitest';
import { conformAction, hookForm, router, type Profile, type Typed } from './forms.js';

it('lets a form hold text, and hands the handler values', () => {
  expectTypeOf<Typed>().toEqualTypeOf<{
    name: string;
    age: number | string;
    pets?: { weight: number | string }[];
    news?: boolean | string;
  }>();
  hookForm({ name: '', age: '' }).handleSubmit((output) => {
    expectTypeOf(output).toEqualTypeOf<Profile>();
  });
  expectTypeOf(conformAction(new URLSearchParams()).value).toEqualTypeOf<Profile | undefined>();
});

it('has the awaited output of an async step', () => {
  expectTypeOf<inferRouterInputs<typeof router>['join']>().toEqualTypeOf<{
    name: string;
    team: string;
  }>();
  expectTypeOf<inferRouterOutputs<typeof router>['join']['team']>().toEqualTypeOf<{ id: string }>();
});
