import type { Decoder } from '@decant/core';
import { memoize, recursionOf, type Run } from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';
import { isSame, rule } from './rules.js';

/** A value that takes at most this much work is decoded again, and not cached. */
const CHEAP = 16;

/** The fault of each input, or `undefined` for a valid input. */
type Verdicts = Map<unknown, Fault | undefined>;

/** The cached verdicts of one decode, by decoder. */
const cacheOf: (owner: object) => Map<Run, Verdicts> = /* @__PURE__ */ memoize(() => new Map());

/**
 * Caches a decoder's expensive verdicts until the decode ends. Several keywords may apply the same
 * schema to the same value, which would double the time at each level of nesting.
 */
export function cached(inner: Decoder<unknown>): Decoder<unknown> {
  const runInner = inner['~run'];
  const run: Run = (input, context) => {
    const start = recursionOf(context).visits++;
    // `fits` runs without `context.numbers`, so its verdicts need a cache of their own.
    const owner = context.numbers ? recursionOf(context) : context;
    // Nothing is cached before this much work, so a small decode never creates a cache.
    const known = start > CHEAP ? cacheOf(owner).get(run) : undefined;
    if (known?.has(input)) {
      context.fault = known.get(input);
      return context.fault ? undefined : input;
    }
    const value = runInner(input, context);
    const isExpensive = recursionOf(context).visits - start > CHEAP;
    if (isExpensive && (context.fault || isSame(value, input))) {
      const cache = cacheOf(owner);
      const verdicts: Verdicts = cache.get(run) ?? new Map();
      cache.set(run, verdicts.set(input, context.fault));
    }
    return value;
  };
  return rule([inner], run, (mapChild) => cached(mapChild(inner)));
}
