import { createRequire } from 'node:module';
import * as d from '@decant/all';
import { Ajv } from 'ajv';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { damage } from '../random/cases.js';
import { searchOf } from './random-schemas.js';

const require = createRequire(import.meta.url);
const schema = require('@octokit/webhooks-schemas') as object;
const events = require('@octokit/webhooks-examples') as { examples: unknown[] }[];
const payloads = events.flatMap(({ examples }) => examples);

const validate = new Ajv({ strict: false, validateFormats: false }).compile(schema);
const decoder = d.fromJsonSchema(schema);

const choices = fc.array(fc.nat(), { minLength: 1, maxLength: 5 });
const part = fc.constantFrom(null, true, 0, 1.5, '', 'created', [], {});
const damages = fc.sample(fc.tuple(choices, part), { ...searchOf(6), unbiased: true });
const damaged = payloads.flatMap((payload, at) =>
  damages.map(([path, value]) =>
    damage(
      payload,
      path.map((step) => step + at),
      value,
    ),
  ),
);

test.each<[string, () => d.Decoder<unknown>]>([
  ['as it is', () => decoder],
  ['compiled', () => d.compile(decoder)],
  ['written out and read again', () => d.fromJsonSchema(d.toJsonSchema(decoder))],
])("the schema of GitHub's webhooks, %s, agrees with Ajv", (_name, make) => {
  const made = make();
  expect(payloads).toHaveLength(329);
  for (const inputs of [payloads, damaged]) {
    const expected = inputs.map((input) => validate(input));
    expect(new Set(expected).size).toBe(2);
    expect(inputs.map((input) => made.decode(input).ok)).toEqual(expected);
  }
});

test('one wrong field in a payload is one issue, among all the events', () => {
  const valid = payloads.filter((payload) => validate(payload)) as { sender?: object }[];
  const broken = valid
    .filter(({ sender }) => sender)
    .map((payload) => ({ ...payload, sender: { ...payload.sender, id: 'x' } }));
  const exact = broken.filter((payload) => {
    const issues = decoder.decode(payload).error?.issues ?? [];
    return issues.length === 1 && issues[0]?.path.join() === 'sender,id';
  });
  expect(exact.length).toBe(broken.length);
});
