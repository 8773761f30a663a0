import type { Decoder } from '@decant/core';
import {
  assertArgument,
  callUser,
  expectAsyncSteps,
  refineStep,
  transformStep,
  withStep,
} from '@decant/core/internal';
import type { Context, Step, Validate, Waiter } from '@decant/core/internal';
import type { CallbackOptions } from './callback-options.js';
import { decodeAsync } from './decode.js';

type Callback<T, Answer> = (value: T, options: CallbackOptions) => Answer | PromiseLike<Answer>;

/** The Standard Schema `validate` of a decoder that has an async step. */
export const validate: Validate = (decoder, input) =>
  decodeAsync(decoder, input).then(({ error, value }) =>
    error ? { issues: error.issues } : { value },
  );

function throwCannotWait(): never {
  throw new TypeError('The decoder has an async step; use decodeAsync() or verifyAsync()');
}

/** The waiter of a decode. A synchronous decode has none, which is a bug. */
export function waiterOf(context: Context): Waiter {
  return context.waiter ?? callUser(context, throwCannotWait, undefined);
}

/** Makes a decoder that waits for `callback`. `after` makes the step that handles the answer. */
function waiting<T, Answer, Output, Input>(
  inner: Decoder<T, Input>,
  kind: 'refine' | 'transform',
  callback: Callback<T, Answer>,
  after: (answer: () => Answer) => Step<T>,
): Decoder<Output, Input, false> {
  assertArgument(callback, 'function', `The second argument of ${kind}Async()`);
  expectAsyncSteps();
  const step: Step<T> = (value, context, input, source) =>
    waiterOf(context).wait(
      context,
      (options) => callback(value, options),
      (answer, later) => after(answer)(value, later, input, source),
    );
  return withStep(inner, kind, step, { '~async': validate });
}

/**
 * Like `refine`, with a predicate that may wait. It goes inside any ordinary decoder, which then needs
 * `decodeAsync`. If the predicate rejects, that is a bug, and the decode rejects too.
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
 * Like `transform`, with a function that may wait. It goes inside any ordinary decoder, which then needs
 * `decodeAsync`. If the function rejects, the error's message becomes an issue.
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
