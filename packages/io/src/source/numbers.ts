import type { Decoder, DecoderNode } from '@decant/core';
import { decodersAt, formatMark, nodesOf, type Context } from '@decant/core/internal';
import type { Key, OwnMark } from '@decant/result/internal';
import type { Source } from './source.js';

/** A key in a parsed object or array. */
interface Location {
  readonly parent: unknown;
  readonly key: Key;
  /** The location of `parent`, or `undefined` at the root. */
  readonly above: Location | undefined;
  /** The decoder of the whole text, if only its decoders at this path may get the value. */
  readonly root: Decoder<unknown> | undefined;
}

/** A longer path is not followed, so that a deep text cannot take quadratic time. */
const MAX_PATH = 100;

/** True if a node may run the user's code. */
export function hasCallback(node: DecoderNode): boolean {
  return ['custom', 'prep', 'refine', 'transform'].includes(node.kind) || '~checks' in node;
}

/** True if each value gets only to the decoders at its own path. */
function keepsPaths(decoder: Decoder<unknown>): boolean {
  return !nodesOf(decoder).some(
    (node) => hasCallback(node) || node.kind === 'pipe' || node.kind === 'fromText',
  );
}

/** False if the value is dropped, or gets only to decoders such as `number` and `bigint`. */
function mayMeetInteger(location: Location): boolean {
  const path: Key[] = [];
  for (let at = location; at.above && path.length <= MAX_PATH; at = at.above) path.push(at.key);
  if (!location.root || path.length > MAX_PATH) return true;
  const decoders = path.reduceRight<Decoder<unknown>[]>(
    (outer, key) => decodersAt(outer, key),
    [location.root],
  );
  return decoders.flatMap(nodesOf).some(({ kind }) => kind === 'constraint');
}

/** True for a number past 2^53, which may differ from the integer that was written. */
export function isLarge(value: unknown): value is number {
  return typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER;
}

/** The exact value of a number as JSON, YAML or TOML writes it, or `undefined` if it has a fraction. */
function bigintOf(written: string): bigint | undefined {
  const literal = written.replace(/[_"'\s]/g, '');
  if (/^0[xob][\da-f]+$/i.test(literal)) return BigInt(literal);
  const match = /^([+-]?\d*)(?:\.(\d*))?(?:e([+-]?\d+))?$/i.exec(literal);
  const [, whole, fraction = '', exponent = '0'] = match ?? [];
  // A large exponent would turn a few characters into a billion digits.
  if (whole === undefined || Number(exponent) > 308) return undefined;
  const digits = whole + fraction;
  const zeros = Number(exponent) - fraction.length;
  if (zeros >= 0) return BigInt(digits + '0'.repeat(zeros));
  return /[1-9]/.test(digits.slice(zeros)) ? undefined : BigInt(digits.slice(0, zeros));
}

/** True if `value` equals `exact`, or is printed as `exact`, as `1e23` is. */
export function isFaithful(value: number, exact: bigint | undefined): boolean {
  if (exact === undefined || !Number.isFinite(value)) return false;
  return exact === BigInt(value) || exact === bigintOf(String(value));
}

function valueAt({ parent, key }: Location): unknown {
  // The children of a duplicate key that lost are not in the parsed value.
  const has = typeof parent === 'object' && parent !== null && Object.hasOwn(parent, key);
  return has ? (parent as Record<Key, unknown>)[key] : undefined;
}

/** What the texts of one decode say about their numbers past 2^53. */
class LargeNumbers {
  /** The locations of the numbers that were rounded to each value. */
  readonly #rounded: Map<number, Location[]> = new Map();
  readonly #exact: Set<number> = new Set();
  /** The values to which two different numbers were rounded. */
  readonly #ambiguous: Set<number> = new Set();
  readonly #byValue: Map<number, bigint | undefined> = new Map();
  readonly #byParent: Map<unknown, Map<Key, bigint | undefined>> = new Map();

  add(source: Source, decoder: Decoder<unknown> | undefined): void {
    const root = decoder && keepsPaths(decoder) ? decoder : undefined;
    source.walk<Location>({
      root: { parent: [source.value], key: 0, above: undefined, root },
      enter: (above, key) => ({ parent: valueAt(above), key, above, root }),
      scalar: (location, { start, end }, value) => {
        if (!isLarge(value)) return;
        const { parent, key } = location;
        const exact = bigintOf(source.text.slice(start, end));
        if (isFaithful(value, exact)) this.#exact.add(value);
        else if (this.#rounded.has(value)) this.#rounded.get(value)?.push(location);
        else this.#rounded.set(value, [location]);
        if (this.#byValue.has(value) && this.#byValue.get(value) !== exact)
          this.#ambiguous.add(value);
        this.#byValue.set(value, exact);
        const siblings = this.#byParent.get(parent) ?? new Map<Key, bigint | undefined>();
        this.#byParent.set(parent, siblings.set(key, exact));
      },
    });
  }

  /** True if `integer` may have got this value from a number that was rounded. */
  isRounded(value: number): boolean {
    const locations = this.#rounded.get(value);
    if (!locations) return false;
    if (!this.#exact.has(value)) return true;
    // The text also has the exact number. A location is dropped once it is known not to matter.
    while (locations.length > 0 && !mayMeetInteger(locations.at(-1) as Location)) locations.pop();
    return locations.length > 0;
  }

  isAmbiguous(value: number): boolean {
    return this.#ambiguous.has(value);
  }

  /** The integer that was written for a value, if only one was. */
  exactOf(value: number): bigint | undefined {
    return this.isAmbiguous(value) ? undefined : this.#byValue.get(value);
  }

  /** The integer that was written at a key of a parsed object or array, if `value` is still that one. */
  exactAt(parent: unknown, key: Key, value: number): bigint | undefined {
    const exact = this.#byParent.get(parent)?.get(key);
    return Number(exact) === value ? exact : undefined;
  }
}

/** The `numbers` of a context. It walks its texts only when a decoder meets a number past 2^53. */
class TextNumbers {
  #unread: [Source, Decoder<unknown> | undefined][] = [];
  #large: LargeNumbers | undefined;

  add(source: Source, decoder: Decoder<unknown> | undefined): void {
    this.#unread.push([source, decoder]);
  }

  get large(): LargeNumbers {
    this.#large ??= new LargeNumbers();
    for (const [source, decoder] of this.#unread) this.#large.add(source, decoder);
    this.#unread = [];
    return this.#large;
  }

  /** `integer` calls this. It goes by the value alone, so it works behind any other decoder. */
  markOf(value: number): OwnMark | undefined {
    if (!isLarge(value) || !this.large.isRounded(value)) return undefined;
    const message = 'Integer is too large for a number, and would be rounded; use bigint';
    return formatMark('precision', message);
  }
}

/**
 * Tells a decode about the numbers of a text. The outer decodes learn it too: they may get the value.
 * `decoder` is the root of the decode, if it gets the parsed text.
 */
export function addNumbers(context: Context, source: Source, decoder?: Decoder<unknown>): void {
  const numbers = (context.numbers as TextNumbers | undefined) ?? new TextNumbers();
  for (let each: Context | undefined = context; each; each = each.outer) each.numbers ??= numbers;
  numbers.add(source, context.outer ? undefined : decoder);
}

/** The numbers past 2^53 of the texts that a decode has parsed. */
export function largeNumbersOf(context: Context): LargeNumbers | undefined {
  return (context.numbers as TextNumbers | undefined)?.large;
}
