import { isPlainObject } from '@decant/result/internal';
import type { TypeName } from '../engine/node.js';

/** A type of value. An `instance` is an object that `isPlainObject` refuses, such as a `Date`. */
export type ValueType = TypeName | 'instance';

/** Every type of value. */
export const VALUE_TYPES: readonly ValueType[] = [
  'undefined',
  'null',
  'boolean',
  'number',
  'bigint',
  'string',
  'symbol',
  'function',
  'array',
  'object',
  'instance',
];

/** The name that `multi` gives the type of a value. */
export function typeNameOf(value: unknown): TypeName {
  return value === null ? 'null' : Array.isArray(value) ? 'array' : typeof value;
}

/** The type of a value. */
export function valueTypeOf(value: unknown): ValueType {
  const type = typeNameOf(value);
  return type === 'object' && !isPlainObject(value) ? 'instance' : type;
}
