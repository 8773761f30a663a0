import type { Decoder, ObjectDecoder, Report, Shape } from '@decant/core';
import { addCheck, callUser, expectAsyncSteps } from '@decant/core/internal';
import type { CheckArguments, WaitingCheck } from '@decant/core/internal';
import type { CallbackOptions } from './callback-options.js';
import { validate, waiterOf } from './steps.js';

const WAITING: WaitingCheck = {
  validate,
  wait: (context, start, resume) =>
    waiterOf(context).wait(context, start, (answer, later) => {
      // This throws the callback's rejection, as a bug.
      callUser(later, answer, undefined);
      return resume(later);
    }),
};

type Callback<T> = (value: T, report: Report, options: CallbackOptions) => unknown;

/** The types of `D`, which can no longer encode. An object is still one that `extend` takes. */
type CheckedAsync<D extends Decoder<unknown>> = D extends {
  shape: infer S extends Shape;
  '~kind': infer Kind extends ObjectDecoder<Shape>['~kind'];
}
  ? ObjectDecoder<S, Kind & { readonly '~oneWay': true }>
  : Decoder<D['~output'], D['~input'], false>;

/**
 * Like `check`, with a callback that may wait. The decoder then needs `decodeAsync`. The checks of one
 * value run one after another. If the callback rejects, that is a bug, and the decode rejects too.
 *
 * @example
 * const ids = checkAsync(array(natural), async (list, report) => {
 *   list.forEach((id, at) => id > 9 && report('Does not exist', { path: [at] }));
 * });
 * (await decodeAsync(ids, [1, 10])).error?.issues[0]?.path; // [1]
 */
export function checkAsync<D extends Decoder<unknown>>(
  decoder: D,
  callback: Callback<D['~output']>,
): CheckedAsync<D>;
/**
 * Adds a check of some fields of an object, with a callback that may wait. The check runs if those
 * fields are valid, even if other fields are not.
 *
 * @example
 * const seat = checkAsync(object({ row: natural, name: string }), ['row'], async ({ row }, report) => {
 *   if (row === 13) report('Is taken', { path: ['row'] });
 * });
 * (await decodeAsync(seat, { row: 13 })).error?.issues.length; // 2
 */
export function checkAsync<
  D extends Decoder<object> & { readonly shape: Shape },
  Name extends keyof D['~output'] & keyof D['shape'],
>(
  decoder: D,
  keys: readonly Name[],
  callback: Callback<Pick<D['~output'], NoInfer<Name>>>,
): CheckedAsync<D>;
export function checkAsync(decoder: Decoder<unknown>, ...args: CheckArguments): Decoder<unknown> {
  expectAsyncSteps();
  return addCheck(decoder, args, WAITING);
}
