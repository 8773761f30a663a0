import type { Key } from '@decant/result/internal';
import { scan } from '../source/scan.js';

/** An object or an array that `JSON.parse` made. */
export type Holder = Record<Key, unknown>;

/** How the text spells each number past 2^53, by the container and the key that it has there. */
const spellings = /* @__PURE__ */ new WeakMap<object, Map<Key, string>>();

function isLarge(value: unknown): boolean {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** Tells whether parsed JSON has a number past 2^53. That is quicker than to search its text. */
export function hasLargeNumber(root: unknown): boolean {
  if (typeof root !== 'object' || root === null) return isLarge(root);
  // JSON may be nested more deeply than the stack allows.
  const containers: object[] = [root];
  for (let container; (container = containers.pop());) {
    if (Array.isArray(container)) {
      for (let index = 0; index < container.length; index++) {
        const item: unknown = container[index];
        if (typeof item === 'object' && item !== null) containers.push(item);
        else if (isLarge(item)) return true;
      }
      continue;
    }
    for (const key in container) {
      const value = (container as Holder)[key];
      if (typeof value === 'object' && value !== null) {
        if (Object.prototype.hasOwnProperty.call(container, key)) containers.push(value);
      } else if (isLarge(value)) return true;
    }
  }
  return false;
}

/** Where a scan is in the parsed value. An earlier duplicate of a key has no place there. */
interface Place {
  readonly holder: unknown;
  readonly key: Key;
}

function valueOf({ holder, key }: Place): unknown {
  return Object(holder) === holder && Object.hasOwn(holder as object, key)
    ? (holder as Holder)[key]
    : undefined;
}

/** Looks up in the text how each large number of `box[0]`, which was parsed from it, is spelt. */
export function noteSpellings(text: string, box: readonly [unknown]): void {
  scan<Place>(text, {
    root: { holder: box, key: 0 },
    enter: (parent, key) => ({ holder: valueOf(parent), key }),
    leave(place, { start, end }) {
      if (!isLarge(valueOf(place))) return;
      // Of duplicate keys the last is scanned last, and so wins here too.
      const spelt = spellings.get(place.holder as object) ?? new Map<Key, string>();
      spellings.set(place.holder as object, spelt.set(place.key, text.slice(start, end)));
    },
  });
}

/** How each large number of a container is spelt, as far as that is known. */
export type Spellings = ReadonlyMap<Key, string | undefined>;

/** The spellings that `noteSpellings` found for the large numbers of a container. */
export function spellingsIn(holder: unknown): Spellings | undefined {
  return spellings.get(holder as object);
}

/** Is `spellingsIn`, but also lists the large numbers of a copy, whose spellings are lost. */
export function largeNumbersIn(holder: unknown): Spellings | undefined {
  const noted = spellingsIn(holder);
  if (noted || typeof holder !== 'object' || holder === null) return noted;
  if (!Object.values(holder).some(isLarge)) return undefined;
  const entries = Array.isArray(holder) ? [...holder.entries()] : Object.entries(holder);
  return new Map(entries.filter(([, value]) => isLarge(value)).map(([key]) => [key, undefined]));
}

/** The whole number that a JSON number spells, exactly, unless it has a fraction. */
export function bigintOf(spelling: string): bigint | undefined {
  const [, whole = '', fraction = '', exponent = '0'] =
    /^(-?\d+)(?:\.(\d+))?(?:e(.+))?$/i.exec(spelling) ?? [];
  const zeros = Number(exponent) - fraction.length;
  if (zeros < 0)
    return /[1-9]/.test((whole + fraction).slice(zeros))
      ? undefined
      : BigInt((whole + fraction).slice(0, zeros));
  // An exponent must not make a few characters into a billion digits.
  return Number(exponent) > 308 ? undefined : BigInt(whole + fraction + '0'.repeat(zeros));
}
