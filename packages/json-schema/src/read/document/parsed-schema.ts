import type { JsonSchema } from '../../keywords.js';
import type { Patterns } from '../patterns/patterns.js';
import type { Discriminator } from './discriminator.js';

/**
 * A schema once it is read: checked, in draft 2020-12 whatever it was written in, and with every
 * reference a plain `$ref` to one of its `definitions`.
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

/** What the `$ref` of every target starts with. */
export const DEFINITION_PREFIX = '#/$defs/';

/** What a schema refers to, in a list that is empty if it has no `$ref`. */
export function referredBy({ $ref }: JsonSchema, { definitions }: ParsedSchema): JsonSchema[] {
  return $ref === undefined ? [] : [definitions.get($ref) as JsonSchema];
}

/** A reading as one document, which means the same as the original and needs no other. */
export function documentOfParsed({ root, definitions }: ParsedSchema): JsonSchema {
  const entries = [...definitions].map(([label, referent]) => [
    label.slice(DEFINITION_PREFIX.length),
    referent,
  ]);
  return { ...root, $defs: Object.fromEntries(entries) as Record<string, JsonSchema> };
}
