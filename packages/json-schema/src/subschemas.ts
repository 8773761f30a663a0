import type { Key } from '@decant/result/internal';
import { keywordsOf, type JsonSchema, type Keyword } from './keywords.js';

/** Gives what takes the place of the schema under a keyword, at `key` if that holds several. */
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

/** The keywords for what others leave over, where tools expect `false` as it is. */
const RESTS: readonly Keyword[] = [
  'items',
  'additionalProperties',
  'unevaluatedItems',
  'unevaluatedProperties',
];

/** A schema as an object, also if it is `true`, `false` or absent. */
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

/** Copies a schema of draft 2020-12, with other schemas in the place of those directly inside it. */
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

/** The path of the values that the schema under a keyword describes. */
export function pathBelow(path: readonly Key[], keyword: Keyword, key?: Key): readonly Key[] {
  if (keyword === 'properties' || keyword === 'prefixItems') return [...path, key ?? '*'];
  return /items|properties|contains/i.test(keyword) ? [...path, '*'] : path;
}
