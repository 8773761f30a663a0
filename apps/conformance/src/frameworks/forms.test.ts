import { FieldApi } from '@tanstack/form-core';
import { describe, expect, it, onTestFinished } from 'vitest';
import { app, asyncHookForm, conformAction, hookForm, router, tanStackForm } from './forms.js';

const good = { name: ' Al ', age: '33', pets: [{ weight: '4.5' }] };
const decoded = { name: 'Al', age: 33, pets: [{ weight: 4.5 }], news: false };
const bad = { name: ' ', age: '17', pets: [{ weight: '' }] };
const [name, age, weight] = [
  'Wie heißen Sie?',
  'Der Wert muss mindestens 18 sein.',
  'Dieses Feld ist erforderlich.',
];

async function submit(form: ReturnType<typeof hookForm | typeof asyncHookForm>) {
  let outcome: unknown;
  await form.handleSubmit(
    (output: unknown) => (outcome = { output }),
    (errors: unknown) => (outcome = { errors }),
  )();
  return outcome;
}

describe('a localized form of text', () => {
  it('works in React Hook Form', async () => {
    expect(await submit(hookForm(good))).toEqual({ output: decoded });
    expect(await submit(hookForm(bad))).toMatchObject({
      errors: {
        name: { message: name },
        age: { message: age },
        pets: [{ weight: { message: weight } }],
      },
    });
  });

  it.each([
    [good, [[], [], []]],
    [bad, [[{ message: name }], [{ message: age }], [{ message: weight }]]],
  ])('works in TanStack Form with %j', async (values, errors) => {
    const form = tanStackForm(values);
    onTestFinished(form.mount());
    const fields = (['name', 'age', 'pets[0].weight'] as const).map(
      (name) => new FieldApi({ form, name }),
    );
    for (const field of fields) field.mount();
    await form.handleSubmit();
    expect(fields.map((field) => field.state.meta.errors)).toMatchObject(errors);
  });

  it('works in Conform', () => {
    const send = (query: string) => conformAction(new URLSearchParams(query));
    expect(send('name=Al&age=33&pets[0].weight=4.5&news=on').value).toEqual({
      ...decoded,
      news: true,
    });
    expect(send('name=+&age=17&pets[0].weight=').result.error?.fieldErrors).toEqual({
      name: [name],
      age: [age],
      'pets[0].weight': [weight],
    });
  });
});

describe('an async check', () => {
  const [free, taken] = [
    { name: 'Al', team: '7' },
    { name: 'root', team: '7' },
  ];
  const joined = { name: 'Al', team: { id: '7' } };

  it('works in Hono', async () => {
    const post = async (body: unknown) => {
      const headers = { 'content-type': 'application/json' };
      const response = await app.request('/', {
        method: 'POST',
        headers,
        body: JSON.stringify(body),
      });
      return [response.status, (await response.json()) as unknown];
    };
    expect(await post(free)).toEqual([200, joined]);
    expect(await post(taken)).toMatchObject([
      400,
      { error: [{ path: ['name'], message: 'Is taken' }] },
    ]);
  });

  it('works in tRPC', async () => {
    const caller = router.createCaller({});
    expect(await caller.join(free)).toEqual(joined);
    await expect(caller.join(taken)).rejects.toMatchObject({
      code: 'BAD_REQUEST',
      message: 'Is taken',
    });
  });

  it('works in React Hook Form', async () => {
    expect(await submit(asyncHookForm(free))).toEqual({ output: joined });
    expect(await submit(asyncHookForm(taken))).toMatchObject({
      errors: { name: { message: 'Is taken' } },
    });
  });
});
