import { hasKey, type FieldNode } from '@decant/core/internal';
import type { CodeBuilder } from './code-builder.js';

/** With more declared keys than this, a set is faster than comparing with each. */
const MAX_COMPARED = 16;

/** An expression for the value of `x` at a key. It is wrong if `pollutedCondition` is true. */
export function valueAtKey(code: CodeBuilder, key: string): string {
  const value = `x[${code.literal(key)}]`;
  return key in Object.prototype ? `${hasKeyCondition(code, key)} ? ${value} : undefined` : value;
}

/** An expression that is true if `x` has a key. Use it after reading the key has given `undefined`. */
export function hasKeyCondition(code: CodeBuilder, key: string): string {
  const literal = code.literal(key);
  return key in Object.prototype ? `${code.ref(hasKey)}(x, ${literal})` : `${literal} in x`;
}

/** An expression that is true if `Object.prototype` has gained one of these keys since compiling. */
export function pollutedCondition(code: CodeBuilder, keys: readonly string[]): string {
  const prototype = code.ref(Object.prototype);
  const absent = keys.filter((key) => !(key in Object.prototype));
  return absent.map((key) => `${code.literal(key)} in ${prototype}`).join(' || ') || 'false';
}

/** An expression that is true if no field reads the variable `key`. */
export function undeclaredCondition(code: CodeBuilder, fields: readonly FieldNode[]): string {
  const keys = fields.map(({ key }) => key);
  if (keys.length > MAX_COMPARED) return `!${code.ref(new Set(keys))}.has(key)`;
  return keys.map((key) => `key !== ${code.literal(key)}`).join(' && ') || 'true';
}

/** An expression that is true if `key` must not be copied to the output as an extra key. */
export function reservedCondition(code: CodeBuilder, fields: readonly FieldNode[]): string {
  const renamed = fields.filter(({ name, key }) => name !== key).map(({ name }) => name);
  return ['__proto__', ...renamed].map((key) => `key === ${code.literal(key)}`).join(' || ');
}
