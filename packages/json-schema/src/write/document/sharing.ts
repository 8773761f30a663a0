import type { Key } from '@decant/result/internal';
import type { JsonSchema } from '../../keywords.js';
import { mapSubschemas, pathBelow, subschemasOf } from '../../subschemas.js';
import type { Definitions } from './definitions.js';

/** If a document repeats more schemas than this, the repeated ones become definitions. */
const MAX_REPEATED = 10_000;

/**
 * A schema with at most this many subschemas, itself included, is too small to be worth a `$ref`.
 */
const SMALL = 4;

interface Tally {
  uses: number;
  /** The number of its subschemas and itself, with every repetition counted. */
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
 * Turns repeated schemas into definitions, if the document would otherwise be huge. Each level of
 * shared decoders can double its size. Returns the new root.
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
