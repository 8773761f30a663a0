import type { JsonSchema } from '../../keywords.js';
import { MAX_SCHEMA_DEPTH, throwAt } from '../errors.js';
import { referredBy, type ParsedSchema } from './parsed-schema.js';

/** The subschemas that apply to the same value as `schema`. */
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
 * Throws if references lead back to a schema for the same value, or form too long a chain. After
 * this check, every walk over the schemas of one value ends without filling the stack.
 */
export function checkCycles(parsed: ParsedSchema, places: ReadonlyMap<JsonSchema, string>): void {
  /** The height is `undefined` while the walk is inside that schema. */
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
