import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { fromJsonSchema, isPlainObject, type Decoder } from '@decant/all';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { CHOICES, damage } from '../random/cases.js';
import { searchOf } from '../reading-json-schema/random-schemas.js';
import { Project, type Generated } from './project.js';
import { typeErrorsIn } from './type-check.js';

const require = createRequire(import.meta.url);
/** The type check is slow on a machine that runs other tests too. */
const TIMEOUT = { timeout: 1_200_000 };

const part = fc.constantFrom(null, true, 0, -1, 1.5, '', 'created', 'x'.repeat(300), [], {});
const damages = fc.sample(fc.tuple(CHOICES, part), { ...searchOf(12), unbiased: true });

/** An example, and copies of it with one value changed, added or removed. */
function copiesOf(example: unknown, shift: number): unknown[] {
  const damaged = damages.map(([path, value]) =>
    damage(
      example,
      path.map((step) => step + shift),
      value,
    ),
  );
  return [example, ...damaged];
}

/** Compares the verdicts on some inputs, and gives how many are valid. */
function expectSameVerdicts(
  name: string,
  actual: Decoder<unknown> | undefined,
  expected: Decoder<unknown>,
  inputs: unknown[],
): number {
  const verdicts = inputs.map((input) => expected.decode(input).ok);
  expect(
    inputs.map((input) => actual?.decode(input).ok),
    name,
  ).toEqual(verdicts);
  return verdicts.filter(Boolean).length;
}

function expectMostlyPlain({ text, decoders, closingLine }: Generated): void {
  const declarations = text.split(/^export const /m).slice(1);
  const withFallback = declarations.filter((code) => code.includes('d.fromJsonSchema(')).length;
  expect(declarations).toHaveLength(Object.keys(decoders).length);
  expect(closingLine).toContain(`of ${withFallback} decoders`);
  expect(withFallback / declarations.length).toBeLessThan(0.1);
}

type Table = Record<string, Record<string, unknown>>;

/** The examples in an OpenAPI document, by the component that they are examples of. */
function examplesIn(api: { components: { examples: Table } }): Map<string, Set<unknown>> {
  const found = new Map<string, Set<unknown>>();
  const nameOf = (value: unknown): string | undefined =>
    isPlainObject(value) ? (value['$ref'] as string | undefined)?.split('/').at(-1) : undefined;
  const add = (name: string | undefined, values: unknown[]): void => {
    if (name) found.set(name, new Set([...(found.get(name) ?? []), ...values]));
  };
  JSON.stringify(api, (_key, value: unknown) => {
    const { schema, examples } = isPlainObject(value) ? value : ({} as Record<string, unknown>);
    if (!isPlainObject(schema) || !isPlainObject(examples)) return value;
    const values = Object.values(examples as Table).map(
      (each) => (api.components.examples[nameOf(each) ?? ''] ?? each)['value'],
    );
    add(nameOf(schema), values);
    add(nameOf(schema['items']), values.flat());
    return value;
  });
  return found;
}

test("the module for GitHub's OpenAPI document", TIMEOUT, async () => {
  const path = join(dirname(require.resolve('@octokit/openapi')), 'generated/api.github.com.json');
  const api = JSON.parse(readFileSync(path, 'utf8')) as {
    components: { schemas: Table; examples: Table };
  };
  const generated = await new Project().generate('--schema', path);
  expectMostlyPlain(generated);

  const letters = (name: string): string => name.replace(/[^a-z\d]/gi, '').toLowerCase();
  const decoders = new Map(
    Object.entries(generated.decoders).map(([name, each]) => [letters(name), each]),
  );
  expect(Object.keys(generated.decoders)).toHaveLength(Object.keys(api.components.schemas).length);
  let [valid, all] = [0, 0];
  for (const [name, examples] of examplesIn(api)) {
    const $ref = `api#/components/schemas/${name}`;
    const expected = fromJsonSchema({ $ref }, { documents: { api }, formats: true });
    const inputs = [...examples].flatMap((example, at) => copiesOf(example, all + at));
    valid += expectSameVerdicts(name, decoders.get(letters(name)), expected, inputs);
    all += inputs.length;
  }
  expect(Math.min(valid, all - valid)).toBeGreaterThan(1000);
  expect(typeErrorsIn(generated.path)).toEqual([]);
});

test("the module for the schema of GitHub's webhooks", TIMEOUT, async () => {
  const generated = await new Project().generate(
    '--schema',
    require.resolve('@octokit/webhooks-schemas'),
  );
  expectMostlyPlain(generated);

  const expected = fromJsonSchema(require('@octokit/webhooks-schemas'), { formats: true });
  const events = require('@octokit/webhooks-examples') as { examples: unknown[] }[];
  const inputs = events.flatMap(({ examples }) => examples).flatMap(copiesOf);
  const valid = expectSameVerdicts('root', generated.decoders['root'], expected, inputs);
  expect(Math.min(valid, inputs.length - valid)).toBeGreaterThan(300);
  expect(typeErrorsIn(generated.path)).toEqual([]);
});

test("the module from GitHub's webhook payloads as samples", TIMEOUT, async () => {
  const events = require('@octokit/webhooks-examples') as { examples: unknown[] }[];
  const samples = events.flatMap(({ examples }) => examples);
  const project = new Project({
    'all.jsonl': samples.map((each) => JSON.stringify(each)).join('\n'),
  });
  const { decoders, text, path } = await project.generate('--samples', 'all.jsonl');
  for (const sample of samples) expect(decoders['root']?.verify(sample)).toEqual(sample);
  expect(text).not.toMatch(/Codertocat|octocat|Hello-World|github\.com/i);
  expect(typeErrorsIn(path)).toEqual([]);
});
