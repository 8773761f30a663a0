import type { Key } from '@decant/result/internal';
import type { Decoder } from './decoder-type.js';
import type { Conceal } from './errors.js';
import { isFatal, thrownFault } from './faults.js';
import { raise, type Context, type Subject } from './run.js';
import type { Validate } from './standard.js';

/** A decoder, or a bare run in its place. */
export type Runner = Decoder<unknown> | Pick<Decoder<unknown>, '~run'>;

/**
 * What some functions do to a whole decode. Each puts its code here when it is called, so that a program
 * without it does not pay for that code.
 */
export interface Hooks {
  /** Set by `autoCompile`. Gives what does the same as a decoder, to run in its place. */
  decoder?: ((given: Runner) => Runner) | undefined;
  /** Set by `compile`. Returns `derived`, such as an inverse, as generated code if `source` is compiled. */
  derived?: (source: Decoder<unknown>, derived: Decoder<unknown>) => Decoder<unknown>;
  /** Set by `secret`. */
  conceal?: Conceal;
  /** Set by a rename. Turns the path of a `refine` into the keys of the input. */
  inputPath?: (subject: Subject, path: readonly Key[]) => readonly Key[];
  /** Set by an async step, and by `lazy`, which may hide one. Gives nothing for a decoder without. */
  validate?: (...args: Parameters<Validate>) => ReturnType<Validate> | undefined;
}

/** The hooks of this copy of the package. */
export const hooks: Hooks = {};

/** The innermost decode that is running. A callback may start another inside it. */
let current: Context | undefined;

/** Makes the context of a decode that starts now. */
export function createContext(): Context {
  return {
    fault: undefined,
    // Equal to nothing that a getter could throw, as `undefined` would be.
    bug: NaN,
    outer: current,
    recursion: undefined,
    isClean: undefined,
    numbers: current?.numbers,
  };
}

/** Runs a decoder on a whole input, leaving any fault in `context`. Only bugs are thrown. */
export function execute(decoder: Runner, input: unknown, context: Context): unknown {
  const interrupted = current;
  current = context;
  try {
    return (hooks.decoder?.(decoder) ?? decoder)['~run'](input, context);
  } catch (thrown) {
    // What no callback threw comes from reading the input: a getter, a proxy or a full stack. A full
    // stack is left to the outermost decode, which has room to deal with it.
    const fault = thrownFault(input, thrown);
    if (isFatal(fault) ? interrupted : thrown === context.bug) throw thrown;
    return raise(context, fault);
  } finally {
    current = interrupted;
  }
}
