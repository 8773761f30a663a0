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

/** True if a schema plainly refuses every value. */
export function isNothing(schema: JsonSchema): boolean {
  return schema.not !== undefined && isAnything(asObject(schema.not));
}

/** True if a schema names the type of objects, and no other. */
function isOfObjects({ type }: JsonSchema): boolean {
  return type === 'object';
}

/** The `type` of a union, if all its branches are objects. Some tools look no further. */
export function commonType(branches: readonly JsonSchema[]): JsonSchema {
  return branches.every(isOfObjects) ? { type: 'object' } : {};
}

/** The branches of a schema that says nothing but `anyOf`, or else the schema itself. */
function branchesOf(schema: JsonSchema): JsonSchema[] {
  const { anyOf: branches, type, ...rest } = schema;
  const isBare = branches && isAnything(rest) && (!type || type === commonType(branches).type);
  return isBare ? branches : [schema];
}

/** The schema of what fits any of `schemas`. */
export function anyOf(schemas: readonly JsonSchema[]): JsonSchema {
  const branches = distinct(schemas.flatMap(branchesOf).filter((schema) => !isNothing(schema)));
  if (branches.length <= 1) return branches[0] ?? nothing();
  // Beside a branch that takes all, one that looks at children still counts for `unevaluated…`.
  const acceptsAll =
    branches.some(isAnything) && branches.every((each) => isAnything(each) || isScalar(each));
  return acceptsAll ? {} : { ...commonType(branches), anyOf: branches };
}

/** True if a schema names one type, whose values have no children. */
export function isScalar({ type }: JsonSchema): boolean {
  return typeof type === 'string' && type !== 'object' && type !== 'array';
}

/** The schema of what fits exactly one of `schemas`. */
export function oneOf(schemas: readonly JsonSchema[]): JsonSchema {
  const branches = schemas.filter((schema) => !isNothing(schema));
  return branches.length > 0 ? { ...commonType(branches), oneOf: branches } : nothing();
}

/** The schema of what fits both, with each as it is. `merged` makes one of them where it can. */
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
