import * as d from '@decant/all';
import { OpenAPIHandler } from '@orpc/openapi/fetch';
import { Validator } from '@seriousme/openapi-schema-validator';
import { generateSpecs } from 'hono-openapi';
import { describe, expect, it } from 'vitest';
import { comment, fastify, hono, orpcDocument, page, router } from './apis.js';

const good = { text: 'Hi', replies: [{ text: 'Hello', replies: [] }] };
const bad = { text: 'Hi', replies: [{ text: '', replies: [] }] };
const issue = { path: ['replies', 0, 'text'], message: 'Must be non-empty string' };

function request(path: string, body?: unknown): Request {
  const headers = { 'content-type': 'application/json' };
  const post = body !== undefined && { method: 'POST', headers, body: JSON.stringify(body) };
  return new Request(`http://127.0.0.1${path}`, { ...post });
}

async function answerOf(pending: Response | undefined | Promise<Response | undefined>) {
  const response = await pending;
  return [response?.status, (await response?.json()) as unknown];
}

/** Fails unless a document is valid OpenAPI, in which each reference leads to a component. */
async function expectValid(document: object) {
  const text = JSON.stringify(document);
  const copy = JSON.parse(text) as { components?: Record<string, object> };
  const places = Object.entries(copy.components ?? {}).flatMap(([kind, named]) =>
    Object.keys(named).map((name) => `"#/components/${kind}/${name}"`),
  );
  expect(places).toEqual(expect.arrayContaining(text.match(/"#[^"]*"/g) ?? ['a reference']));
  expect(places.filter((place) => !/^"[#/\w.-]+"$/.test(place))).toEqual([]);
  expect(await new Validator().validate(copy)).toEqual({ valid: true });
}

describe('hono-openapi', () => {
  it('decodes a body and a query', async () => {
    expect(await answerOf(hono.fetch(request('/comments', good)))).toEqual([200, good]);
    expect(await answerOf(hono.fetch(request('/comments?limit=5')))).toMatchObject([
      200,
      [{ limit: 5 }],
    ]);
  });

  it('answers 400 with the issues', async () => {
    expect(await answerOf(hono.fetch(request('/comments', bad)))).toMatchObject([
      400,
      { error: [issue] },
    ]);
    expect(await answerOf(hono.fetch(request('/comments?limit=99')))).toMatchObject([
      400,
      { error: [{ path: ['limit'] }] },
    ]);
  });

  it('writes a valid document', async () => {
    const document = await generateSpecs(hono);
    await expectValid(document);
    expect(document.paths['/comments']?.get?.parameters).toMatchObject([
      { in: 'query', name: 'limit', schema: { type: 'integer', default: 20 } },
    ]);
    expect(Object.keys(document.components.schemas ?? {}).sort()).toEqual([
      'Comment',
      'Page_Comment',
    ]);
  });
});

describe('oRPC', () => {
  const handler = new OpenAPIHandler(router);
  const send = async (path: string, body?: unknown) =>
    answerOf((await handler.handle(request(path, body))).response);

  it('decodes a body and a query', async () => {
    expect(await send('/comments', good)).toEqual([200, { items: [good], limit: 1 }]);
    expect(await send('/comments?limit=5')).toEqual([200, { items: [], limit: 5 }]);
  });

  it('answers 400 with the issues', async () => {
    expect(await send('/comments', bad)).toMatchObject([400, { data: { issues: [issue] } }]);
  });

  it('writes a valid document', async () => {
    const document = await orpcDocument();
    await expectValid(document);
    expect(document).toHaveProperty(
      ['paths', '/comments', 'get', 'parameters', 0, 'name'],
      'limit',
    );
    expect(document).toHaveProperty(
      ['components', 'schemas', 'output.Page_Comment', 'type'],
      'object',
    );
  });
});

describe('Fastify', () => {
  async function send(url: string, payload?: object) {
    const response = await fastify().inject(payload ? { method: 'POST', url, payload } : { url });
    return [response.statusCode, response.json<unknown>()];
  }

  it('hands the output to the handler', async () => {
    expect(await send('/comments', { ...good, isAdmin: true })).toEqual([200, good]);
    expect(await send('/comments?limit=5')).toEqual([200, { limit: 5 }]);
    expect(await send('/comments')).toEqual([200, { limit: 20 }]);
  });

  it('answers 400 with the message', async () => {
    expect(await send('/comments', bad)).toMatchObject([
      400,
      { message: "Value at keypath 'replies.0.text': Must be non-empty string" },
    ]);
  });
});

describe.each([
  ['3.0.3', 'openapi-3.0'],
  ['3.1.0', 'draft-2020-12'],
] as const)('toJsonSchemas for OpenAPI %s', (openapi, target) => {
  const nested: d.Decoder<unknown> = d.array(d.lazy(() => nested));
  const Cat = d.object({ kind: d.constant('cat'), lives: d.above(0, d.below(10, d.integer)) });
  const Dog = d.object({ kind: d.oneOf(['dog', 'puppy']), owner: d.nullable(d.email) });
  const Pet = d.taggedUnion('kind', [Cat, Dog]);
  const Rest = d.object({
    nested,
    pet: d.nullable(Pet),
    pair: d.tuple(d.string, d.number),
    counts: d.record(d.identifier, d.natural),
    token: d.secret(d.base64),
    settings: d.jsonText(Cat),
  });

  it.each(['input', 'output'] as const)('gives valid components of the %s', async (io) => {
    const schemas = d.toJsonSchemas(
      { Cat, Dog, Pet, Rest, Thread: comment, Pages: d.array(page) },
      { target, io },
    );
    await expectValid({
      openapi,
      info: { title: 'API', version: '1' },
      paths: {},
      components: { schemas },
    });
  });
});
