import { tagOf } from '@decant/result/internal';

/** A part of one value, and the part at the same place in another. */
export type Pair = [value: unknown, other: unknown];

/** For an object that `isSame` has got as `other`, the value that it was compared with, and the result. */
export type Comparisons = Map<unknown, readonly [value: unknown, isSame: boolean]>;

/** True for any object, but not for `null` or a function. */
export function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** The parts of an object that is compared in order, or `undefined` for one that is compared by key. */
export function itemsOf(value: object): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (value instanceof Set || value instanceof Map) return [...(value as Iterable<unknown>)];
  // Some platforms have no `URL` class.
  const hasText = value instanceof Date || tagOf(value) === '[object URL]';
  return hasText ? [(value as Date | URL).toJSON()] : undefined;
}

/** True if an object is no instance of a class. The `Object.prototype` of any realm has no prototype. */
export function isLiteral(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype);
}

/** Adds the parts of two values to `pairs`, or returns false if the values differ in type or keys. */
function pairUp(value: unknown, other: unknown, pairs: Pair[]): boolean {
  if (!isObject(value) || !isObject(other)) return false;
  if (Object.getPrototypeOf(value) !== Object.getPrototypeOf(other)) return false;
  const [items, otherItems] = [itemsOf(value), itemsOf(other)];
  if (items) {
    if (items.length !== otherItems?.length) return false;
    for (const [at, item] of items.entries()) pairs.push([item, otherItems[at]]);
    return true;
  }
  const entries = Object.entries(value);
  for (const [key, part] of entries) {
    if (!Object.hasOwn(other, key)) return false;
    pairs.push([part, other[key as keyof object]]);
  }
  // An instance without keys has only private state, which cannot be compared.
  return entries.length === Object.keys(other).length && (entries.length > 0 || isLiteral(value));
}

/**
 * True if two values have the same types, keys and primitives. A key whose value is `undefined` differs
 * from an absent key. With `known`, the levels of a tree can be compared from the leaves up in linear time.
 */
export function isSame(value: unknown, other: object, known: Comparisons): boolean {
  const pairs: Pair[] = [[value, other]];
  const visited = new Map<unknown, unknown>();
  let result = true;
  for (const [part, otherPart] of pairs) {
    if (Object.is(part, otherPart) || (part && visited.get(otherPart) === part)) continue;
    visited.set(otherPart, part);
    const earlier = known.get(otherPart);
    result = earlier && earlier[0] === part ? earlier[1] : pairUp(part, otherPart, pairs);
    if (!result) break;
  }
  if (result || !known.has(other)) known.set(other, [value, result]);
  return result;
}
