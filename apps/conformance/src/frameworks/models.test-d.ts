import { McpServer } from '@modelcontextprotocol/server';
import { generateText, Output, tool } from 'ai';
import { standardFunction, standardResponseFormat } from 'openai/helpers/standard-schema';
import { expectTypeOf, it } from 'vitest';
import { modelSaying, openAiSaying, strictTrip, trip, type Trip } from './models.js';

it("the AI SDK's tools and structured output get the output", async () => {
  tool({
    inputSchema: strictTrip,
    execute: (value) => expectTypeOf(value).toEqualTypeOf<Trip>(),
  });
  const output = Output.object({ schema: strictTrip });
  const result = await generateText({ model: modelSaying([]), output, prompt: '' });
  expectTypeOf(result.output).toEqualTypeOf<Trip>();
});

it("openai's helpers give the output", async () => {
  const { choices } = await openAiSaying({}).chat.completions.parse({
    model: 'any',
    messages: [],
    response_format: standardResponseFormat(strictTrip, 'trip'),
  });
  expectTypeOf(choices[0]?.message.parsed).toEqualTypeOf<Trip | null | undefined>();
  standardFunction({
    name: 'plan',
    parameters: strictTrip,
    function: (value) => expectTypeOf(value).toEqualTypeOf<Trip>(),
  });
});

it('an MCP tool gets the output', () => {
  const server = new McpServer({ name: 'server', version: '1.0.0' });
  server.registerTool('plan', { inputSchema: strictTrip }, (value) => {
    expectTypeOf(value).toEqualTypeOf<Trip>();
    return { content: [] };
  });
  // @ts-expect-error A bare decoder has no JSON Schema.
  server.registerTool('bare', { inputSchema: trip }, () => ({ content: [] }));
});
