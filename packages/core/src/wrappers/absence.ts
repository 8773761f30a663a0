import type { Fault } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { wrap } from '../engine/decoder.js';
import { raise } from '../engine/run.js';
import { defaultValueOf } from './default-value.js';

/** Notes on a fault what else would have been accepted in its place. */
export function withAlternatives(fault: Fault, accepts: readonly (null | undefined)[]): Fault {
  // For a spread with a key after it, Node 20 makes a new hidden class every time.
  return Object.assign({}, fault, { or: fault.or?.concat(accepts) ?? accepts });
}

/** Lets `inner` also accept `null`, `undefined` or both, which a default then replaces. */
export function orAbsent<Output, Input, TwoWay extends boolean>(
  inner: Decoder<unknown>,
  accepts: readonly (null | undefined)[],
  fallback: readonly [unknown?],
): Decoder<Output, Input, TwoWay> {
  const isAbsent = (value: unknown): boolean => value == null && accepts.includes(value);
  return wrap(
    { kind: 'optional', inner, accepts, fallback },
    ({ '~run': run }) =>
      (input, context) => {
        const value = isAbsent(input) ? input : run(input, context);
        if (context.fault) return raise(context, withAlternatives(context.fault, accepts));
        // The default also replaces an absent value that `inner` made of a present one.
        return fallback.length && isAbsent(value) ? defaultValueOf(fallback[0], context) : value;
      },
  );
}
