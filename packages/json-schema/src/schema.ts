import { keywordsOf, type JsonSchema, type JsonType } from './keywords.js';
import { asObject } from './subschemas.js';
import { distinct } from './values.js';

export type { JsonSchema, JsonType } from './keywords.js';

/** The schema that no value fits. OpenAPI 3.0 has no `false`. */
export function nothing(): JsonSchema {
  return { not: {} };
}

/** True if a schema has no keyword, so that every value fits. */
export function isAnything(schema: JsonSchema): boolean {
  return keywordsOf(schema).length === 0;
}

/** True for `{ not: {} }`. Other schemas that accept nothing are not detected. */
export function isNothing(schema: JsonSchema): boolean {
  return schema.not !== undefined && isAnything(asObject(schema.not));
}

/** True if `object` is the only type of a schema. */
function isOfObjects({ type }: JsonSchema): boolean {
  return type === 'object';
}

/** The `type` of a union whose branches are all objects. Some tools read only that keyword. */
export function commonType(branches: readonly JsonSchema[]): JsonSchema {
  return branches.every(isOfObjects) ? { type: 'object' } : {};
}

/** The branches of a schema that has only `anyOf`. For any other schema, the schema itself. */
function branchesOf(schema: JsonSchema): JsonSchema[] {
  const { anyOf: branches, type, ...rest } = schema;
  const isBare = branches && isAnything(rest) && (!type || type === commonType(branches).type);
  return isBare ? branches : [schema];
}

/** The schema of a value that fits any of `schemas`. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const branches = distinct(schemas.flatMap(branchesOf).filter((schema) => !isNothing(schema)));
  if (branches.length <= 1) return branches[0] ?? nothing();
  // A branch `{}` makes the others pointless, unless they evaluate children for `unevaluated…`.
  const acceptsAll =
    branches.some(isAnything) && branches.every((each) => isAnything(each) || isScalar(each));
  return acceptsAll ? {} : { ...commonType(branches), anyOf: branches };
}

/** True if a schema has one type, and that is neither `object` nor `array`. */
export function isScalar({ type }: JsonSchema): boolean {
  return typeof type === 'string' && type !== 'object' && type !== 'array';
}

/** The schema of a value that fits exactly one of `schemas`. */
export function oneOf(schemas: readonly JsonSchema[]): JsonSchema {
  const branches = schemas.filter((schema) => !isNothing(schema));
  return branches.length > 0 ? { ...commonType(branches), oneOf: branches } : nothing();
}

/** Joins two schemas with `allOf`. To get one flat schema, use `merged`. */
export function both(first: JsonSchema, second: JsonSchema): JsonSchema {
  if (isAnything(first)) return second;
  return isAnything(second) ? first : { allOf: [first, second] };
}

/** The schema of exactly these JSON values. */
export function constants(values: readonly unknown[]): JsonSchema {
  const list = distinct(values);
  if (list.length === 0) return nothing();
  const types = new Set(list.map(typeOf));
  const [type] = types;
  if (types.size > 1 || !type) return { enum: list };
  if (type === 'null') return { type };
  return list.length > 1 ? { type, enum: list } : { type, const: list[0] };
}

/** The type of a JSON value. */
export function typeOf(value: unknown): JsonType {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : (typeof value as JsonType);
}

/** Adds schemas that a value must fit too. */
export function withAll(schema: JsonSchema, more: readonly JsonSchema[]): JsonSchema {
  return more.length > 0 ? { ...schema, allOf: [...(schema.allOf ?? []), ...more] } : schema;
}
