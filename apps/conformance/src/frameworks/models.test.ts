import * as d from '@decant/all';
import { McpServer } from '@modelcontextprotocol/server';
import { asSchema, generateText, Output, tool } from 'ai';
import { standardFunction, standardResponseFormat } from 'openai/helpers/standard-schema';
import { describe, expect, it, onTestFinished } from 'vitest';
import { z } from 'zod';
import { brokenRules } from '../json-schema/strict.js';
import { compiled } from '../json-schema/validators.js';
import { answer, badAnswer, connected, decodedAnswer, modelSaying } from './models.js';
import { openAiSaying, standardStop, strictTrip, trip } from './models.js';

describe('the AI SDK', () => {
  async function callTool(inputSchema: ReturnType<typeof d.toStandardSchema>, input: unknown) {
    const model = modelSaying([
      { type: 'tool-call', toolCallId: '1', toolName: 'plan', input: JSON.stringify(input) },
    ]);
    const plan = tool({ inputSchema, execute: (value) => ({ got: value }) });
    const { content } = await generateText({ model, tools: { plan }, prompt: 'Go' });
    return { sent: model.doGenerateCalls[0]?.tools?.[0], last: content.at(-1) };
  }

  it('advertises a tool, and hands it the output', async () => {
    const { sent, last } = await callTool(strictTrip, answer);
    expect(sent).toHaveProperty('inputSchema', d.toJsonSchema(trip, { target: 'strict' }));
    expect(last).toMatchObject({ type: 'tool-result', output: { got: decodedAnswer } });
  });

  it('tells the model what is wrong with a call', async () => {
    const { last } = await callTool(strictTrip, badAnswer);
    expect(last).toMatchObject({
      type: 'tool-error',
      error: expect.stringContaining('Must be email') as unknown,
    });
  });

  it('waits for an async check of a strict tool', async () => {
    const name = d.refineAsync(d.string, (text) => Promise.resolve(text !== 'Al'), 'Is taken');
    const user = d.toStandardSchema(d.object({ name, age: d.optional(d.natural) }), {
      target: 'strict',
    });
    const free = await callTool(user, { name: 'Bo', age: null });
    expect(free.last).toHaveProperty('output', { got: { name: 'Bo' } });
    const taken = await callTool(user, { name: 'Al', age: null });
    expect(taken.last).toHaveProperty('error', expect.stringContaining('Is taken'));
  });

  it('gives structured output, or throws', async () => {
    const ask = (said: unknown) =>
      generateText({
        model: modelSaying([{ type: 'text', text: JSON.stringify(said) }]),
        output: Output.object({ schema: strictTrip }),
        prompt: 'Go',
      });
    expect((await ask(answer)).output).toStrictEqual(decodedAnswer);
    await expect(ask(badAnswer)).rejects.toHaveProperty(
      'cause.message',
      expect.stringContaining('Must be email'),
    );
  });

  const a = d.meta(d.object({ a: d.number }), { id: 'A' });
  const b = d.object({ b: d.number });
  it.each<[string, d.Decoder<unknown>, unknown]>([
    ['a tagged union', standardStop, { kind: 'hotel', nights: 2 }],
    [
      'a union inside an object',
      d.object({ x: d.either(d.object({ a: d.number }), b) }),
      { x: { b: 1 } },
    ],
    ['a union of names', d.either(a, b), { a: 1 }],
    ['an intersection', d.intersection(a, b), { a: 1, b: 2 }],
    ['a variant without a tag', d.taggedUnion('t', { a, b }), { t: 'a', a: 1 }],
    ['a lazy variant', d.taggedUnion('t', { b: d.lazy(() => b) }), { t: 'b', b: 1 }],
    ['a pipe', d.pojo.pipe(b), { b: 1 }],
    ['a pipe to a name', d.object({ x: d.pojo.pipe(a) }), { x: { a: 1 } }],
  ])('leaves %s satisfiable, although it closes every object', async (_name, decoder, input) => {
    const fits = compiled(await asSchema(d.toStandardSchema(decoder)).jsonSchema, 'draft-07');
    expect([fits(input), fits({ other: 1 })]).toEqual([true, false]);
  });
});

describe("openai's helpers", () => {
  const request = { model: 'any', messages: [] };

  it('send a strict schema, and parse the answer', async () => {
    const bodies: { response_format: { json_schema: { schema: d.JsonSchema } } }[] = [];
    const client = openAiSaying({ content: JSON.stringify(answer) }, bodies);
    const response_format = standardResponseFormat(strictTrip, 'trip');
    const { choices } = await client.chat.completions.parse({ ...request, response_format });
    expect(choices[0]?.message.parsed).toStrictEqual(decodedAnswer);
    const sent = bodies[0]?.response_format.json_schema.schema ?? {};
    expect(brokenRules(sent)).toEqual([]);
    expect(compiled(sent)(answer)).toBe(true);
  });

  it('throw on a bad answer', async () => {
    const client = openAiSaying({ content: JSON.stringify(badAnswer) });
    const response_format = standardResponseFormat(strictTrip, 'trip');
    await expect(client.chat.completions.parse({ ...request, response_format })).rejects.toThrow(
      'Must be email',
    );
  });

  it('parse the arguments of a function', async () => {
    const call = { name: 'plan', arguments: JSON.stringify(answer) };
    const client = openAiSaying({ tool_calls: [{ id: '1', type: 'function', function: call }] });
    const tools = [standardFunction({ name: 'plan', parameters: strictTrip })];
    const { choices } = await client.chat.completions.parse({ ...request, tools });
    expect(choices[0]?.message.tool_calls?.[0]?.function.parsed_arguments).toEqual(decodedAnswer);
  });

  it('take a recursive decoder, base64, an intersection and a schema of zod', () => {
    const node: d.Decoder<unknown> = d.intersection(
      d.object({ data: d.base64, next: d.optional(d.lazy(() => node)) }),
      d.fromStandardSchema(z.object({ by: z.email().optional() })),
    );
    const format = standardResponseFormat(d.toStandardSchema(node, { target: 'strict' }), 'node');
    const said = { data: '', by: null, next: { data: 'YQ==', by: 'a@example.com', next: null } };
    expect(compiled(format.json_schema.schema ?? {})(said)).toBe(true);
    expect(format.$parseRaw(JSON.stringify(said))).toStrictEqual({
      data: '',
      next: { data: 'YQ==', by: 'a@example.com' },
    });
  });
});

describe('an MCP server and its client', () => {
  async function connect() {
    const server = new McpServer({ name: 'server', version: '1.0.0' });
    const outputSchema = d.toStandardSchema(
      d.object({ stops: d.natural, warning: d.optional(d.string) }),
      { target: 'strict' },
    );
    const say = (value: unknown) => [{ type: 'text' as const, text: JSON.stringify(value) }];
    server.registerTool('plan', { inputSchema: strictTrip, outputSchema }, (value) => ({
      content: say(value),
      structuredContent: { stops: value.stops.length },
    }));
    server.registerTool('stop', { inputSchema: standardStop }, (value) => ({
      content: say(value),
    }));
    const custom = d.object({
      when: d.meta(d.date, { jsonSchema: { type: 'string' } }),
      odd: d.bigint,
    });
    const inputSchema = d.toStandardSchema(custom, { unrepresentable: 'any' });
    server.registerTool('odd', { inputSchema }, () => ({ content: [] }));
    const client = await connected(server);
    onTestFinished(() => client.close());
    return client;
  }

  it('list tools, also of a union and of what has no schema', async () => {
    const { tools } = await (await connect()).listTools();
    expect(tools.map(({ inputSchema }) => inputSchema)).toMatchObject([
      { type: 'object', required: ['id', 'start', 'budget', 'stops'] },
      { type: 'object', oneOf: [{}, {}] },
      { type: 'object', properties: { when: { type: 'string' }, odd: {} } },
    ]);
  });

  it('hand the output to the tool, and check its result', async () => {
    const client = await connect();
    await client.listTools();
    expect(await client.callTool({ name: 'plan', arguments: answer })).toMatchObject({
      content: [{ text: JSON.stringify(decodedAnswer) }],
      structuredContent: { stops: 2 },
    });
    expect(await client.callTool({ name: 'stop', arguments: { kind: 'hotel' } })).toMatchObject({
      content: [{ text: '{"kind":"hotel","nights":1}' }],
    });
  });

  it('send a result with a renamed field and a date in its wire form', async () => {
    const event = d.object({ startsAt: d.field(d.isoDate, { renameFrom: 'starts_at' }) });
    const server = new McpServer({ name: 'server', version: '1.0.0' });
    const outputSchema = d.toStandardSchema(event, { io: 'input' });
    const value = { startsAt: new Date(0) };
    server.registerTool('next', { outputSchema }, () => ({
      content: [],
      structuredContent: d.encode(event, value),
    }));
    server.registerTool('raw', { outputSchema }, () => ({ content: [], structuredContent: value }));
    const client = await connected(server);
    onTestFinished(() => client.close());

    const { tools } = await client.listTools();
    expect(tools[0]?.outputSchema).toMatchObject({
      properties: { starts_at: { format: 'date-time' } },
    });
    const { structuredContent } = await client.callTool({ name: 'next' });
    expect(structuredContent).toEqual({ starts_at: '1970-01-01T00:00:00.000Z' });
    expect(event.verify(structuredContent)).toEqual(value);
    expect(await client.callTool({ name: 'raw' })).toHaveProperty('isError', true);
  });

  it('answer a bad call with the path and the message', async () => {
    const result = await (await connect()).callTool({ name: 'plan', arguments: badAnswer });
    expect(result).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining('stops.0.email: Must be email') as unknown }],
    });
  });
});
