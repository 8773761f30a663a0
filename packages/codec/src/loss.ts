import type { Decoder } from '@decant/core';
import { callUser, valueTypeOf, type Context } from '@decant/core/internal';
import { tagOf } from '@decant/result/internal';
import { whileDecoding } from './check-log.js';
import { isLiteral, isObject, itemsOf, type Pair } from './compare.js';

// A loss is a number that says how much a value changes when it is encoded and decoded again.
// One change of a heavier kind outweighs a million of the next kind.

/** A part comes back as another type: for example, an encoder has turned `null` into 0. */
const REPLACED = 1e12;
/** A part is left out. */
const DROPPED = 1e6;
/** A part is rounded, or filled in by a default. */
const ALTERED = 1;

/** Is paired with a part that is left out. */
const NOTHING = {};

function definedEntriesOf(value: object): Map<string, unknown> {
  return new Map(Object.entries(value).filter(([, part]) => part !== undefined));
}

/** The loss between two objects, without that of their parts, which are added to `pairs`. */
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
  // Two instances of a class may differ in private fields, so they never count as equal.
  return (others.size + Number(!isLiteral(value))) * ALTERED;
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

/** The loss between `value` and what `decoder` makes of `wire`. It is infinite if decoding fails. */
export function lossThrough(
  decoder: Decoder<unknown>,
  wire: unknown,
  value: unknown,
  context: Context,
): number {
  const back = whileDecoding(context, () => callUser(context, decoder.decode, wire));
  return back.ok ? lossBetween(value, back.value) : Infinity;
}
