import { assertArgument } from '../engine/arguments.js';
import { callUser } from '../engine/callbacks.js';
import type { Decoder, DecoderOf } from '../engine/decoder-type.js';
import { createDecoder, type Rebuild } from '../engine/decoder.js';
import type { Resolved, Reword } from '../engine/node.js';
import { recursionOf, recursiveRun } from '../engine/recursion.js';
import type { Context, Run } from '../engine/run.js';
import { rewordOf } from '../objects/keys.js';
import { expectAsyncSteps } from '../walks/async-steps.js';
import { resolverOf } from './lazy-resolver.js';

/** The options of `lazy`. */
export interface LazyOptions {
  /**
   * How many levels of `lazy` or `json` may be nested from here on: 1,000 by default. Input that
   * fills the call stack first is a `too_deep` issue too.
   */
  readonly maxDepth?: number | undefined;
}

/** Building a decoder takes about as long as this many visits. */
const BUILDING_VISITS = 100;

/** Makes a lazy decoder. Those that share a `source` must decode alike. */
export function createLazy<T, Input, TwoWay extends boolean>(
  find: () => Resolved,
  source: object,
  maxDepth: number | undefined,
): Decoder<T, Input, TwoWay> {
  expectAsyncSteps();
  let kept: Resolved | undefined;
  const lookUp = (): Resolved => {
    const found = kept ?? find();
    if (found.isKept) kept = found;
    return found;
  };
  const resolve = (): Decoder<unknown> => (kept ??= find()).decoder;

  let keptRun: Run | undefined;
  const findRun = (context: Context): Run => {
    const { decoder, isKept } = callUser(context, lookUp, undefined);
    if (isKept) keptRun = decoder['~run'];
    else recursionOf(context).visits += BUILDING_VISITS;
    return decoder['~run'];
  };

  const reword: Reword = (mark, context) =>
    rewordOf(callUser(context, lookUp, undefined).decoder)?.(mark, context) ?? mark;

  const rebuild: Rebuild = (mapChild) => {
    const findMapped = (): Resolved => {
      const { decoder, isKept } = lookUp();
      return { decoder: mapChild(decoder), isKept };
    };
    return createLazy(findMapped, findMapped, maxDepth);
  };
  return createDecoder(
    { kind: 'lazy', resolve, source, maxDepth, '~resolve': lookUp, '~reword': reword },
    recursiveRun((context) => keptRun ?? findRun(context), source, maxDepth),
    rebuild,
  );
}

/**
 * Builds a decoder when it is first used, so that it can refer to itself. Input that is circular or
 * nested too deeply fails with one `too_deep` issue.
 *
 * @example
 * type Tree = { name: string; children: Tree[] };
 * const tree: Decoder<Tree> = object({ name: string, children: array(lazy(() => tree)) });
 */
export function lazy<T, Input = unknown, TwoWay extends boolean = boolean>(
  make: () => DecoderOf<T, Input, TwoWay>,
  { maxDepth }: LazyOptions = {},
): Decoder<T, Input, TwoWay> {
  assertArgument(make, 'function', 'The argument of lazy()');
  if (maxDepth !== undefined && !(maxDepth >= 0)) {
    throw new TypeError('The maxDepth of lazy() must be a number from 0 up');
  }
  return createLazy(resolverOf(make as () => Decoder<T, Input, TwoWay>), make, maxDepth);
}

/** Another name for `lazy`. */
export const recursive: typeof lazy = lazy;
