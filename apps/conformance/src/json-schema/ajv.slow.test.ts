import { openapiV3 } from '@apidevtools/openapi-schemas';
import * as d from '@decant/all';
import Ajv04 from 'ajv-draft-04';
import addFormats from 'ajv-formats';
import { Ajv2020 } from 'ajv/dist/2020.js';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { samples } from './containers.js';
import { leaves, type Fit, type Sample } from './samples.js';
import { strictTrials } from './strict.js';
import { compiled, survivesJson, type Target } from './validators.js';

const isOpenApi = new Ajv04.default({ strict: false, validateFormats: false }).compile(openapiV3);

/** Throws unless the schema is valid for its target. */
function validatorOf(decoder: d.Decoder<unknown>, target: Target, io: 'input' | 'output') {
  const schema = d.toJsonSchema(decoder, { target, io, unrepresentable: 'any' });
  expect(JSON.parse(JSON.stringify(schema))).toStrictEqual(schema);
  if (target === 'openapi-3.0') {
    const { definitions, ...root } = schema;
    const schemas = Object.fromEntries([root, ...Object.values(definitions ?? {})].entries());
    isOpenApi({
      openapi: '3.0.3',
      info: { title: '', version: '' },
      paths: {},
      components: { schemas },
    });
    expect(isOpenApi.errors).toBeNull();
  }
  return compiled(schema, target);
}

/** Runs `check` on every leaf and on random decoders, and counts the decoders' verdicts. */
function forAll(fit: Fit, check: (sample: Sample, inputs: unknown[]) => void) {
  const verdicts = { accepted: 0, refused: 0 };
  const property = fc.property(samples(fit, 3), fc.integer(), (sample, seed) => {
    const inputs = JSON.parse(
      JSON.stringify(fc.sample(sample.inputs, { seed, numRuns: 40 })),
    ) as unknown[];
    for (const input of inputs)
      verdicts[sample.decoder.decode(input).ok ? 'accepted' : 'refused']++;
    check(sample, inputs);
  });
  const examples = leaves(fit).map((leaf): [Sample, number] => [leaf, 1]);
  fc.assert(property, { seed: 2020, numRuns: 250, examples });
  expect(Math.min(verdicts.accepted, verdicts.refused)).toBeGreaterThan(2500);
}

describe.each(['draft-2020-12', 'draft-07', 'openapi-3.0'] as const)('Ajv, given %s', (target) => {
  it("gives the decoder's verdict", () => {
    const fit = target === 'openapi-3.0' ? 'exact everywhere' : 'exact in JSON Schema';
    forAll(fit, ({ decoder }, inputs) => {
      const validate = validatorOf(decoder, target, 'input');
      expect(inputs.filter((input) => validate(input) !== decoder.decode(input).ok)).toEqual([]);
    });
  });

  it('accepts what the decoder accepts, also where the schema cannot be exact', () => {
    forAll('looser', ({ decoder }, inputs) => {
      const validate = validatorOf(decoder, target, 'input');
      expect(inputs.filter((input) => decoder.decode(input).ok && !validate(input))).toEqual([]);
    });
  });

  it('accepts what the decoder returns', () => {
    forAll('looser', ({ decoder }, inputs) => {
      const validate = validatorOf(decoder, target, 'output');
      const outputs = inputs.map(decoder.value).filter(survivesJson);
      expect(outputs.filter((output) => !validate(JSON.parse(JSON.stringify(output))))).toEqual([]);
    });
  });
});

it("keeps the rules of the target 'strict', and decodes whatever fits", () => {
  let tested = 0;
  const property = fc.property(samples('exact in JSON Schema', 3), fc.integer(), (sample, seed) => {
    for (const { issues } of strictTrials(sample.decoder, seed)) {
      expect(issues).toEqual([]);
      tested++;
    }
  });
  const examples = leaves('exact everywhere').map((leaf): [Sample, number] => [leaf, 1]);
  fc.assert(property, { seed: Number(process.env['PROPERTY_SEED'] ?? 1), numRuns: 600, examples });
  expect(tested).toBeGreaterThan(1000);
});

it.each([
  [d.email, 'a@example.com'],
  [d.url, 'https://example.com?page=2'],
  [d.uuid, '9b1deb4d-3b7d-4bad-9bdd-2b0d7b3dcb6d'],
  [d.guid, '00000000-0000-0000-0000-000000000042'],
  [d.hostname, 'example.com'],
  [d.ipv4, '10.0.0.1'],
  [d.ipv6, '::1'],
  [d.isoDay, '2024-02-29'],
  [d.isoDate, '2024-02-29T10:00:00+01:00'],
])('names a format that a strict Ajv can check: case %#', (decoder, good) => {
  const { pattern: _, ...schema } = d.toJsonSchema(decoder);
  const validate = addFormats.default(new Ajv2020({ strict: true })).compile(schema);
  expect([validate(good), validate('not so')]).toEqual([true, false]);
});

it('counts a minimum length in code points, where the decoder counts UTF-16 units', () => {
  const decoder = d.sized(d.string, { min: 2 });
  const validate = validatorOf(decoder, 'draft-2020-12', 'input');
  expect([decoder.decode('😀').ok, validate('😀')]).toEqual([true, false]);
});
