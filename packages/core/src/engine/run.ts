import { customMark, faultAt, INVALID, MAX_ISSUES } from '@decant/result/internal';
import type { Fault, Key, Mark, OwnMark } from '@decant/result/internal';
import { isPromiseLike } from './guards.js';

/**
 * What the decoders of one decode share. It is passed along rather than imported, so that decoders
 * from two installed copies of this package can be nested in each other.
 */
export interface Context {
  /** Set by a run that fails, and cleared by whoever deals with the failure. */
  fault: Fault | undefined;
  /** The last exception that came out of a callback whose exceptions are bugs. */
  bug?: unknown;
  /** The state of `lazy`, made when a decode first needs it. */
  recursion: object | undefined;
}

/**
 * Decodes a value. To fail, it sets `context.fault` and returns `undefined`, so that success
 * allocates nothing but the output.
 *
 * A container can take over from generated code that has met a failure: it then starts at child
 * number `resumeAt`, and takes a fault in the context as that child's.
 */
export type Run<T = unknown> = (
  input: unknown,
  context: Context,
  resumeAt?: number,
) => T | undefined;

/** Goes on from the `value` that another decoder made of `input`. It fails as a `Run` does. */
export type Step<T = unknown> = (value: T, context: Context, input: unknown) => unknown;

/** A container's fault while its children are being decoded. */
export interface Faults extends Fault {
  marks: Mark[];
  count: number;
}

/** An output array gets its room at once up to this length. A sparse input can claim any length. */
export const MAX_RESERVED = 2_000_000;

/** Fails with a fault. */
export function raise(context: Context, fault: Fault): undefined {
  context.fault = fault;
}

/** Fails with one issue, of the value itself. */
export function fail(context: Context, input: unknown, mark: OwnMark): undefined {
  context.fault = faultAt(input, mark);
}

/** Removes the fault from the context, to deal with it. */
export function takeFault(context: Context): Fault {
  const { fault } = context;
  context.fault = undefined;
  return fault as Fault;
}

/** Adds a mark to a container's faults, which it starts if there are none yet. */
export function addMark(faults: Faults | undefined, input: unknown, mark: Mark): Faults {
  const count = mark.fault?.count ?? 1;
  // Most faults get one mark, and a first `push` would make room for 17.
  if (!faults) return { input, marks: [mark], count };
  faults.marks.push(mark);
  faults.count += count;
  return faults;
}

/** Moves the fault of the child at `key` from the context to its container's faults. */
export function addChild(
  faults: Faults | undefined,
  input: unknown,
  key: Key,
  context: Context,
): Faults {
  return addMark(faults, input, { key, fault: takeFault(context) });
}

/** Tells whether a container has found enough, and must stop. */
export function isFull(faults: Fault): boolean {
  return faults.count >= MAX_ISSUES;
}

/** Tells whether a fault ends the decode: no other branch is tried, and no message replaces it. */
export function isFatal(fault: Fault | undefined): boolean {
  return fault?.count === Infinity;
}

/** The mark of a value of the wrong type. */
export function typeMark(expected: string, message: string = `Must be ${expected}`): OwnMark {
  return { problem: { code: 'type', message, expected } };
}

/** The fault of an input that is circular or nested too deeply. */
export function tooDeep(input: unknown, message: string = 'Nested too deeply'): Fault {
  return { input, marks: [{ problem: { code: 'too_deep', message } }], count: Infinity };
}

/** The fault for an exception that bad data may cause. */
export function thrownFault(input: unknown, thrown: unknown): Fault {
  const { name, message } = Object(thrown) as Partial<Error>;
  const text = String(message ?? (Object(thrown) === thrown ? INVALID : thrown));
  // How engines say that their stack is full. A message alone could be quoting the input, and
  // compiling a pattern on a full stack makes V8 abort.
  return name === 'InternalError' || (name + text).startsWith('RangeErrorMaximum call stack')
    ? tooDeep(input)
    : faultAt(input, customMark(text, true));
}

/** Calls a callback whose exceptions are bugs, which `decode` lets through. */
export function ask<T, Answer>(context: Context, callback: (value: T) => Answer, value: T): Answer {
  try {
    const answer = callback(value);
    if (isPromiseLike(answer)) throw new TypeError('Got a promise, but decoders cannot be async');
    return answer;
  } catch (bug) {
    context.bug = bug;
    throw bug;
  }
}
