import type { Decoder } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import type { NodeOf } from '../engine/node.js';
import type { MapChild } from '../engine/rebuild.js';
import { recursiveRun } from '../engine/recursion.js';
import { ask } from '../engine/run.js';
import { checked, runOf } from '../engine/steps.js';

/** The options of `lazy`. */
export interface LazyOptions {
  /**
   * How many steps through `lazy` or `json` may be nested from here on: 1,000 by default. Input that
   * fills the call stack first is a `too_deep` issue too.
   */
  readonly maxDepth?: number | undefined;
}

/** Makes a lazy decoder. Those that share a `source` must decode alike. */
export function createLazy<T, Input, TwoWay extends boolean>(
  make: () => Decoder<T, Input, TwoWay>,
  source: object,
  maxDepth: number | undefined,
): Decoder<T, Input, TwoWay> {
  let target: Decoder<unknown> | undefined;
  const resolve = (): Decoder<unknown> => {
    if (target) return target;
    const made = make();
    runOf(made, 'What the function of lazy() returns');
    return (target = made);
  };
  return createDecoder(
    { kind: 'lazy', resolve, source, maxDepth },
    recursiveRun((context) => ask(context, resolve, undefined)['~run'], source, maxDepth),
  );
}

/**
 * Carries a walk that maps decoders to other decoders through `lazy`. What it makes of lazy decoders
 * that share a source shares one too, apart from theirs, since it decodes differently.
 */
export function lazyMapper(mapChild: MapChild): (node: NodeOf<'lazy'>) => Decoder<unknown> {
  const sources = new WeakMap<object, object>();
  return ({ resolve, source, maxDepth }) => {
    if (!sources.has(source)) sources.set(source, {});
    return createLazy(() => mapChild(resolve()), sources.get(source) as object, maxDepth);
  };
}

/**
 * Builds a decoder when it is first used, so that it can refer to itself. Input that is circular or
 * nested too deeply fails with one `too_deep` issue.
 *
 * To keep the time linear, the output for an object is used again when another branch of an `either`
 * reaches that object, or when a large one is in the input twice. So in a recursive decoder, let
 * `transform` copy what it changes.
 *
 * @example
 * type Tree = { name: string; children: Tree[] };
 * const tree: Decoder<Tree> = object({ name: string, children: array(lazy(() => tree)) });
 */
export function lazy<T, Input = unknown, TwoWay extends boolean = boolean>(
  make: () => Decoder<T, Input, TwoWay>,
  { maxDepth }: LazyOptions = {},
): Decoder<T, Input, TwoWay> {
  checked(make, 'function', 'The argument of lazy()');
  if (maxDepth !== undefined && !(maxDepth >= 0)) {
    throw new TypeError('The maxDepth of lazy() must be a number from 0 up');
  }
  return createLazy(make, make, maxDepth);
}

/** Another name for `lazy`. */
export const recursive: typeof lazy = lazy;
