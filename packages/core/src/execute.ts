import type { Decoder } from './decoder-type.js';
import { isFatal, raise, thrownFault, type Context } from './run.js';

/**
 * One context serves every decode: no fault is pending while a callback runs, so a callback may
 * decode too, and the depth of its decode adds to the depth of the one around it.
 */
export const context: Context = { fault: undefined };

/** Runs a decoder on a whole input, leaving any fault in `context`. Only bugs are thrown. */
export function execute<T>(decoder: Pick<Decoder<T>, '~run'>, input: unknown): T | undefined {
  try {
    return decoder['~run'](input, context);
  } catch (thrown) {
    // What no callback threw comes from reading the input: a getter, a proxy or a full stack.
    const fault = thrownFault(input, thrown);
    context.fault = undefined;
    if (thrown === context.bug && !isFatal(fault)) throw thrown;
    return raise(context, fault);
  }
}
