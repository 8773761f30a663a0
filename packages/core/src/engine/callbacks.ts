import type { Decoder } from './decoder-type.js';
import { assertArgument } from './arguments.js';
import type { Context } from './run.js';

/** Tells whether a value is an object with a `then` method. */
export function isPromiseLike(value: unknown): value is PromiseLike<unknown> {
  return typeof value === 'object' && typeof (value as PromiseLike<unknown>)?.then === 'function';
}

/** Calls a callback of the user's. An exception from it is a bug, so `decode` throws it again. */
export function callUser<T, Answer>(
  context: Context,
  callback: (value: T) => Answer,
  value: T,
): Answer {
  try {
    const answer = callback(value);
    if (isPromiseLike(answer))
      throw new TypeError('Got a promise; use refineAsync and decodeAsync');
    return answer;
  } catch (bug) {
    context.bug = bug;
    throw bug;
  }
}

/** Runs a decoder that a callback has returned. No walk has seen that decoder. */
export function runChosen(
  chosen: unknown,
  role: string,
  input: unknown,
  context: Context,
): unknown {
  const decoder = callUser(
    context,
    (it) => assertArgument(it, 'decoder', role),
    chosen as Decoder<unknown>,
  );
  return (context.waiter?.adopt(decoder) ?? decoder)['~run'](input, context);
}
