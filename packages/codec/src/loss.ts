import type { Decoder } from '@decant/core';
import { callUser, valueTypeOf, type Context } from '@decant/core/internal';
import { tagOf } from '@decant/result/internal';

// Each kind of loss weighs more than a great many of the next.
/** A part comes back as another type, as `null` does if an encoder makes 0 of it. */
const REPLACED = 1e12;
/** A part is left out. */
const DROPPED = 1e6;
/** A part is rounded, or filled in by a default. */
const ALTERED = 1;

/** Stands for the other of a part that is left out. */
const NOTHING = {};

type Pair = [value: unknown, other: unknown];

/** The parts of an object that is compared in order, or `undefined` for one that is compared by key. */
function itemsOf(value: object): readonly unknown[] | undefined {
  if (Array.isArray(value)) return value as unknown[];
  if (value instanceof Set || value instanceof Map) return [...(value as Iterable<unknown>)];
  if (value instanceof Date || value instanceof URL) return [value.toJSON()];
  return undefined;
}

/** The `Object.prototype` of any realm has no prototype itself. */
function isLiteral(value: object): boolean {
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype);
}

function definedEntriesOf(value: object): Map<string, unknown> {
  return new Map(Object.entries(value).filter(([, part]) => part !== undefined));
}

/** The loss between two objects themselves. Their parts are added to `pairs`. */
function ownLoss(value: object, other: object, pairs: Pair[]): number {
  const [items, otherItems] = [itemsOf(value), itemsOf(other)];
  if (items || otherItems) {
    const isAlike = items && items.length === otherItems?.length && tagOf(value) === tagOf(other);
    if (!isAlike) return REPLACED;
    items.forEach((item, at) => pairs.push([item, otherItems[at]]));
    return 0;
  }
  if (!isLiteral(other) && Object.getPrototypeOf(value) !== Object.getPrototypeOf(other)) {
    return REPLACED;
  }
  const others = definedEntriesOf(other);
  for (const [key, part] of definedEntriesOf(value)) {
    pairs.push([part, others.has(key) ? others.get(key) : NOTHING]);
    others.delete(key);
  }
  // An instance may differ in what is private, so two are never sure to be the same.
  return (others.size + Number(!isLiteral(value))) * ALTERED;
}

function isObject(value: unknown): value is object {
  return typeof value === 'object' && value !== null;
}

/** How far `other` is from `value`: 0 if it is equal. */
export function lossBetween(value: unknown, other: unknown): number {
  const pairs: Pair[] = [[value, other]];
  const compared = new Set<unknown>();
  let loss = 0;
  for (const [part, otherPart] of pairs) {
    if (Object.is(part, otherPart) || compared.has(part)) continue;
    if (isObject(part)) compared.add(part);
    if (otherPart === NOTHING) {
      loss += DROPPED;
      const inside = isObject(part) ? (itemsOf(part) ?? Object.values(part)) : [];
      for (const each of inside) pairs.push([each, NOTHING]);
    } else if (isObject(part) && isObject(otherPart)) loss += ownLoss(part, otherPart, pairs);
    else loss += valueTypeOf(part) === valueTypeOf(otherPart) ? ALTERED : REPLACED;
  }
  return loss;
}

/** How much of a value is lost if it is written as `wire` and decoded: all, if that is refused. */
export function lossThrough(
  reader: Decoder<unknown>,
  wire: unknown,
  value: unknown,
  context: Context,
): number {
  const back = callUser(context, reader.decode, wire);
  return back.ok ? lossBetween(value, back.value) : Infinity;
}
