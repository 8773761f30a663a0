import { isPlainObject, type Decoder, type DecoderNode } from '@decant/core';
import {
  allows,
  containerOf,
  decodersAt,
  fail,
  formatMark,
  leavesOf,
  memoize,
  nodesOf,
  rebuild,
  sameInputChildrenOf,
  traitsOf,
  wrap,
} from '@decant/core/internal';
import type { Context, Run } from '@decant/core/internal';
import type { Key } from '@decant/result/internal';
import { hasCallback, isFaithful, isLarge, largeNumbersOf } from './numbers.js';

type Walk = (decoder: Decoder<unknown>) => Decoder<unknown>;
type NumberTest = (value: number, context: Context) => boolean;

interface Walks {
  readonly whole: Walk;
  readonly inside: Walk;
}

function isBigintNode(node: DecoderNode): boolean {
  return !!traitsOf({ node }, 'input', 0).types?.includes('bigint');
}

/** True if a decoder says that its input may be a `bigint`. */
export const takesBigint: (decoder: Decoder<unknown>) => boolean = /* @__PURE__ */ memoize(
  (decoder) => leavesOf(decoder).some(isBigintNode),
);

/** Makes a test for the numbers that a decoder may accept. The test calls none of the user's code. */
function numberTestFor(decoder: Decoder<unknown>, seen: Set<object>): NumberTest {
  const { node } = decoder;
  const traits = traitsOf(decoder, 'input');
  const tests = sameInputChildrenOf(decoder, seen).map((child) => numberTestFor(child, seen));
  const check = node.kind === 'constraint' && traits.keeps === 'value' ? node['~test'] : undefined;
  return (value, context) =>
    allows(traits, value) &&
    (tests.length === 0 || tests.some((test) => test(value, context))) &&
    (!check || check(value as never, context));
}

const numberTestOf: (decoder: Decoder<unknown>) => NumberTest = /* @__PURE__ */ memoize((decoder) =>
  numberTestFor(decoder, new Set()),
);

/** Gives a decoder that takes a `bigint` the exact integer, unless the number serves it as well. */
function choose(
  decoder: Decoder<unknown>,
  value: number,
  exact: bigint | undefined,
  context: Context,
): number | bigint {
  if (exact === undefined) return value;
  return numberTestOf(decoder)(value, context) && isFaithful(value, exact) ? value : exact;
}

/** Converts a whole number by its value alone, so it works wherever the number comes from. */
function convertingRun(decoder: Decoder<unknown>, run: Run): Run {
  return (input, context) => {
    if (Number.isSafeInteger(input)) {
      return run(choose(decoder, input as number, BigInt(input as number), context), context);
    }
    if (!isLarge(input)) return run(input, context);
    const numbers = largeNumbersOf(context);
    if (numbers?.isAmbiguous(input) && !numberTestOf(decoder)(input, context)) {
      const message =
        'Integer has lost its last digits; read it with bigint before any pipe or prep';
      return fail(context, input, formatMark('precision', message));
    }
    return run(choose(decoder, input, numbers?.exactOf(input), context), context);
  };
}

/**
 * Converts the large numbers in a parsed object or array by their keys, down to `depth` levels. Two
 * ids may be rounded to the same number, and then only the key tells them apart.
 */
function convertChildren(
  decoders: readonly Decoder<unknown>[],
  input: unknown,
  depth: number,
  context: Context,
): unknown {
  const isArray = Array.isArray(input);
  if (decoders.length === 0 || !(isArray || isPlainObject(input))) return input;
  const mayChange = (value: unknown): boolean =>
    isLarge(value) || (depth > 1 && typeof value === 'object');
  if (!(isArray ? input : Object.values(input)).some(mayChange)) return input;

  const convert = (value: unknown, key: Key): unknown => {
    const children = decodersAt(decoders, key);
    if (!isLarge(value)) return convertChildren(children, value, depth - 1, context);
    const [child] = children;
    if (!child || !children.every(takesBigint)) return value;
    return choose(child, value, largeNumbersOf(context)?.exactAt(input, key, value), context);
  };
  // A value without changes is not copied, so that a later decoder can still go by its keys.
  let copy: object | undefined;
  for (const [key, value] of isArray ? input.entries() : Object.entries(input)) {
    const converted: unknown = mayChange(value) ? convert(value, key) : value;
    if (Object.is(converted, value)) continue;
    copy ??= isArray ? input.slice() : { ...input };
    Reflect.set(copy, key, converted);
  }
  return copy ?? input;
}

/** True if the user's code gets an object or an array before `child` does, and so may move its values. */
function isAfterCallback(node: DecoderNode, child: Decoder<unknown>): boolean {
  if (node.kind !== 'pipe') return node.kind === 'prep';
  const { types = ['object'] } = traitsOf(node.inner, 'input');
  return (
    child === node.next &&
    types.some((type) => type === 'object' || type === 'array') &&
    nodesOf(node.inner).some(hasCallback)
  );
}

/** Makes the walk that converts a decoder's input, and the walk that converts only the values in it. */
function createWalks(usesKeys: boolean): Walks {
  const inside: Walk = memoize((decoder) => {
    const { node } = decoder;
    if (!nodesOf(decoder).some(isBigintNode)) return decoder;
    if (node.kind === 'lazy') return rebuild(decoder, inside);
    const same = sameInputChildrenOf(decoder);
    const rebuilt = rebuild(decoder, (child) => {
      const walks = isAfterCallback(node, child) ? BY_VALUE : { whole, inside };
      return (same.includes(child) ? walks.inside : walks.whole)(child);
    });
    // `fromText` copies its input, and the keys of a copy say nothing. So it is converted beforehand.
    const depth = node.kind === 'fromText' ? Infinity : containerOf(node) ? 1 : 0;
    if (depth === 0 || !usesKeys) return rebuilt;
    // Walks see through `meta`, so a union still finds the discriminators of its branches.
    return wrap(
      { kind: 'meta', inner: rebuilt, meta: {} },
      ({ '~run': run }) =>
        (input, context) =>
          run(convertChildren([decoder], input, depth, context), context),
    );
  });

  const whole: Walk = memoize((decoder) => {
    const inner = inside(decoder);
    if (!takesBigint(decoder)) return inner;
    const node = { kind: 'prep', inner, prepare: (input: unknown): unknown => input } as const;
    return wrap(node, (child) => convertingRun(decoder, child['~run']));
  });
  return { whole, inside };
}

const BY_KEY: Walks = /* @__PURE__ */ createWalks(true);

/** A callback may swap two ids in place. If they round to the same number, nothing shows that. */
const BY_VALUE: Walks = /* @__PURE__ */ createWalks(false);

/** Makes a decoder read the whole numbers of a parsed text as `bigint`s, wherever it expects those. */
export function withBigints(decoder: Decoder<unknown>): Decoder<unknown> {
  return BY_KEY.whole(decoder);
}
