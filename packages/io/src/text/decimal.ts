import type { Decoder } from '@decant/core';
import { childrenOf, fail, memoize, rebuild, withStep } from '@decant/core/internal';
import type { NodeOf, Step } from '@decant/core/internal';
import type { DecimalMark, ReaderOf } from './source.js';

/** The options of `coerce` and `fromText`. */
export interface TextOptions {
  /**
   * With `','`, the text `19,99` is a number, and `1.250` is an issue because it has two meanings.
   * The default is the mark of an enclosing `coerce`, `fromText` or `parseForm`, or else `'.'`.
   */
  readonly decimal?: '.' | ',' | undefined;
}

/** Returns the option `decimal`, or throws if it is not valid. `caller` names the function in the error. */
export function decimalOption(
  options: TextOptions | undefined,
  caller: string,
): DecimalMark | undefined {
  const decimal = options?.decimal;
  if (decimal === undefined || decimal === '.' || decimal === ',') return decimal;
  throw new TypeError(`The decimal of ${caller}() must be '.' or ','`);
}

/** True if a constraint has a number with a fraction, such as `min(0.5)`. */
export function hasFraction({ constraint }: NodeOf<'constraint'>): boolean {
  return Object.values(constraint).some((value) => typeof value === 'number' && value % 1);
}

/** Applies a constraint to `inner`, with `0,5` for `0.5` in its message, so that the user can type it. */
export function withCommaInMessage(
  node: NodeOf<'constraint'>,
  inner: Decoder<unknown>,
): Decoder<unknown> {
  const step: Step = (value, context, input) => {
    node['~step'](value as never, context, input);
    const problem = context.fault?.marks[0]?.problem;
    if (!problem) return value;
    const message = problem.message.replace(/(\d)\.(\d)/g, '$1,$2');
    return fail(context, context.fault?.input, { problem: { ...problem, message } });
  };
  return withStep(inner, 'refine', step);
}

/**
 * Replaces each `separated` in a decoder with its reader, which encodes numbers with the decimal mark
 * that it reads. No other decoder encodes a number as text.
 */
export function forEncoding(root: Decoder<unknown>, readerOf: ReaderOf): Decoder<unknown> {
  const visit: ReaderOf = memoize((decoder) => {
    const { kind } = decoder.node;
    if (kind === 'separated') return readerOf(decoder);
    const passesText = childrenOf(decoder).some(({ role }) => role !== 'converted');
    return passesText && kind !== 'fromText' ? rebuild(decoder, visit) : decoder;
  });
  return visit(root);
}
