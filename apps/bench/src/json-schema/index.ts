import { ask, progress } from '../processes.js';
import { duration, table } from '../table.js';
import type { Library } from './libraries.js';
import type { Request, Validating } from './worker.js';

export type JsonSchemaTimes = readonly Validating[];

const LIBRARIES: readonly Library[] = ['Decant', 'Decant compiled', 'Ajv', '@cfworker/json-schema'];

/** Builds the schema of GitHub's webhooks with each library, and validates its example payloads. */
export async function measureJsonSchema(quick: boolean): Promise<JsonSchemaTimes> {
  const results: Validating[] = [];
  for (const library of LIBRARIES) {
    progress(`JSON Schema: ${library}`);
    const request: Request = { library, samples: quick ? 3 : 15 };
    results.push(await ask<Validating>('json-schema/worker.js', request, []));
  }
  if (new Set(results.map(({ verdicts }) => verdicts)).size > 1) {
    throw new Error('The libraries disagree on which payloads fit the schema.');
  }
  return results;
}

export function printJsonSchema(results: JsonSchemaTimes): string {
  return table([
    ['JSON Schema', 'build', 'first pass', 'valid payload', 'invalid payload'],
    ...results.map(({ library, nanoseconds: { build, firstPass, valid, invalid } }) => [
      library,
      ...[build, firstPass, valid, invalid].map(duration),
    ]),
  ]);
}
