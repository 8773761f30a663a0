import type { Key } from '@decant/result/internal';
import { keywordsOf, type JsonSchema, type Keyword } from './keywords.js';

/**
 * Returns the replacement of a subschema. `key` is its key or index, if the keyword has several.
 */
export type MapSubschema = (
  child: JsonSchema,
  keyword: Keyword,
  key?: string | number,
) => JsonSchema;

const LISTS: readonly Keyword[] = ['allOf', 'anyOf', 'oneOf', 'prefixItems'];
const TABLES: readonly Keyword[] = ['properties', 'patternProperties', 'dependentSchemas', '$defs'];
const SINGLES: readonly Keyword[] = [
  'not',
  'if',
  'then',
  'else',
  'contains',
  'propertyNames',
  'contentSchema',
];

/** The keywords for the remaining children. Other tools expect `false` here, not `{ not: {} }`. */
const RESTS: readonly Keyword[] = [
  'items',
  'additionalProperties',
  'unevaluatedItems',
  'unevaluatedProperties',
];

/** Converts `true`, `false` and `undefined` to a schema object. */
export function asObject(schema: JsonSchema | JsonSchema[] | boolean | undefined): JsonSchema {
  if (typeof schema === 'object') return schema as JsonSchema;
  return schema === false ? { not: {} } : {};
}

function mapValue(value: unknown, keyword: Keyword, map: MapSubschema): unknown {
  const mapOne = (child: unknown, key?: string | number): JsonSchema =>
    map(asObject(child as JsonSchema), keyword, key);
  if (LISTS.includes(keyword)) return (value as unknown[]).map(mapOne);
  if (TABLES.includes(keyword)) {
    const entries = Object.entries(value as object);
    return Object.fromEntries(entries.map(([key, child]) => [key, mapOne(child, key)]));
  }
  const isRest = RESTS.includes(keyword) && typeof value === 'object';
  return isRest || SINGLES.includes(keyword) ? mapOne(value) : value;
}

/** Copies a schema of draft 2020-12, and replaces each direct subschema. */
export function mapSubschemas(schema: JsonSchema, map: MapSubschema): JsonSchema {
  return Object.fromEntries(
    keywordsOf(schema).map((keyword) => [keyword, mapValue(schema[keyword], keyword, map)]),
  );
}

/** The schemas directly inside a schema of draft 2020-12. */
export function subschemasOf(schema: JsonSchema): JsonSchema[] {
  const children: JsonSchema[] = [];
  mapSubschemas(schema, (child) => {
    children.push(child);
    return child;
  });
  return children;
}

/** The path of the values that a subschema describes. */
export function pathBelow(path: readonly Key[], keyword: Keyword, key?: Key): readonly Key[] {
  if (keyword === 'properties' || keyword === 'prefixItems') return [...path, key ?? '*'];
  return /items|properties|contains/i.test(keyword) ? [...path, '*'] : path;
}
