import { createAnthropic } from '@ai-sdk/anthropic';
import { createGoogleGenerativeAI } from '@ai-sdk/google';
import Anthropic from '@anthropic-ai/sdk';
import {
  betaStandardSchemaOutputFormat,
  betaStandardSchemaTool,
} from '@anthropic-ai/sdk/helpers/beta/standard-schema';
import * as d from '@decant/all';
import { generateText, Output, tool } from 'ai';
import { describe, expect, it } from 'vitest';
import { brokenProviderRules } from '../json-schema/providers.js';
import { answer, decodedAnswer, trip } from './models.js';

const guest = d.meta(d.object({ name: d.nonEmptyString, age: d.optional(d.between(0, 120)) }), {
  id: 'Guest',
});
const booking = d.extend(trip, { guests: d.array(guest, { min: 2, max: 4 }), payer: guest });
const portable = d.toStandardSchema(booking, { target: 'portable' });

const al = { name: 'Al', age: null };
const said = { ...answer, guests: [al, al], payer: al };
const decoded = {
  ...decodedAnswer,
  guests: [{ name: 'Al' }, { name: 'Al' }],
  payer: { name: 'Al' },
};

/** The schema in a request: the first object that describes the key `payer`. */
function schemaIn(value: unknown): object | undefined {
  if (Object(value) !== value) return undefined;
  const { properties } = value as d.JsonSchema;
  if (properties?.['payer']) return value as object;
  return Object.values(value as object)
    .map(schemaIn)
    .find(Boolean);
}

/** A provider without a network. It answers 400 to a schema that breaks a rule, or else `reply`. */
function provider(reply: object) {
  const schemas: object[] = [];
  const fetch: typeof globalThis.fetch = (_url, request) => {
    const schema = schemaIn(JSON.parse(request?.body as string)) ?? {};
    schemas.push(schema);
    const [rule] = brokenProviderRules(schema);
    const error = {
      type: 'invalid_request_error',
      code: 400,
      status: 'INVALID_ARGUMENT',
      message: `Not every part ${rule}`,
    };
    return Promise.resolve(
      rule ? Response.json({ type: 'error', error }, { status: 400 }) : Response.json(reply),
    );
  };
  return { schemas, options: { apiKey: 'none', baseURL: 'http://127.0.0.1', fetch } };
}

function claude(part: object, stop_reason: string) {
  const usage = { input_tokens: 1, output_tokens: 1 };
  return provider({
    id: '1',
    type: 'message',
    role: 'assistant',
    content: [part],
    stop_reason,
    usage,
  });
}
const claudeCalling = (input: unknown) =>
  claude({ type: 'tool_use', id: '1', name: 'book', input }, 'tool_use');
const claudeSaying = (value: unknown) =>
  claude({ type: 'text', text: JSON.stringify(value) }, 'end_turn');

const gemini = (part: object) =>
  provider({ candidates: [{ content: { role: 'model', parts: [part] }, finishReason: 'STOP' }] });

/** A bound that the schema lacks must still reach the model, in words. */
function expectBoundsInWords([schema]: object[]): void {
  for (const words of ['at least 0 and at most 120', 'at most 4 items long', 'greater than 0']) {
    expect(JSON.stringify(schema)).toContain(words);
  }
}

describe("Anthropic's SDK", () => {
  const request = {
    model: 'any',
    max_tokens: 100,
    messages: [{ role: 'user' as const, content: 'Go' }],
  };

  async function runTool(inputSchema: typeof portable, input: unknown) {
    const { schemas, options } = claudeCalling(input);
    const got: unknown[] = [];
    const run = (value: unknown) => String(got.push(value));
    const tools = [
      betaStandardSchemaTool({
        name: 'book',
        description: 'Books',
        inputSchema,
        strict: true,
        run,
      }),
    ];
    await new Anthropic(options).beta.messages.toolRunner({ ...request, tools, max_iterations: 1 });
    return { schemas, got };
  }

  it('sends a tool, and hands it the output', async () => {
    const { schemas, got } = await runTool(portable, said);
    expect(got).toStrictEqual([decoded]);
    expectBoundsInWords(schemas);
  });

  it('does not run the tool if a bound is broken', async () => {
    expect((await runTool(portable, { ...said, guests: [al] })).got).toEqual([]);
  });

  it("gets a 400 for a tool of the target 'strict'", async () => {
    const strict = d.toStandardSchema(booking, { target: 'strict' });
    await expect(runTool(strict, said)).rejects.toThrow('Not every part has no bound');
  });

  it('parses a structured output', async () => {
    const { schemas, options } = claudeSaying(said);
    const output_config = { format: betaStandardSchemaOutputFormat(portable) };
    const message = await new Anthropic(options).beta.messages.parse({ ...request, output_config });
    expect(message.parsed_output).toStrictEqual(decoded);
    expectBoundsInWords(schemas);
  });
});

describe.each([
  {
    name: 'Anthropic',
    modelOf: (options: object) => createAnthropic(options)('claude-sonnet-4-5'),
    calling: claudeCalling,
    saying: claudeSaying,
  },
  {
    name: 'Google',
    modelOf: (options: object) => createGoogleGenerativeAI(options)('gemini-2.5-flash'),
    calling: (args: unknown) => gemini({ functionCall: { name: 'book', args } }),
    saying: (value: unknown) => gemini({ text: JSON.stringify(value) }),
  },
])("the AI SDK's provider for $name", ({ modelOf, calling, saying }) => {
  it('sends a tool, and hands it the output', async () => {
    const { schemas, options } = calling(said);
    const book = tool({ inputSchema: portable, execute: (value) => ({ got: value }) });
    const { toolResults } = await generateText({
      model: modelOf(options),
      tools: { book },
      prompt: 'Go',
    });
    expect(toolResults[0]?.output).toStrictEqual({ got: decoded });
    expectBoundsInWords(schemas);
  });

  it('gives a structured output, and still checks the bounds', async () => {
    const ask = ({ options }: ReturnType<typeof provider>) =>
      generateText({
        model: modelOf(options),
        output: Output.object({ schema: portable }),
        prompt: 'Go',
      });
    const good = saying(said);
    expect((await ask(good)).output).toStrictEqual(decoded);
    expectBoundsInWords(good.schemas);
    await expect(ask(saying({ ...said, budget: 0 }))).rejects.toHaveProperty(
      'cause.message',
      expect.stringContaining('budget'),
    );
  });
});
