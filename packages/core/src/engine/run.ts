import { faultAt, type Fault, type OwnMark } from '@decant/result/internal';
import type { Decoder } from './decoder-type.js';
import type { Conceal } from './errors.js';
import type { OpenFault } from './faults.js';
import type { Recursion } from './recursion.js';

/**
 * The state that the decoders of one decode share. It is an argument, not a module variable, so
 * that decoders from two installed copies of this package can be nested.
 */
export interface Context {
  /** A run that fails sets this. The code that handles the failure clears it. */
  fault: Fault | undefined;
  /** The last exception that came out of a callback whose exceptions are bugs. */
  bug: unknown;
  /** The state of `lazy`, made when the decode first needs it. */
  recursion: Recursion | undefined;
  /** The decode whose callback started this one. */
  readonly outer: Context | undefined;
  /** False if `Object.prototype` is polluted. The first object decoder sets it. */
  isClean: boolean | undefined;
  /**
   * Set by `secret`, which may be from another installed copy: the function that hides secrets, and
   * the values that it has met.
   */
  conceal?: Conceal;
  secrets?: Set<unknown>;
  /** Set if the input was parsed from text. A decode inherits it from the `outer` one. */
  numbers: ParsedNumbers | undefined;
  /** Set by `decodeAsync` alone. */
  readonly waiter?: Waiter;
}

/** What a reader such as `parseJson` knows about the numbers of its text. */
export interface ParsedNumbers {
  /** The mark for a number past 2^53, if the parser rounded a number of the text to this value. */
  markOf(value: number): OwnMark | undefined;
}

/** What `decodeAsync` offers to the decoders that it runs. */
export interface Waiter {
  /** Gives the decoder that does what `decoder` does, and can wait for its async steps. */
  adopt(decoder: Decoder<unknown>): Decoder<unknown>;
  /**
   * Starts an async step once there is room for it, and leaves a pending fault in the context.
   * `resume` runs when the promise has settled, and fails as a run does. Its `answer` returns the
   * promise's value, or throws its rejection.
   */
  wait<T>(
    context: Context,
    start: (options: { readonly signal: AbortSignal }) => T | PromiseLike<T>,
    resume: (answer: () => T, context: Context) => unknown,
  ): undefined;
}

/**
 * Decodes a value. To fail, it sets `context.fault` and returns `undefined`, so that success
 * allocates nothing but the output.
 */
export type Run<T = unknown> = (input: unknown, context: Context) => T | undefined;

/**
 * The run of an object, an array, a tuple or a record. After a failure, generated code calls it to
 * finish the work: it starts at child number `from`, and adds its marks to `open`. The output then
 * lacks the earlier children. A fault that is already in the context counts as that of child
 * `from`.
 */
export type ContainerRun = (
  input: unknown,
  context: Context,
  from?: number,
  open?: OpenFault,
) => unknown;

/**
 * Checks or converts the `value` that the decoder `source` made of `input`. It fails as a `Run` does.
 * There is no `source` when the value is being encoded.
 */
export type Step<T = unknown> = (
  value: T,
  context: Context,
  input: unknown,
  source?: Decoder<unknown>,
) => unknown;

/** Fails with a fault. */
export function raise(context: Context, fault: Fault): undefined {
  context.fault = fault;
}

/** Fails with one issue, of the value itself. */
export function fail(context: Context, input: unknown, mark: OwnMark): undefined {
  context.fault = faultAt(input, mark);
}

/** Removes the fault from the context, and returns it. */
export function takeFault(context: Context): Fault {
  const { fault } = context;
  context.fault = undefined;
  return fault as Fault;
}
