import { AsyncLocalStorage } from 'node:async_hooks';
import { setImmediate as tick } from 'node:timers/promises';
import * as d from '@decant/all';
import { sValidator } from '@hono/standard-validator';
import { Hono } from 'hono';
import { describe, expect, it, vi } from 'vitest';
import { fastify } from './apis.js';
import { badRequest, lookUp } from './async-recipes.js';

const outage = new Error('connect ECONNREFUSED db.example.com:5432');

describe('an async check in Fastify', () => {
  async function isFree(name: string) {
    if (name === 'outage') throw outage;
    return name !== 'root';
  }
  const signUp = d.object({
    name: d.refineAsync(d.trimmed(d.string), isFree, 'Is taken'),
    age: d.field(d.numeric, { renameFrom: 'age_in_years' }),
  });

  async function send(payload?: object) {
    const app = fastify().post('/', (request) =>
      d.verifyAsync(signUp, request.body, { formatter: badRequest }),
    );
    const response = await app.inject({ method: 'POST', url: '/', ...(payload && { payload }) });
    return [response.statusCode, response.json<unknown>()];
  }

  it('gives the output to the handler', async () => {
    expect(await send({ name: ' al ', age_in_years: '30', isAdmin: true })).toEqual([
      200,
      { name: 'al', age: 30 },
    ]);
  });

  it.each([
    [{ name: 'root', age_in_years: '30' }, "Value at key 'name': Is taken"],
    [{ name: 'al' }, "Missing key: 'age_in_years'"],
    [undefined, 'Must be an object'],
  ])('answers 400 to %j', async (payload, message) => {
    expect(await send(payload)).toMatchObject([400, { message }]);
  });

  it('answers 500 to an outage', async () => {
    expect(await send({ name: 'outage', age_in_years: '30' })).toMatchObject([500, {}]);
  });

  it('answers 500, and does not call the handler, if the decoder is in the schema of the route', async () => {
    const handler = vi.fn(() => 'Welcome');
    const app = fastify().post('/', { schema: { body: signUp } }, handler);
    const payload = { name: 'root', age_in_years: '30' };
    expect((await app.inject({ method: 'POST', url: '/', payload })).statusCode).toBe(500);
    expect(handler).not.toHaveBeenCalled();
  });
});

describe('the context of a request', () => {
  it('reaches each check through AsyncLocalStorage, while requests overlap', async () => {
    const signedIn = new AsyncLocalStorage<string>();
    const isOwn = (note: string) => note.startsWith(`${signedIn.getStore()}/`);
    const note = d.refineAsync(d.string, async (id) => tick().then(() => isOwn(id)), 'Not yours');
    // The last check runs after the wait, and 50 notes are more than may wait at one time.
    const body = d.array(note.refine(isOwn, 'Not yours'));
    const app = new Hono()
      .use((c, next) => signedIn.run(c.req.header('user') ?? '', next))
      .post('/', sValidator('json', body), (c) => c.text('Done'));

    async function send(user: string, owner: string) {
      const notes = Array.from({ length: 50 }, (_, index) => `${owner}/${index}`);
      const headers = { user, 'content-type': 'application/json' };
      return (await app.request('/', { method: 'POST', headers, body: JSON.stringify(notes) }))
        .status;
    }
    expect(await Promise.all([send('al', 'al'), send('bo', 'al'), send('bo', 'bo')])).toEqual([
      200, 400, 200,
    ]);
  });

  it('runs one query of a transaction at a time, and none after the decode has ended', async () => {
    let [running, most] = [0, 0];
    async function query(id: number) {
      most = Math.max(most, ++running);
      await tick();
      running--;
      if (id === 0) throw outage;
      return id !== 2;
    }
    const ids = d.array(d.refineAsync(d.natural, query, 'Unknown'));
    const { error } = await d.decodeAsync(ids, [1, 2, 3], { concurrency: 1 });
    expect(error?.issues.map(({ path }) => path)).toEqual([[1]]);
    await expect(d.decodeAsync(ids, [1, 0, 3, 4], { concurrency: 1 })).rejects.toBe(outage);
    expect([most, running]).toEqual([1, 0]);
  });
});

describe('lookUp', () => {
  function find(id: number) {
    if (id === 8) throw outage;
    return id === 9 ? Promise.reject(outage) : Promise.resolve(id === 1 ? { id } : undefined);
  }
  const team = lookUp(d.natural, find, 'No such team');

  it('gives the row, or an issue at the field', async () => {
    expect((await d.decodeAsync(d.object({ team }), { team: 1 })).value).toEqual({
      team: { id: 1 },
    });
    expect((await d.decodeAsync(d.object({ team }), { team: 2 })).error?.issues).toMatchObject([
      { path: ['team'], message: 'No such team' },
    ]);
  });

  it.each([8, 9])('rejects with the outage for the id %d, inside a union too', async (id) => {
    await expect(d.decodeAsync(d.object({ team }), { team: id })).rejects.toBe(outage);
    await expect(d.decodeAsync(d.either(team, d.natural), id)).rejects.toBe(outage);
    await expect(team['~standard'].validate(id)).rejects.toBe(outage);
  });
});
