import { anyOf, type JsonSchema } from '../schema.js';

type Rewrite = (schema: JsonSchema) => JsonSchema;

/** Rewrites the schemas directly inside a schema of draft 2020-12. */
function mapChildren(schema: JsonSchema, rewrite: Rewrite): JsonSchema {
  const mapped = { ...schema };
  for (const keyword of ['allOf', 'anyOf', 'oneOf', 'prefixItems'] as const) {
    const list = schema[keyword];
    if (list) mapped[keyword] = list.map(rewrite);
  }
  for (const keyword of ['items', 'additionalProperties', 'propertyNames'] as const) {
    const child = schema[keyword];
    if (child) mapped[keyword] = rewrite(child as JsonSchema);
  }
  for (const keyword of ['properties', '$defs'] as const) {
    const named = schema[keyword];
    if (!named) continue;
    const entries = Object.entries(named).map(([name, child]) => [name, rewrite(child)] as const);
    mapped[keyword] = Object.fromEntries(entries);
  }
  return mapped;
}

/** Before 2019, `$defs` was `definitions`, and the keywords beside a `$ref` were ignored. */
function withOlderReferences({ $ref, $defs, ...rest }: JsonSchema): JsonSchema {
  const schema = { ...rest, ...($defs && { definitions: $defs }) };
  if ($ref === undefined) return schema;
  const reference = { $ref: $ref.replace('#/$defs/', '#/definitions/') };
  if (Object.keys(schema).length === 0) return reference;
  return { ...schema, allOf: [reference, ...(schema.allOf ?? [])] };
}

/** Rewrites a schema of draft 2020-12 for draft 7. */
export function toDraft07(modern: JsonSchema): JsonSchema {
  const { prefixItems, ...schema } = withOlderReferences(mapChildren(modern, toDraft07));
  return prefixItems ? { ...schema, items: prefixItems } : schema;
}

/** OpenAPI 3.0 has no type `null`. It has `nullable`, which counts only beside a `type`. */
function withNullable(schema: JsonSchema): JsonSchema {
  if (schema.type === 'null') return { ...schema, type: 'string', nullable: true, enum: [null] };
  const { anyOf: branches, ...rest } = schema;
  if (branches?.length !== 2) return schema;
  const [value, other] = branches as [JsonSchema, JsonSchema];
  const isNull = other.nullable && other.enum?.length === 1;
  const clashes = Object.keys(rest).some((keyword) => keyword in value);
  if (!isNull || !value.type || value.nullable || value.allOf || clashes) return schema;
  return { ...value, nullable: true, ...(value.enum && { enum: [...value.enum, null] }), ...rest };
}

/** Rewrites a schema of draft 2020-12 as a Schema Object of OpenAPI 3.0. */
export function toOpenApi30(modern: JsonSchema): JsonSchema {
  const {
    const: only,
    contentEncoding,
    examples,
    prefixItems,
    propertyNames: _unsupported,
    ...schema
  } = withOlderReferences(mapChildren(modern, toOpenApi30));
  return withNullable({
    ...schema,
    ...(only !== undefined && { enum: [only] }),
    ...(contentEncoding === 'base64' && { format: 'byte' }),
    ...(examples?.length ? { example: examples[0] } : {}),
    ...(schema.type === 'array' && !schema.items && { items: anyOf(prefixItems ?? [{}]) }),
  });
}
