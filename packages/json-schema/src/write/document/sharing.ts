import type { Key } from '@decant/result/internal';
import type { JsonSchema } from '../../keywords.js';
import { mapSubschemas, pathBelow, subschemasOf } from '../../subschemas.js';
import type { Definitions } from './definitions.js';

/** A document may repeat this many schemas before the repeated ones are defined once. */
const MAX_REPEATED = 10_000;

/** A reference saves little on a schema that is made of no more than this many. */
const SMALL = 4;

interface Tally {
  uses: number;
  /** How many schemas it is made of, with each repetition. */
  readonly size: number;
}

function count(schema: JsonSchema, tallies: Map<JsonSchema, Tally>): number {
  let tally = tallies.get(schema);
  if (!tally) {
    const size = subschemasOf(schema).reduce((sum, child) => sum + count(child, tallies), 1);
    tally = { uses: 0, size };
    tallies.set(schema, tally);
  }
  tally.uses++;
  return tally.size;
}

/**
 * Makes definitions of the schemas that stand in several places, if the document would be huge
 * otherwise: each level of shared decoders can double its size. It gives the root's new schema.
 */
export function withoutRepetition(root: JsonSchema, definitions: Definitions): JsonSchema {
  const tallies = new Map<JsonSchema, Tally>();
  const entries = definitions.entries();
  const tops = [root, ...entries.map(([, { schema }]) => schema)];
  const total = tops.reduce((sum, schema) => sum + count(schema, tallies), 0);
  if (total - tallies.size <= MAX_REPEATED) return root;

  const references = new Map<JsonSchema, JsonSchema>();
  const withShared = (schema: JsonSchema, path: readonly Key[]): JsonSchema =>
    mapSubschemas(schema, (child, keyword, key) => share(child, pathBelow(path, keyword, key)));

  function share(schema: JsonSchema, path: readonly Key[]): JsonSchema {
    const { uses = 1, size = 1 } = tallies.get(schema) ?? {};
    if (uses === 1 || size <= SMALL) return withShared(schema, path);
    const known = references.get(schema);
    if (known) return known;
    const reference = { $ref: definitions.newLabel() };
    references.set(schema, reference);
    definitions.add(reference.$ref, { schema: withShared(schema, path), path });
    return reference;
  }

  for (const [label, { schema, path }] of entries) {
    definitions.set(label, { schema: withShared(schema, path), path });
  }
  return withShared(root, []);
}
