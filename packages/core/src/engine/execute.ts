import type { Key } from '@decant/result/internal';
import type { Decoder } from './decoder-type.js';
import type { Conceal } from './errors.js';
import { isFatal, thrownFault } from './faults.js';
import { raise, type Context, type Step } from './run.js';
import type { Validate } from './standard.js';

/** A decoder, or a bare run in its place. */
export type Runner = Decoder<unknown> | Pick<Decoder<unknown>, '~run'>;

/**
 * Functions that change every decode. A feature installs its hook when it is first called, so that
 * a program without the feature does not bundle the code.
 */
export interface Hooks {
  /** Set by `autoCompile`. Returns an equivalent decoder to run in the place of `given`. */
  decoder?: ((given: Runner) => Runner) | undefined;
  /** Set by `compile`. Returns `derived`, such as an inverse, as generated code if `source` is compiled. */
  derived?: (source: Decoder<unknown>, derived: Decoder<unknown>) => Decoder<unknown>;
  /** Set by `secret`. */
  conceal?: Conceal;
  /** Set by a rename. Turns the path of a `refine` into the keys of the input. */
  inputPath?: (path: readonly Key[], ...step: Parameters<Step>) => readonly Key[];
  /**
   * Set by an async step, and by `lazy`, which may contain one. Returns `undefined` for a decoder
   * without an async step.
   */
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
    // `NaN` equals no thrown value. `undefined` would not do, because a getter can throw that.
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
    // With `?.` and `??` here, V8 no longer inlines the run, and an array takes twice as long.
    if (hooks.decoder) decoder = hooks.decoder(decoder);
    return decoder['~run'](input, context);
  } catch (thrown) {
    // If no callback threw this, it comes from reading the input: a getter, a proxy or a stack
    // overflow. Only the outermost decode has enough stack to report an overflow.
    const fault = thrownFault(input, thrown);
    if (isFatal(fault) ? interrupted : thrown === context.bug) throw thrown;
    return raise(context, fault);
  } finally {
    current = interrupted;
  }
}
