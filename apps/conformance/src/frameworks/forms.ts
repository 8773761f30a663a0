// Localized forms and async checks in each library, set up as its users do.
import { parseSubmission, report } from '@conform-to/react/future';
import * as d from '@decant/all';
import { de } from '@decant/locales';
import { sValidator } from '@hono/standard-validator';
import { standardSchemaResolver } from '@hookform/resolvers/standard-schema';
import { FormApi } from '@tanstack/form-core';
import { initTRPC } from '@trpc/server';
import { Hono } from 'hono';
import { createFormControl } from 'react-hook-form';

const profile = d.object({
  name: d.withMessages(d.trimmed(d.nonEmptyString), { format: 'Wie heißen Sie?' }),
  age: d.min(18),
  pets: d.array(d.object({ weight: d.number })),
  news: d.boolean,
});

export const form = d.localize(d.fromText(profile), de);

export type Typed = d.InferEncoded<typeof form>;
export type Profile = { name: string; age: number; pets: { weight: number }[]; news: boolean };

export function hookForm(defaultValues: Typed) {
  return createFormControl({ defaultValues, resolver: standardSchemaResolver(form) });
}

export function tanStackForm(defaultValues: Typed) {
  return new FormApi({ defaultValues, validators: { onSubmit: form } });
}

export function conformAction(formData: URLSearchParams) {
  const submission = parseSubmission(formData);
  const { value, error } = form.decode(submission.payload);
  if (error) return { value, result: report(submission, { error: { issues: error.issues } }) };
  return { value, result: report(submission) };
}

const account = d.object({
  name: d.refineAsync(d.string, async (name) => name !== 'root', 'Is taken'),
  team: d.transformAsync(d.string, async (id) => ({ id })),
});

export const app = new Hono().post('/', sValidator('json', account), (c) =>
  c.json(c.req.valid('json')),
);

const trpc = initTRPC.create();
export const router = trpc.router({
  join: trpc.procedure.input(account).mutation(({ input }) => input),
});

export function asyncHookForm(defaultValues: d.InferEncoded<typeof account>) {
  return createFormControl({ defaultValues, resolver: standardSchemaResolver(account) });
}
