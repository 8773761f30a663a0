import { prep, type Decoder, type DecoderNode } from '@decant/core';
import {
  childrenOf,
  containerOf,
  decodersAt,
  fail,
  formatMark,
  rebuild,
  sameInputChildrenOf,
  traitsOf,
  wrap,
} from '@decant/core/internal';
import type { Run } from '@decant/core/internal';
import type { Key, OwnMark } from '@decant/result/internal';
import { bigintOf, largeNumbersIn, spellingsIn, type Holder, type Spellings } from './digits.js';
import { takesBigint } from './places.js';

/**
 * What a decoder needs of a whole number in JSON. `bigint`: always a `bigint`. `exact`: a `bigint`
 * if a `number` would round it. `refuse`: a refusal then. `round`: nothing.
 */
type Need = 'bigint' | 'exact' | 'refuse' | 'round';

const readers = /* @__PURE__ */ new WeakMap<Decoder<unknown>, Decoder<unknown>>();

function needOf(decoder: Decoder<unknown>): Need {
  const { types, isInteger } = traitsOf(decoder, 'input');
  const { node } = decoder;
  // `fromText` does not say what it takes, but hands a number on as it is.
  if (!types && 'inner' in node && node.kind !== 'prep') return needOf(node.inner);
  const takesNumber = !!types?.includes('number');
  if (takesBigint(decoder)) return takesNumber ? 'exact' : 'bigint';
  return takesNumber && isInteger ? 'refuse' : 'round';
}

/** Tells whether a large number is what its text says, or is at least printed as that again. */
function isKept(exact: bigint | undefined, value: number): boolean {
  if (exact === undefined || !Number.isFinite(value)) return false;
  return exact === BigInt(value) || exact === bigintOf(String(value));
}

/** What takes the place of a large number: a `bigint` where its digits matter. */
function exactValue(need: Need, spelling: string | undefined, value: number): unknown {
  if (need === 'round') return value;
  const exact = spelling === undefined ? undefined : bigintOf(spelling);
  if (need !== 'bigint' && isKept(exact, value)) return value;
  // With a fraction, or with its digits lost, it is no sure integer. Any `bigint` has it refused.
  return exact ?? (need === 'refuse' && Number.isFinite(value) ? BigInt(value) : value);
}

function roundedMark(): OwnMark {
  return formatMark(
    'precision',
    'Integer is too large for a number, and would be rounded; use bigint',
  );
}

/** A wrapper through which every walk sees, so that a union tells its branches apart as before. */
function around(inner: Decoder<unknown>, change: (run: Run) => Run): Decoder<unknown> {
  return wrap({ kind: 'meta', inner, meta: {} }, (child) => change(child['~run']));
}

/** The reader of a value in a container, which has put a `bigint` there if the value is large. */
export function valueReader(decoder: Decoder<unknown>): Decoder<unknown> {
  const reader = readerOf(decoder);
  const need = needOf(decoder);
  if (need === 'round' || need === 'exact') return reader;
  if (need === 'refuse') {
    return around(
      reader,
      (run) => (input, context) =>
        typeof input === 'bigint' ? fail(context, input, roundedMark()) : run(input, context),
    );
  }
  return prep((input) => (Number.isSafeInteger(input) ? BigInt(input as number) : input), reader);
}

/** A copy of a container with its large numbers as the decoders at their keys need them. */
export function withDigits(
  node: DecoderNode,
  input: unknown,
  spellings: Spellings | undefined,
): unknown {
  if (!spellings) return input;
  const copy = (Array.isArray(input) ? input.slice() : { ...(input as Holder) }) as Holder;
  for (const [key, spelling] of spellings) {
    const [child] = decodersAt([{ node }], key);
    if (child) copy[key] = exactValue(needOf(child), spelling, copy[key] as number);
  }
  return copy;
}

/** A copy of what `decoders` will read as text, with text for each number whose digits matter. */
function withSpellings(decoders: readonly Decoder<unknown>[], input: unknown): unknown {
  if (typeof input !== 'object' || input === null || decoders.length === 0) return input;
  const spellings = spellingsIn(input);
  const spelt = (value: unknown, key: Key): unknown => {
    const below = decodersAt(decoders, key);
    if (typeof value !== 'number') return withSpellings(below, value);
    const needs = below.map(needOf);
    if (needs.every((need) => need === 'round')) return value;
    const isBigint = needs.every((need) => need === 'bigint');
    return spellings?.get(key) ?? (isBigint ? String(value) : value);
  };
  if (Array.isArray(input)) return input.map(spelt);
  return Object.fromEntries(Object.entries(input).map(([key, value]) => [key, spelt(value, key)]));
}

function build(decoder: Decoder<unknown>): Decoder<unknown> {
  const { node } = decoder;
  // It copies the containers that it reads, and with that loses their spellings.
  if (node.kind === 'fromText')
    return around(
      decoder,
      (run) => (input, context) => run(withSpellings([node.inner], input), context),
    );
  if (node.kind === 'lazy') return rebuild(decoder, readerOf);
  // What these hand on is no longer the parsed text.
  if (node.kind === 'jsonText' || node.kind === 'prep') return decoder;
  if (node.kind === 'pipe' && !sameInputChildrenOf(decoder).includes(node.next)) {
    return readerOf(node.inner) === node.inner ? decoder : readerOf(node.inner).pipe(node.next);
  }
  const isContainer = !!containerOf(node);
  const children = new Map(
    childrenOf(decoder).map(({ decoder: child }) => [
      child,
      (isContainer ? valueReader : readerOf)(child),
    ]),
  );
  const isAffected = (child: Decoder<unknown>): boolean =>
    children.get(child) !== child || (isContainer && needOf(child) === 'exact');
  if (![...children.keys()].some(isAffected)) return decoder;
  const rebuilt = rebuild(decoder, (child) => children.get(child) ?? child);
  if (!isContainer) return rebuilt;
  // Only a refusal needs to know of a number whose digits are lost, and finding those takes a search.
  const mayRefuse = [...children.keys()].some((child) => needOf(child) === 'refuse');
  const find = mayRefuse ? largeNumbersIn : spellingsIn;
  return around(
    rebuilt,
    (run) => (input, context) => run(withDigits(node, input, find(input)), context),
  );
}

function readerOf(decoder: Decoder<unknown>): Decoder<unknown> {
  let reader = readers.get(decoder);
  if (!reader) readers.set(decoder, (reader = build(decoder)));
  return reader;
}
