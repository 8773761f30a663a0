import { err, ok, type Annotation, type DecodeResult } from '@decant/result';
import { customMark, faultAbout, faultAt, INVALID } from '@decant/result/internal';
import type { Fault, FaultView, Key, OwnMark } from '@decant/result/internal';
import type { Accept, Decoder } from './decoder-type.js';
import { addMark, ask, isFatal, raise, thrownFault } from './run.js';
import type { Faults, Run, Step } from './run.js';

/** Tells whether a value is a decoder, from whichever installed copy of Decant. */
export function isDecoder(value: unknown): value is Decoder<unknown> {
  return !!(value as Decoder<unknown> | undefined)?.['~run'];
}

/** Gives back a part of a definition, or throws if it is not of the type that its `role` needs. */
export function checked<T>(
  value: T,
  type: 'decoder' | 'function' | 'string',
  role: string = 'The argument',
): T {
  const given = isDecoder(value) ? 'decoder' : value === null ? 'null' : typeof value;
  if (given === type) return value;
  throw new TypeError(`${role} must be a ${type}, not ${given}`);
}

/** The run of what must be a decoder. `role` names its place in a definition. */
export function runOf<T>(decoder: Decoder<T>, role?: string): Run<T> {
  return checked(decoder, 'decoder', role)['~run'];
}

/** The mark of the message in a definition. */
export function messageMark(message: string): OwnMark {
  return customMark(checked(message, 'string', 'The message'));
}

/** The step of `transform`: an exception is a failure. */
export function transformStep<T>(convert: (value: T) => unknown): Step<T> {
  checked(convert, 'function');
  return (value, context, input) => {
    try {
      return convert(value);
    } catch (thrown) {
      const fault = thrownFault(input, thrown);
      // A full stack is left to the outermost decode.
      if (isFatal(fault)) throw thrown;
      return raise(context, fault);
    }
  };
}

/** The fault of a mark that is `path` away from `input`. */
export function faultBelow(input: unknown, [key, ...path]: readonly Key[], mark: OwnMark): Fault {
  if (key === undefined) return faultAt(input, mark);
  const fault = faultBelow((input as Record<Key, unknown> | undefined)?.[key], path, mark);
  return addMark(undefined, input, { key, fault });
}

/** The step of `refine`. */
export function refineStep<T>(
  predicate: (value: T) => boolean,
  message: string,
  path: readonly Key[] = [],
): Step<T> {
  checked(predicate, 'function');
  const mark = messageMark(message);
  return (value, context, input) =>
    ask(context, predicate, value) ? value : raise(context, faultBelow(input, path, mark));
}

/** The fault for what a callback gave as its reason to refuse `value`. */
function refusal(reason: string | Annotation | undefined, value: unknown, input: unknown): Fault {
  const { fault } = Object(reason) as Partial<FaultView>;
  if (fault?.count) return fault;
  const message = typeof reason === 'string' ? reason : reason?.text;
  return faultAbout(value, message ?? INVALID, input);
}

/** The step of `reject`. */
export function rejectStep<T>(objection: (value: T) => string | Annotation | null): Step<T> {
  checked(objection, 'function');
  return (value, context, input) => {
    const reason = ask(context, objection, value);
    return reason === null ? value : raise(context, refusal(reason, value, input));
  };
}

/** The step of `define`, `chain` and the like: an exception is a bug. */
export function acceptStep<T>(accept: Accept<unknown, T, Decoder<unknown>>): Step<T> {
  checked(accept, 'function');
  // `refusal` adds the input to a bare message, so one `err` serves every value.
  const call = (value: T): unknown => accept(value, ok, err as never);
  const decoderRun = (answer: unknown): Run => runOf(answer as never, 'What is not ok() or err()');
  return (value, context, input) => {
    const answer = ask(context, call, value) as DecodeResult<unknown> | undefined;
    if (answer?.ok) return answer.value;
    if (answer?.ok === false) return raise(context, refusal(answer.error, value, input));
    return ask(context, decoderRun, answer)(value, context);
  };
}

/** Runs `step` on the output of `run`. */
export function thenRun<T>(run: Run<T>, step: Step<T>): Run {
  return (input, context) => {
    const value = run(input, context);
    return context.fault ? undefined : step(value as T, context, input);
  };
}

/** Runs `next` on the output of `run`. */
export function pipeRun(run: Run, next: Run): Run {
  return (input, context) => {
    input = run(input, context);
    return context.fault ? undefined : next(input, context);
  };
}

/** Replaces what a fault says about the value itself. */
export function reword(fault: Fault, message: string): Fault {
  if (isFatal(fault)) return fault;
  let faults: Faults | undefined;
  for (const mark of fault.marks) if (mark.fault) faults = addMark(faults, fault.input, mark);
  return addMark(faults, fault.input, customMark(message));
}
