import { hasKey } from '@decant/core/internal';
import type { Unit } from './unit.js';

/** With more keys than this, comparing each key of the input with all of them is too slow. */
const MAX_COMPARED = 16;

/** Expressions for whether `x` has a key, and for its value. They need an unpolluted prototype. */
export function accessOf(unit: Unit, key: string): { has: string; value: string } {
  const literal = unit.literal(key);
  if (!(key in Object.prototype)) return { has: `${literal} in x`, value: `x[${literal}]` };
  const has = `${unit.ref(hasKey)}(x, ${literal})`;
  return { has, value: `${has} ? x[${literal}] : undefined` };
}

/** An expression for whether `Object.prototype` has come to supply a key that it did not at first. */
export function isPollutedCondition(unit: Unit, keys: readonly string[]): string {
  const prototype = unit.ref(Object.prototype);
  const absent = keys.filter((key) => !(key in Object.prototype));
  return ['false', ...absent.map((key) => `${unit.literal(key)} in ${prototype}`)].join(' || ');
}

/** An expression for whether `key` is none of `keys`. */
export function isUndeclaredCondition(unit: Unit, keys: readonly string[]): string {
  if (keys.length > MAX_COMPARED) return `!${unit.ref(new Set(keys))}.has(key)`;
  return ['true', ...keys.map((key) => `key !== ${unit.literal(key)}`)].join(' && ');
}
