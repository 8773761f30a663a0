import { boolean, null_, nullable, type Decoder } from '@decant/core';
import { fail, valueTypeOf, type Run } from '@decant/core/internal';
import { either } from '@decant/unions';
import { hasAny, KEYWORDS_OF, typesOf } from '../../keywords.js';
import type { JsonSchema, JsonType, Keyword } from '../../keywords.js';
import { isOfType } from '../../write/merge.js';
import { arrayShape } from './arrays.js';
import type { Identities } from './identities.js';
import { objectShape } from './objects.js';
import { NOT_JSON } from './parts.js';
import { rule } from './rules.js';
import { constantsShape, numberShape, stringShape } from './scalars.js';
import type { Tools } from './tools.js';

const JSON_TYPES: readonly JsonType[] = ['null', 'boolean', 'number', 'string', 'array', 'object'];

function shapeOfType(type: JsonType, schema: JsonSchema, tools: Tools): Decoder<unknown> {
  switch (type) {
    case 'null':
      return null_;
    case 'boolean':
      return boolean;
    case 'integer':
    case 'number':
      return numberShape(schema, type === 'integer');
    case 'string':
      return stringShape(schema, tools);
    case 'array':
      return arrayShape(schema, tools);
    case 'object':
      return objectShape(schema, tools);
  }
}

function shapeOfTypes(types: JsonType[], schema: JsonSchema, tools: Tools): Decoder<unknown> {
  const isCovered = (type: JsonType): boolean =>
    type === 'null' || (type === 'integer' && types.includes('number'));
  const shapes = types
    .filter((type) => !isCovered(type))
    .map((type) => shapeOfType(type, schema, tools));
  const [first] = shapes;
  if (!first) return null_;
  const shape = shapes.length > 1 ? either(...shapes) : first;
  return types.includes('null') ? nullable(shape) : shape;
}

/** Hands a value to the decoder for its type, if there is one. What is no JSON has no type. */
function byType(shapes: ReadonlyMap<string, Decoder<unknown>>): Decoder<unknown> {
  const run: Run = (input, context) => {
    const type = valueTypeOf(input);
    const shape = shapes.get(type);
    if (shape) return shape['~run'](input, context);
    return JSON_TYPES.includes(type as JsonType) ? input : fail(context, input, NOT_JSON);
  };
  return rule([], run, (mapChild) =>
    byType(new Map([...shapes].map(([type, shape]) => [type, mapChild(shape)]))),
  );
}

/** The types of which a schema asks more than that a value is one. */
function narrowedTypes(schema: JsonSchema, { checksFormats }: Tools): JsonType[] {
  const asserts = (keyword: Keyword, type: JsonType): boolean => {
    if (keyword === 'format') return checksFormats && type === 'string';
    return !keyword.startsWith('content');
  };
  return JSON_TYPES.filter((type) =>
    KEYWORDS_OF[type].some((keyword) => schema[keyword] !== undefined && asserts(keyword, type)),
  );
}

/** The values that `const`, `enum` and `type` leave, if the schema lists any. */
export function constantsIn(schema: JsonSchema, constants: Identities): unknown[] | undefined {
  const { const: one, enum: listed } = schema;
  const types = typesOf(schema);
  const isTheOne = (value: unknown): boolean =>
    one === undefined || constants.of(value) === constants.of(one);
  return (listed ?? (one === undefined ? undefined : [one]))?.filter(
    (value) => isTheOne(value) && (types?.some((type) => isOfType(value, type)) ?? true),
  );
}

/** The decoder that says of which type or constants a value is, if a schema says so. */
export function shapeOf(schema: JsonSchema, tools: Tools): Decoder<unknown> | undefined {
  const values = constantsIn(schema, tools.constants);
  if (values) return constantsShape(values, tools);
  const types = typesOf(schema);
  return types && shapeOfTypes(types, schema, tools);
}

/** The decoder for the keywords of single types, where `shapeOf` does not go by a `type`. */
export function untypedRules(schema: JsonSchema, tools: Tools): Decoder<unknown>[] {
  if (schema.type !== undefined && !hasAny(schema, ['const', 'enum'])) return [];
  const types = narrowedTypes(schema, tools);
  if (types.length === 0 && !hasAny(schema, ['not', 'if'])) return [];
  return [byType(new Map(types.map((type) => [type, shapeOfType(type, schema, tools)])))];
}
