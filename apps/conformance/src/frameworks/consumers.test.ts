import { once } from 'node:events';
import type { Server } from 'node:http';
import type { AddressInfo } from 'node:net';
import { serve } from '@hono/node-server';
import { FieldApi, FormApi } from '@tanstack/form-core';
import { createTRPCClient, httpLink } from '@trpc/client';
import { createHTTPServer } from '@trpc/server/adapters/standalone';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { app, bad, decoded, good, hookForm, readEnv, router, signup } from './consumers.js';

const hostname = '127.0.0.1';
const issues = [
  { path: ['email'], message: 'Must be email' },
  { path: ['pets', 0, 'name'], message: 'Must be non-empty string' },
];

/** Waits for a server to listen, and closes it after the test. */
async function urlOf(server: Server) {
  onTestFinished(() => server.close().closeAllConnections());
  await once(server, 'listening');
  return `http://${hostname}:${(server.address() as AddressInfo).port}`;
}

describe('Hono', () => {
  async function post(body: unknown) {
    const url = await urlOf(serve({ fetch: app.fetch, hostname, port: 0 }) as Server);
    const headers = { 'content-type': 'application/json' };
    const response = await fetch(`${url}/signup`, {
      method: 'POST',
      headers,
      body: JSON.stringify(body),
    });
    return [response.status, (await response.json()) as unknown];
  }

  it('hands the output to the handler', async () => {
    expect(await post({ ...good, isAdmin: true })).toEqual([200, decoded]);
  });

  it('answers 400 with the issues', async () => {
    expect(await post(bad)).toMatchObject([400, { error: issues }]);
  });
});

describe('tRPC', () => {
  async function connect() {
    const url = await urlOf(createHTTPServer({ router }).listen(0, hostname));
    return createTRPCClient<typeof router>({ links: [httpLink({ url })] });
  }

  it('decodes the input and the output of a procedure', async () => {
    const client = await connect();
    expect(await client.signup.mutate(good)).toEqual(decoded);
    expect(await client.count.query()).toBe(7);
  });

  it('refuses a bad request, with the issues as the cause', async () => {
    await expect((await connect()).signup.mutate(bad)).rejects.toMatchObject({
      message: 'Must be email',
      data: { code: 'BAD_REQUEST' },
    });
    await expect(router.createCaller({}).signup(bad)).rejects.toMatchObject({ cause: { issues } });
  });
});

describe('TanStack Form', () => {
  async function submit(defaultValues: typeof good) {
    const onSubmit = vi.fn();
    const form = new FormApi({ defaultValues, validators: { onSubmit: signup }, onSubmit });
    onTestFinished(form.mount());
    const fields = (['email', 'age', 'pets[0].name'] as const).map(
      (name) => new FieldApi({ form, name }),
    );
    for (const field of fields) field.mount();
    await form.handleSubmit();
    return { onSubmit, errors: fields.map((field) => field.state.meta.errors) };
  }

  it('submits good values, which it leaves as they were typed', async () => {
    const { onSubmit, errors } = await submit(good);
    expect(onSubmit).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ value: good }));
    expect(errors).toEqual([[], [], []]);
  });

  it('puts each issue on its field', async () => {
    const { onSubmit, errors } = await submit(bad);
    expect(onSubmit).not.toHaveBeenCalled();
    expect(errors).toMatchObject([[issues[0]], [], [issues[1]]]);
  });
});

describe('React Hook Form', () => {
  async function submit(values: typeof good) {
    const [onValid, onInvalid] = [
      vi.fn<(value: unknown) => void>(),
      vi.fn<(value: unknown) => void>(),
    ];
    await hookForm(values).handleSubmit(onValid, onInvalid)();
    return { output: onValid.mock.lastCall?.[0], errors: onInvalid.mock.lastCall?.[0] };
  }

  it('submits the output', async () => {
    expect(await submit(good)).toEqual({ output: decoded });
  });

  it('puts each issue on its field', async () => {
    expect(await submit(bad)).toMatchObject({
      output: undefined,
      errors: {
        email: { message: 'Must be email' },
        pets: [{ name: { message: 'Must be non-empty string' } }],
      },
    });
  });
});

describe('t3-env', () => {
  it('decodes the variables, and fills in defaults', () => {
    const env = readEnv({ DATABASE_URL: 'postgres://db/app' });
    expect([env.DATABASE_URL.pathname, env.PORT]).toEqual(['/app', 3000]);
  });

  it('names each variable that is wrong', () => {
    const cause = ['DATABASE_URL', 'PORT'].map((name): unknown =>
      expect.objectContaining({ path: [name] }),
    );
    expect(() => readEnv({ PORT: 'eighty' })).toThrow(expect.objectContaining({ cause }));
  });
});
