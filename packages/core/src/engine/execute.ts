import type { Decoder } from './decoder-type.js';
import { isFatal, raise, thrownFault, type Context } from './run.js';

/**
 * One context serves every decode: no fault is pending while a callback runs, so a callback may
 * decode too, and the depth of its decode adds to the depth of the one around it.
 */
export const context: Context = {
  fault: undefined,
  // Equal to nothing that a getter could throw, as `undefined` would be.
  bug: NaN,
  recursion: undefined,
};

/** How many decodes are in progress, one inside the other. */
let running = 0;

/** Runs a decoder on a whole input, leaving any fault in `context`. Only bugs are thrown. */
export function execute<T>(decoder: Pick<Decoder<T>, '~run'>, input: unknown): T | undefined {
  running++;
  try {
    return decoder['~run'](input, context);
  } catch (thrown) {
    context.fault = undefined;
    // What no callback threw comes from reading the input: a getter, a proxy or a full stack. A full
    // stack is left to the outermost decode, which has room to deal with it.
    const fault = thrownFault(input, thrown);
    if (isFatal(fault) ? running > 1 : thrown === context.bug) throw thrown;
    return raise(context, fault);
  } finally {
    if (--running === 0) context.recursion = undefined;
  }
}
