import type { Identities } from '@decant/collections/internal';
import { boolean, null_, nullable, type Decoder } from '@decant/core';
import { fail, valueTypeOf, type Run } from '@decant/core/internal';
import { either } from '@decant/unions';
import { hasAny, KEYWORDS_OF, typesOf } from '../../keywords.js';
import type { JsonSchema, JsonType, Keyword } from '../../keywords.js';
import { isOfType } from '../../write/algebra/merge.js';
import { arrayDecoder } from './arrays.js';
import { objectDecoder } from './objects.js';
import { NOT_JSON } from './children.js';
import { rule } from './rules.js';
import { constantsDecoder, numberDecoder, stringDecoder } from './scalars.js';
import type { BuildContext } from './build-context.js';

const JSON_TYPES: readonly JsonType[] = ['null', 'boolean', 'number', 'string', 'array', 'object'];

function decoderOfType(type: JsonType, schema: JsonSchema, build: BuildContext): Decoder<unknown> {
  switch (type) {
    case 'null':
      return null_;
    case 'boolean':
      return boolean;
    case 'integer':
    case 'number':
      return numberDecoder(schema, type === 'integer');
    case 'string':
      return stringDecoder(schema, build);
    case 'array':
      return arrayDecoder(schema, build);
    case 'object':
      return objectDecoder(schema, build);
  }
}

function decoderOfTypes(
  types: JsonType[],
  schema: JsonSchema,
  build: BuildContext,
): Decoder<unknown> {
  const isCovered = (type: JsonType): boolean =>
    type === 'null' || (type === 'integer' && types.includes('number'));
  const typed = types
    .filter((type) => !isCovered(type))
    .map((type) => decoderOfType(type, schema, build));
  const [first] = typed;
  if (!first) return null_;
  const decoder = typed.length > 1 ? either(...typed) : first;
  return types.includes('null') ? nullable(decoder) : decoder;
}

/** Passes a value to the decoder for its type, if there is one. A value that is not JSON fails. */
function byType(typed: ReadonlyMap<string, Decoder<unknown>>): Decoder<unknown> {
  const run: Run = (input, context) => {
    const type = valueTypeOf(input);
    const decoder = typed.get(type);
    if (decoder) return decoder['~run'](input, context);
    return JSON_TYPES.includes(type as JsonType) ? input : fail(context, input, NOT_JSON);
  };
  return rule([], run, (mapChild) =>
    byType(new Map([...typed].map(([type, decoder]) => [type, mapChild(decoder)]))),
  );
}

/** The types for which a schema has a keyword that can fail, such as `string` for `minLength`. */
function narrowedTypes(schema: JsonSchema, { checksFormats }: BuildContext): JsonType[] {
  const asserts = (keyword: Keyword, type: JsonType): boolean => {
    if (keyword === 'format') return checksFormats && type === 'string';
    return !keyword.startsWith('content');
  };
  return JSON_TYPES.filter((type) =>
    KEYWORDS_OF[type].some((keyword) => schema[keyword] !== undefined && asserts(keyword, type)),
  );
}

/** The values that fit `const`, `enum` and `type`, or `undefined` if the schema lists no values. */
export function constantsIn(schema: JsonSchema, constants: Identities): unknown[] | undefined {
  const { const: one, enum: listed } = schema;
  const types = typesOf(schema);
  const isTheOne = (value: unknown): boolean =>
    one === undefined || constants.of(value) === constants.of(one);
  return (listed ?? (one === undefined ? undefined : [one]))?.filter(
    (value) => isTheOne(value) && (types?.some((type) => isOfType(value, type)) ?? true),
  );
}

/** The decoder of a schema's constants or types, or `undefined` if it has neither. */
export function typeDecoderOf(
  schema: JsonSchema,
  build: BuildContext,
): Decoder<unknown> | undefined {
  const values = constantsIn(schema, build.constants);
  if (values) return constantsDecoder(values, build);
  const types = typesOf(schema);
  return types && decoderOfTypes(types, schema, build);
}

/** The decoder of keywords such as `minLength`, if `typeDecoderOf` does not check them. */
export function untypedRules(schema: JsonSchema, build: BuildContext): Decoder<unknown>[] {
  if (schema.type !== undefined && !hasAny(schema, ['const', 'enum'])) return [];
  const types = narrowedTypes(schema, build);
  if (types.length === 0 && !hasAny(schema, ['not', 'if'])) return [];
  return [byType(new Map(types.map((type) => [type, decoderOfType(type, schema, build)])))];
}
