import { err, ok, type Annotation, type DecodeResult } from '@decant/result';
import { faultAbout, INVALID } from '@decant/result/internal';
import type { Fault, Key, LazyAnnotation } from '@decant/result/internal';
import { assertArgument } from './arguments.js';
import { callUser, runChosen } from './callbacks.js';
import type { Accept, Decoder } from './decoder-type.js';
import { hooks } from './execute.js';
import { faultAtPath, isFatal, thrownFault } from './faults.js';
import { messageMark } from './marks.js';
import { raise, type Step } from './run.js';

/** The step of `transform`: an exception is a failure. */
export function transformStep<T>(convert: (value: T) => unknown): Step<T> {
  assertArgument(convert, 'function');
  return (value, context, input) => {
    try {
      return convert(value);
    } catch (thrown) {
      const fault = thrownFault(input, thrown);
      // Only the outermost decode has enough stack to report an overflow.
      if (isFatal(fault)) throw thrown;
      return raise(context, fault);
    }
  };
}

/** The step of `refine`. */
export function refineStep<T>(
  predicate: (value: T) => boolean,
  message: string,
  path: readonly Key[] = [],
): Step<T> {
  assertArgument(predicate, 'function');
  const mark = messageMark(message);
  return (value, context, input, source) => {
    if (callUser(context, predicate, value)) return value;
    const inputPath = hooks.inputPath?.(path, value, context, input, source) ?? path;
    return raise(context, faultAtPath(input, inputPath, mark));
  };
}

/** The fault for the message or annotation with which a callback has refused `value`. */
function callbackFault(
  reason: string | Annotation | undefined,
  value: unknown,
  input: unknown,
  callback: unknown,
): Fault {
  const { fault } = Object(reason) as Partial<LazyAnnotation>;
  if (fault?.count) return fault;
  const message = typeof reason === 'string' ? reason : reason?.text;
  return faultAbout(value, message ?? INVALID, input, callback);
}

/** The step of `reject`. */
export function rejectStep<T>(objection: (value: T) => string | Annotation | null): Step<T> {
  assertArgument(objection, 'function');
  return (value, context, input) => {
    const reason = callUser(context, objection, value);
    return reason === null ? value : raise(context, callbackFault(reason, value, input, objection));
  };
}

/** The step of `define`, `chain` and the like: an exception is a bug. */
export function acceptStep<T>(accept: Accept<unknown, T, Decoder<unknown>>): Step<T> {
  assertArgument(accept, 'function');
  // `callbackFault` adds the input to a bare message, so all values can share one `err`.
  const call = (value: T): unknown => accept(value, ok, err as never);
  return (value, context, input) => {
    const answer = callUser(context, call, value) as DecodeResult<unknown> | undefined;
    if (answer?.ok) return answer.value;
    if (answer?.ok === false)
      return raise(context, callbackFault(answer.error, value, input, accept));
    return runChosen(answer, 'What is not ok() or err()', value, context);
  };
}
