import type { Decoder } from '@decant/core';
import { recursionOf, type Context, type Run } from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';
import { isSame, rule } from './rules.js';

/** A value that takes no more steps than this is decoded again rather than remembered. */
const CHEAP = 16;

/** Gives each decode a value of its own, which is made when it is first asked for. */
export function perDecode<T>(make: () => T): (context: Context) => T {
  const values = new WeakMap<Context, T>();
  return (context) => {
    const value = values.get(context) ?? make();
    values.set(context, value);
    return value;
  };
}

/**
 * Remembers a decoder's costly verdicts for the rest of a decode. Many keywords may lead to the same
 * schema for the same value, which would double the time at each level of either.
 */
export function cached(inner: Decoder<unknown>): Decoder<unknown> {
  const runInner = inner['~run'];
  const verdicts = new WeakMap<Context, Map<unknown, Fault | undefined>>();
  const run: Run = (input, context) => {
    const known = verdicts.get(context);
    const start = recursionOf(context).steps++;
    if (known?.has(input)) {
      context.fault = known.get(input);
      return context.fault ? undefined : input;
    }
    const value = runInner(input, context);
    const isCostly = recursionOf(context).steps - start > CHEAP;
    if (isCostly && (context.fault || isSame(value, input))) {
      const table = verdicts.get(context) ?? new Map<unknown, Fault | undefined>();
      verdicts.set(context, table.set(input, context.fault));
    }
    return value;
  };
  return rule([inner], run, (mapChild) => cached(mapChild(inner)));
}
