import type { Decoder } from '@decant/core';
import {
  assertArgument,
  callUser,
  expectAsyncSteps,
  refineStep,
  transformStep,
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

const validate: Validate = (decoder, input) =>
  decodeAsync(decoder, input).then(({ error, value }) =>
    error ? { issues: error.issues } : { value },
  );

function refuseToWait(): never {
  throw new TypeError('The decoder has an async step; use decodeAsync() or verifyAsync()');
}

/** Makes a decoder that waits for `callback`, and goes on with the step that `after` makes of its answer. */
function waiting<T, Answer, Output, Input>(
  inner: Decoder<T, Input>,
  kind: 'refine' | 'transform',
  callback: Callback<T, Answer>,
  after: (answer: () => Answer) => Step<T>,
): Decoder<Output, Input, false> {
  assertArgument(callback, 'function', `The second argument of ${kind}Async()`);
  expectAsyncSteps();
  const step: Step<T> = (value, context, input, source) => {
    if (!context.waiter) return callUser(context, refuseToWait, undefined);
    return context.waiter.wait(
      context,
      (options) => callback(value, options),
      (answer, later) => after(answer)(value, later, input, source),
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
  assertArgument(message, 'string', 'The message');
  return waiting(decoder, 'refine', predicate, (answer) =>
    refineStep(answer, message, options?.path),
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
  return waiting(decoder, 'transform', convert, transformStep);
}
