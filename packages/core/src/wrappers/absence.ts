import type { Fault } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { wrap } from '../engine/decoder.js';
import { raise } from '../engine/run.js';
import { defaultValueOf } from './default-value.js';

/** Records on a fault that `null` or `undefined` would have been accepted too. */
function withAlternatives(fault: Fault, accepts: readonly (null | undefined)[]): Fault {
  // Node 20 would make a new hidden class each time for `{ ...fault, or }`.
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
