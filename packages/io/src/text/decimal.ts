import type { Decoder } from '@decant/core';
import {
  childrenOf,
  compose,
  memoize,
  raise,
  rebuild,
  withExtrasOf,
  type Run,
} from '@decant/core/internal';
import type { Mark } from '@decant/result/internal';
import type { DecimalMark, ReaderOf } from './source.js';

/** The options of `coerce` and `fromText`. */
export interface TextOptions {
  /**
   * With `','`, the text `19,99` is a number, and `1.250` is an issue because it has two meanings.
   * The default is the mark of an enclosing `coerce`, `fromText` or `parseForm`, or else `'.'`.
   */
  readonly decimal?: '.' | ',' | undefined;
}

/**
 * Returns the option `decimal`, or throws if it is not valid. `caller` names the function in the
 * error.
 */
export function decimalOption(
  options: TextOptions | undefined,
  caller: string,
): DecimalMark | undefined {
  const decimal = options?.decimal;
  if (decimal === undefined || decimal === '.' || decimal === ',') return decimal;
  throw new TypeError(`The decimal of ${caller}() must be '.' or ','`);
}

/** True if a message about these limits or constants may show a number with a fraction. */
export function hasFraction(values: readonly unknown[]): boolean {
  return values.some((value) => typeof value === 'number' && value % 1);
}

/** Makes a reader's messages show each number as the user must type it, in every language. */
export function showingDecimal(reader: Decoder<unknown>, decimal: DecimalMark): Decoder<unknown> {
  const withDecimal = (mark: Mark): Mark => {
    if (mark.fault || mark.isWorded || mark.problem.code === 'custom') return mark;
    // A list of constants keeps its points, since commas separate them. Both forms are accepted.
    const point = mark.problem.code === 'value' ? '.' : decimal;
    const message = mark.problem.message.replace(/(\d)\.(?=\d)/g, `$1${point}`);
    return { ...mark, decimal, problem: { ...mark.problem, message } };
  };
  const around =
    (run: Run): Run =>
    (input, context) => {
      const value = run(input, context);
      const { fault } = context;
      // The fault of a step that is still waiting has no marks.
      if (!fault?.marks.length) return value;
      return raise(context, { ...fault, marks: fault.marks.map(withDecimal) });
    };
  return compose([reader], around, { kind: 'fromText', inner: reader });
}

/**
 * Replaces each `separated` in a decoder with its reader, which encodes numbers with the decimal
 * mark that it reads. No other decoder encodes a number as text.
 */
export function forEncoding(root: Decoder<unknown>, readerOf: ReaderOf): Decoder<unknown> {
  const visit: ReaderOf = memoize((decoder) => {
    const { kind } = decoder.node;
    if (kind === 'separated') return readerOf(decoder);
    const passesText = childrenOf(decoder).some(({ role }) => role !== 'converted');
    if (!passesText || kind === 'fromText') return decoder;
    return withExtrasOf(decoder, rebuild(decoder, visit));
  });
  return visit(root);
}
