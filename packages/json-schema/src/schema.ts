/** The name of a type in JSON Schema. */
export type JsonType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';

/** A JSON Schema, with the keywords that `toJsonSchema` writes for any of its targets. */
export type JsonSchema = {
  $schema?: string;
  $ref?: string;
  $defs?: Record<string, JsonSchema>;
  definitions?: Record<string, JsonSchema>;

  title?: string;
  description?: string;
  deprecated?: boolean;
  default?: unknown;
  examples?: unknown[];
  example?: unknown;

  type?: JsonType;
  nullable?: boolean;
  const?: unknown;
  enum?: unknown[];
  allOf?: JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  not?: JsonSchema;

  minimum?: number;
  maximum?: number;
  exclusiveMinimum?: number | boolean;
  exclusiveMaximum?: number | boolean;
  multipleOf?: number;

  minLength?: number;
  maxLength?: number;
  pattern?: string;
  format?: string;
  contentEncoding?: string;

  items?: JsonSchema | JsonSchema[];
  prefixItems?: JsonSchema[];
  minItems?: number;
  maxItems?: number;

  properties?: Record<string, JsonSchema>;
  required?: string[];
  additionalProperties?: JsonSchema | boolean;
  propertyNames?: JsonSchema;
};

/** The schema that no value fits. OpenAPI 3.0 has no `false`. */
export function nothing(): JsonSchema {
  return { not: {} };
}

/** Tells whether a schema has no keyword, so that every value fits. */
export function isAnything(schema: JsonSchema): boolean {
  return Object.keys(schema).length === 0;
}

/** The schema of what fits any of `schemas`. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const flat = schemas.flatMap((schema) =>
    schema.anyOf && Object.keys(schema).length === 1 ? schema.anyOf : schema,
  );
  if (flat.some(isAnything)) return {};
  const possible = flat.filter((schema) => !schema.not);
  const distinct = [...new Map(possible.map((each) => [JSON.stringify(each), each])).values()];
  return distinct.length > 1 ? { anyOf: distinct } : (distinct[0] ?? nothing());
}

/** The schema of what fits both. */
export function both(first: JsonSchema, second: JsonSchema): JsonSchema {
  if (isAnything(first)) return second;
  return isAnything(second) ? first : { allOf: [first, second] };
}

/** The schema of exactly these JSON values. */
export function constants(values: readonly unknown[]): JsonSchema {
  const distinct = [...new Set(values)];
  if (distinct.length === 0) return nothing();
  const types = new Set(distinct.map(typeOf));
  const [type] = types;
  if (types.size > 1 || !type) return { enum: distinct };
  if (type === 'null') return { type };
  return distinct.length > 1 ? { type, enum: distinct } : { type, const: distinct[0] };
}

/** The type of a JSON value. */
export function typeOf(value: unknown): JsonType {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as JsonType);
}
