import type { Decoder } from '@decant/core';
import {
  callUser,
  assertArgument,
  expectAsyncSteps,
  faultAtPath,
  messageMark,
  raise,
  standardResultOf,
  transformStep,
  valueOrBug,
  withStep,
} from '@decant/core/internal';
import type { Step, Validate } from '@decant/core/internal';
import { decodeAsync } from './decode.js';

/** What an async callback gets besides the value. */
interface CallbackOptions {
  /** The signal that `decodeAsync` was given, or else one that is never aborted. */
  readonly signal: AbortSignal;
}

type Callback<T, Answer> = (value: T, options: CallbackOptions) => Answer | PromiseLike<Answer>;

const validate: Validate = (decoder, input) => decodeAsync(decoder, input).then(standardResultOf);

function refuseToWait(): never {
  throw new TypeError('The decoder has an async step; use decodeAsync() or verifyAsync()');
}

/** Makes a decoder that waits for `callback`, and goes on with the step that `after` makes of its answer. */
function waiting<T, Answer, Output, Input>(
  inner: Decoder<T, Input>,
  kind: 'refine' | 'transform',
  callback: Callback<T, Answer>,
  after: (settled: PromiseSettledResult<Answer>) => Step<T>,
): Decoder<Output, Input, false> {
  assertArgument(callback, 'function', `The second argument of ${kind}Async()`);
  expectAsyncSteps();
  const step: Step<T> = (value, context, input) => {
    if (!context.waiter) return callUser(context, refuseToWait, undefined);
    return context.waiter.wait(
      context,
      (options) => callback(value, options),
      (settled, later) => after(settled)(value, later, input),
    );
  };
  return withStep(inner, kind, step, { '~async': validate });
}

/**
 * Is `refine` with a predicate that may wait. It goes inside any ordinary decoder, which then needs
 * `decodeAsync`. A rejection is a bug, with which the decode rejects.
 *
 * @example
 * const name = refineAsync(string, async (text) => text !== 'root', 'Is taken');
 * (await decodeAsync(name, 'root')).error?.issues[0]?.message; // 'Is taken'
 */
export function refineAsync<D extends Decoder<unknown>>(
  decoder: D,
  predicate: Callback<D['~output'], boolean>,
  message: string,
  options?: { readonly path?: readonly (string | number)[] },
): Decoder<D['~output'], D['~input'], false> {
  const mark = messageMark(message);
  return waiting(
    decoder,
    'refine',
    predicate,
    (settled) => (value, context, input) =>
      valueOrBug(settled, context)
        ? value
        : raise(context, faultAtPath(input, options?.path ?? [], mark)),
  );
}

/**
 * Is `transform` with a function that may wait. It goes inside any ordinary decoder, which then needs
 * `decodeAsync`. A rejection is a failure with its message.
 *
 * @example
 * const user = transformAsync(natural, async (id) => ({ id, name: 'Al' }));
 * (await decodeAsync(user, 7)).value; // { id: 7, name: 'Al' }
 */
export function transformAsync<D extends Decoder<unknown>, Next>(
  decoder: D,
  convert: (value: D['~output'], options: CallbackOptions) => Next,
): Decoder<Awaited<Next>, D['~input'], false> {
  return waiting(decoder, 'transform', convert, (settled) =>
    transformStep(() => {
      if (settled.status === 'rejected') throw settled.reason;
      return settled.value;
    }),
  );
}
