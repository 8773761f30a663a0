/** The name of a type in JSON Schema. */
export type JsonType = 'null' | 'boolean' | 'integer' | 'number' | 'string' | 'array' | 'object';

/** A JSON Schema, with the keywords of draft 2020-12 and those of the other targets. */
export type JsonSchema = {
  $schema?: string;
  $id?: string;
  $anchor?: string;
  $dynamicAnchor?: string;
  $vocabulary?: Record<string, boolean>;
  $comment?: string;
  $ref?: string;
  $dynamicRef?: string;
  $defs?: Record<string, JsonSchema>;
  definitions?: Record<string, JsonSchema>;

  title?: string;
  description?: string;
  deprecated?: boolean;
  readOnly?: boolean;
  writeOnly?: boolean;
  default?: unknown;
  examples?: unknown[];
  example?: unknown;

  /** Decant writes a single name. A list appears only in a schema that the user supplied. */
  type?: JsonType;
  nullable?: boolean;
  const?: unknown;
  enum?: unknown[];
  allOf?: JsonSchema[];
  anyOf?: JsonSchema[];
  oneOf?: JsonSchema[];
  discriminator?: { propertyName: string; mapping?: Record<string, string> };
  not?: JsonSchema;
  if?: JsonSchema;
  then?: JsonSchema;
  else?: JsonSchema;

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
  contentMediaType?: string;
  contentSchema?: JsonSchema;

  items?: JsonSchema | JsonSchema[];
  prefixItems?: JsonSchema[];
  additionalItems?: JsonSchema | boolean;
  unevaluatedItems?: JsonSchema | boolean;
  minItems?: number;
  maxItems?: number;
  uniqueItems?: boolean;
  contains?: JsonSchema;
  minContains?: number;
  maxContains?: number;

  properties?: Record<string, JsonSchema>;
  patternProperties?: Record<string, JsonSchema>;
  additionalProperties?: JsonSchema | boolean;
  unevaluatedProperties?: JsonSchema | boolean;
  propertyNames?: JsonSchema;
  required?: string[];
  minProperties?: number;
  maxProperties?: number;
  dependentRequired?: Record<string, string[]>;
  dependentSchemas?: Record<string, JsonSchema>;
  dependencies?: Record<string, JsonSchema | string[]>;
};

/** The name of a keyword. */
export type Keyword = keyof JsonSchema;

/** The annotation keywords. They describe a value, and never make it invalid. */
export const ANNOTATIONS: readonly Keyword[] = [
  '$comment',
  'title',
  'description',
  'deprecated',
  'readOnly',
  'writeOnly',
  'default',
  'examples',
  'example',
];

const NUMERIC: readonly Keyword[] = [
  'minimum',
  'maximum',
  'exclusiveMinimum',
  'exclusiveMaximum',
  'multipleOf',
  'format',
];

/** The keywords that apply only to values of one type. */
export const KEYWORDS_OF: Readonly<Record<JsonType, readonly Keyword[]>> = {
  null: [],
  boolean: [],
  integer: NUMERIC,
  number: NUMERIC,
  string: [
    'minLength',
    'maxLength',
    'pattern',
    'format',
    'contentEncoding',
    'contentMediaType',
    'contentSchema',
  ],
  array: [
    'items',
    'prefixItems',
    'unevaluatedItems',
    'minItems',
    'maxItems',
    'uniqueItems',
    'contains',
    'minContains',
    'maxContains',
  ],
  object: [
    'properties',
    'patternProperties',
    'additionalProperties',
    'unevaluatedProperties',
    'propertyNames',
    'required',
    'minProperties',
    'maxProperties',
    'dependentRequired',
    'dependentSchemas',
  ],
};

/** The keywords that a schema has. */
export function keywordsOf(schema: JsonSchema): Keyword[] {
  return Object.keys(schema) as Keyword[];
}

/** True if a schema has any of these keywords. */
export function hasAny(schema: JsonSchema, keywords: readonly Keyword[]): boolean {
  return keywords.some((keyword) => schema[keyword] !== undefined);
}

/** A copy of a schema with only these keywords. */
export function only(schema: JsonSchema, keywords: readonly string[]): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([name]) => keywords.includes(name)));
}

/** A schema without these keywords. */
export function without(schema: JsonSchema, keywords: readonly string[]): JsonSchema {
  return Object.fromEntries(Object.entries(schema).filter(([name]) => !keywords.includes(name)));
}

/** The types that a schema names, if it names any. */
export function typesOf({ type }: JsonSchema): JsonType[] | undefined {
  return type && [type].flat();
}

/** A copy of a schema without the keywords that apply only to other types. */
export function forTypes(schema: JsonSchema, types: readonly JsonType[]): JsonSchema {
  const own = types.flatMap((type) => KEYWORDS_OF[type]);
  const typed = Object.values(KEYWORDS_OF).flat();
  return without(
    schema,
    typed.filter((keyword) => !own.includes(keyword)),
  );
}
