import * as d from '@decant/all';
import { Client } from '@modelcontextprotocol/client';
import { InMemoryTransport, McpServer } from '@modelcontextprotocol/server';
import { MockLanguageModelV3 } from 'ai/test';
import OpenAI from 'openai';

const stop = d.taggedUnion('kind', [
  d.object({ kind: d.constant('hotel'), nights: d.optional(d.natural, 1) }),
  d.object({ kind: d.constant('friend'), email: d.email, note: d.optional(d.string) }),
]);

export const trip = d.object({
  id: d.uuidv4,
  start: d.isoDate,
  budget: d.optional(d.above(0)),
  stops: d.array(stop),
});

export type Trip = d.Infer<typeof trip>;

/** As a model writes it for a strict schema: with every key. */
export const answer = {
  id: '0189abcd-ef01-4345-8789-0123456789ab',
  start: '2026-03-09T08:15:00Z',
  budget: null,
  stops: [
    { kind: 'hotel', nights: null },
    { kind: 'friend', email: 'al@example.com', note: null },
  ],
};

export const decodedAnswer: Trip = {
  id: answer.id,
  start: new Date(answer.start),
  stops: [
    { kind: 'hotel', nights: 1 },
    { kind: 'friend', email: 'al@example.com' },
  ],
};

export const badAnswer = { ...answer, stops: [{ kind: 'friend', email: 'al', note: null }] };

export const strictTrip = d.toStandardSchema(trip, { target: 'strict' });
export const standardStop = d.toStandardSchema(stop);

type Content = Awaited<ReturnType<MockLanguageModelV3['doGenerate']>>['content'];

/** A model for the AI SDK that always answers with this. */
export function modelSaying(content: Content): MockLanguageModelV3 {
  return new MockLanguageModelV3({
    doGenerate: {
      content,
      finishReason: { unified: 'stop', raw: undefined },
      usage: {
        inputTokens: { total: 1, noCache: 1, cacheRead: 0, cacheWrite: 0 },
        outputTokens: { total: 1, text: 1, reasoning: 0 },
      },
      warnings: [],
    },
  });
}

/** A client of openai that sends nothing: its requests go into `bodies`, and get this message. */
export function openAiSaying(message: object, bodies: unknown[] = []): OpenAI {
  return new OpenAI({
    apiKey: 'none',
    baseURL: 'http://127.0.0.1',
    fetch: (_url, request) => {
      bodies.push(JSON.parse(request?.body as string));
      const choice = {
        index: 0,
        finish_reason: 'stop',
        message: { role: 'assistant', ...message },
      };
      return Promise.resolve(Response.json({ choices: [choice] }));
    },
  });
}

/** A client of an MCP server in the same process. */
export async function connected(server: McpServer): Promise<Client> {
  const [near, far] = InMemoryTransport.createLinkedPair();
  const client = new Client({ name: 'client', version: '1.0.0' });
  await Promise.all([server.connect(far), client.connect(near)]);
  return client;
}
