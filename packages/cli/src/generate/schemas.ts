// Schemas as `toJsonSchema` writes them: in draft 2020-12, and with `{ not: {} }` for `false`.
import type { JsonSchema } from '@decant/json-schema';

export type Keyword = keyof JsonSchema;

/** The schemas that have a name, by the `$ref` that leads to each. */
export type Definitions = ReadonlyMap<string, JsonSchema>;

export const ANYTHING: JsonSchema = {};
export const NOTHING: JsonSchema = { not: {} };

/** Keywords that change no verdict. */
const ANNOTATIONS: ReadonlySet<string> = new Set<Keyword>([
  '$comment',
  'contentEncoding',
  'contentMediaType',
  'default',
  'deprecated',
  'description',
  'discriminator',
  'examples',
  'readOnly',
  'title',
  'writeOnly',
]);

/** How each keyword holds other schemas. */
const SUBSCHEMAS: Partial<Record<Keyword, 'one' | 'list' | 'table'>> = {
  additionalProperties: 'one',
  allOf: 'list',
  anyOf: 'list',
  contains: 'one',
  dependentSchemas: 'table',
  else: 'one',
  if: 'one',
  items: 'one',
  not: 'one',
  oneOf: 'list',
  patternProperties: 'table',
  prefixItems: 'list',
  properties: 'table',
  propertyNames: 'one',
  // oxlint-disable-next-line unicorn/no-thenable -- `then` is a keyword of JSON Schema.
  then: 'one',
  unevaluatedItems: 'one',
  unevaluatedProperties: 'one',
};

/** The keywords of a schema that can change a verdict. */
export function keywordsOf(schema: JsonSchema): Keyword[] {
  return Object.keys(schema).filter((keyword) => !ANNOTATIONS.has(keyword)) as Keyword[];
}

export function hasOnly(schema: JsonSchema, keywords: readonly Keyword[]): boolean {
  return keywordsOf(schema).every((keyword) => keywords.includes(keyword));
}

export function hasAny(schema: JsonSchema, keywords: readonly Keyword[]): boolean {
  return keywords.some((keyword) => schema[keyword] !== undefined);
}

export function pick(schema: JsonSchema, keywords: readonly Keyword[]): JsonSchema {
  const present = keywords.filter((keyword) => schema[keyword] !== undefined);
  return Object.fromEntries(present.map((keyword) => [keyword, schema[keyword]]));
}

/** The value of `items` or `additionalProperties`, which may be absent or a boolean, as a schema. */
export function asSchema(value: JsonSchema['items'] | boolean): JsonSchema {
  if (typeof value === 'object') return value as JsonSchema;
  return value === false ? NOTHING : ANYTHING;
}

export function isAnything(schema: JsonSchema): boolean {
  return keywordsOf(schema).length === 0;
}

export function isNothing(schema: JsonSchema): boolean {
  return schema.not !== undefined && isAnything(schema.not);
}

/** Copies a schema without its annotations, and with each direct subschema replaced. */
export function mapSubschemas(
  schema: JsonSchema,
  replace: (subschema: JsonSchema) => JsonSchema,
): JsonSchema {
  const valueOf = (keyword: Keyword): unknown => {
    const value = schema[keyword];
    if (typeof value === 'boolean') return value;
    switch (SUBSCHEMAS[keyword]) {
      case 'one':
        return replace(value as JsonSchema);
      case 'list':
        return (value as JsonSchema[]).map((each) => replace(each));
      case 'table': {
        const entries = Object.entries(value as Record<string, JsonSchema>);
        return Object.fromEntries(entries.map(([key, each]) => [key, replace(each)]));
      }
      case undefined:
        return value;
    }
  };
  return Object.fromEntries(keywordsOf(schema).map((keyword) => [keyword, valueOf(keyword)]));
}

/** Every `$ref` in a schema, at any depth. */
export function referencesIn(root: JsonSchema): string[] {
  const references = new Set<string>();
  const visit = (schema: JsonSchema): JsonSchema => {
    if (schema.$ref !== undefined) references.add(schema.$ref);
    return mapSubschemas(schema, visit);
  };
  visit(root);
  return [...references];
}

/** The references in some schemas, and in all the definitions that those lead to. */
export function referencesFrom(schemas: JsonSchema[], definitions: Definitions): string[] {
  const references = new Set(referencesIn({ allOf: schemas }));
  for (const reference of references) {
    for (const next of referencesIn(definitions.get(reference) as JsonSchema)) references.add(next);
  }
  return [...references];
}
