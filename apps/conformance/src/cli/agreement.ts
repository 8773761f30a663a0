import { fromJsonSchema } from '@decant/all';
import fc from 'fast-check';
import { expect } from 'vitest';
import { schemas, searchOf, values } from '../reading-json-schema/random-schemas.js';
import { apiSchemas, apiValues } from './api-schemas.js';
import { Project, type Generated } from './project.js';

export const RANGES = ['api', 'draft-07', 'draft-2020-12', 'unevaluated'] as const;

/** Generates one module for many random schemas, and compares its verdicts with `fromJsonSchema`. */
export async function expectAgreement(
  range: (typeof RANGES)[number],
  runs: number,
): Promise<Generated> {
  const search = { ...searchOf(runs), unbiased: true };
  const texts = fc
    .sample(range === 'api' ? apiSchemas() : schemas(range), search)
    .map((schema) => JSON.stringify(schema));
  const inputs = fc.sample(range === 'api' ? apiValues(2) : values(3), { ...search, numRuns: 300 });

  const $defs = Object.fromEntries(texts.map((_, at) => [`case${at}`, { $ref: `s${at}.json` }]));
  const files = Object.fromEntries(texts.map((text, at) => [`s${at}.json`, text]));
  const generated = await new Project({ ...files, 'all.json': { $defs } }).generate(
    '--schema',
    'all.json',
  );

  let accepted = 0;
  texts.forEach((text, at) => {
    const expected = fromJsonSchema(JSON.parse(text), { formats: true });
    const actual = generated.decoders[`case${at}`];
    const differing = inputs.filter(
      (input) => actual?.decode(input).ok !== expected.decode(input).ok,
    );
    expect(differing.slice(0, 1), text).toEqual([]);
    accepted += inputs.filter((input) => expected.decode(input).ok).length;
  });
  const share = accepted / texts.length / inputs.length;
  expect(Math.min(share, 1 - share), 'both verdicts must be common').toBeGreaterThan(0.05);
  return generated;
}
