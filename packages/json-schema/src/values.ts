import { isPlainObject } from '@decant/core';

function isJson(value: unknown, above: readonly unknown[]): boolean {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return true;
  if (typeof value !== 'object') return Number.isFinite(value);
  if (above.includes(value)) return false;
  const isChild = (child: unknown): boolean => isJson(child, [...above, value]);
  if (Array.isArray(value)) return Array.from(value).every(isChild);
  return isPlainObject(value) && Object.values(value).every(isChild);
}

/** A copy of a value, or `undefined` if JSON cannot hold it as it is. */
export function asJson(value: unknown): unknown {
  return isJson(value, []) ? JSON.parse(JSON.stringify(value)) : undefined;
}

/** True if two JSON values are equal, whatever the order of their keys. */
export function isSameJson(first: unknown, second: unknown): boolean {
  if (first === second) return true;
  if (Object(first) !== first || Object(second) !== second) return false;
  const entries = Object.entries(first as object);
  const others = new Map<string, unknown>(Object.entries(second as object));
  return (
    Array.isArray(first) === Array.isArray(second) &&
    entries.length === others.size &&
    entries.every(([key, value]) => isSameJson(value, others.get(key)))
  );
}

/** A hash of the first levels of a value. Equal values have the same hash. */
function hashOf(value: unknown, levels: number): string {
  if (Object(value) !== value) return String(value);
  if (levels === 0) return '';
  const entries = Object.entries(value as object);
  return String(entries.map(([key, child]) => `${key}(${hashOf(child, levels - 1)})`).sort());
}

/**
 * Removes repeated JSON values from a list. It compares two values only as deep as they are equal.
 */
export function distinct<T>(values: readonly T[]): T[] {
  const seen = new Map<string, T[]>();
  return values.filter((value) => {
    const hash = hashOf(value, 3);
    const alike = seen.get(hash) ?? [];
    if (alike.some((other) => isSameJson(value, other))) return false;
    seen.set(hash, [...alike, value]);
    return true;
  });
}

/** True if a number is within inclusive bounds. An absent bound is no limit. */
export function isWithin(value: number, min: number = -Infinity, max: number = Infinity): boolean {
  return value >= min && value <= max;
}

/** The JSON values whose text is `text`. For `'1'`, these are `'1'` and `1`. */
export function valuesWithText(text: string): unknown[] {
  return [text, ...[Number(text), true, false, null].filter((value) => String(value) === text)];
}
