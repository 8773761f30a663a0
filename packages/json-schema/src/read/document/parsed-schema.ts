import type { JsonSchema } from '../../keywords.js';
import type { Patterns } from '../patterns/patterns.js';
import type { Discriminator } from './discriminator.js';

/**
 * A checked schema in the form of draft 2020-12, whatever its original draft. Every reference is a
 * plain `$ref` to one of its `definitions`.
 */
export interface ParsedSchema {
  readonly root: JsonSchema;
  readonly definitions: ReadonlyMap<string, JsonSchema>;
  /** The discriminator of each list of branches that has one. */
  readonly discriminators: ReadonlyMap<readonly JsonSchema[], Discriminator>;
  readonly patterns: Patterns;
  /** Whether any schema in it has `unevaluatedItems` or `unevaluatedProperties`. */
  readonly hasUnevaluated: boolean;
}

/** The start of every `$ref` in a parsed schema. */
export const DEFINITION_PREFIX = '#/$defs/';

/** A list of the one schema that `$ref` refers to, or an empty list if there is no `$ref`. */
export function referredBy({ $ref }: JsonSchema, { definitions }: ParsedSchema): JsonSchema[] {
  return $ref === undefined ? [] : [definitions.get($ref) as JsonSchema];
}

/** A parsed schema as one self-contained document, which means the same as the original. */
export function documentOfParsed({ root, definitions }: ParsedSchema): JsonSchema {
  const entries = [...definitions].map(([label, referent]) => [
    label.slice(DEFINITION_PREFIX.length),
    referent,
  ]);
  return { ...root, $defs: Object.fromEntries(entries) as Record<string, JsonSchema> };
}
