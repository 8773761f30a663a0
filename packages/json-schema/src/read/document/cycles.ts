import type { JsonSchema } from '../../keywords.js';
import { MAX_SCHEMA_DEPTH, throwAt } from '../errors.js';
import { referredBy, type ParsedSchema } from './parsed-schema.js';

/** The schemas that meet the very value that a schema meets. */
function sameValueSchemasOf(schema: JsonSchema, parsed: ParsedSchema): JsonSchema[] {
  const { allOf = [], anyOf = [], oneOf = [], dependentSchemas = {} } = schema;
  const singles = [schema.not, schema.if, schema.then, schema.else].filter((each) => !!each);
  return referredBy(schema, parsed).concat(
    allOf,
    anyOf,
    oneOf,
    singles,
    Object.values(dependentSchemas),
  );
}

/**
 * Refuses references that come back to a schema without going into the value, or that take too long
 * to. So every later walk over the schemas of one value ends, and within the stack.
 */
export function checkCycles(parsed: ParsedSchema, places: ReadonlyMap<JsonSchema, string>): void {
  /** A schema whose height is still being worked out has none. */
  const heights = new Map<JsonSchema, number | undefined>();

  function heightOf(schema: JsonSchema, depth: number, outer: string): number {
    const place = places.get(schema) ?? outer;
    if (heights.has(schema) && heights.get(schema) === undefined) {
      throwAt(outer, `$ref leads back to ${place} without going into the value, and so never ends`);
    }
    let height = heights.get(schema);
    if (depth + (height ?? 0) > MAX_SCHEMA_DEPTH) {
      throwAt(place, `$ref leads through more than ${MAX_SCHEMA_DEPTH} schemas for one value`);
    }
    if (height !== undefined) return height;
    heights.set(schema, undefined);
    height = 0;
    for (const peer of sameValueSchemasOf(schema, parsed)) {
      height = Math.max(height, heightOf(peer, depth + 1, place) + 1);
    }
    heights.set(schema, height);
    return height;
  }

  for (const [schema, place] of places) heightOf(schema, 0, place);
}
