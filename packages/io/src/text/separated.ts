import type { Decoder } from '@decant/core';
import {
  asDecoder,
  assertArgument,
  compose,
  containsLazy,
  fail,
  formatMark,
  nodesOf,
  typeMark,
} from '@decant/core/internal';
import type { DecoderOf, Run } from '@decant/core/internal';
import { plainReaders } from './coerce.js';
import { joinStep } from './join.js';
import { expectedBy, itemsOf, valueLeavesOf } from './leaves.js';
import { once, type DecimalMark, type TextNode } from './source.js';
import { split } from './split.js';

/** Rejects a decoder whose input is known to be no list. */
type IfList<Input> = [Input] extends [string | number | bigint | boolean | Date | null | undefined]
  ? 'separated() takes the decoder of a list'
  : unknown;

/** True if a decoder has a number that may have a fraction. */
function takesFractions(decoder: Decoder<unknown>): boolean {
  const nodes = nodesOf(decoder);
  const isWhole = nodes.some(
    (node) => node.kind === 'constraint' && node.constraint.type === 'integer',
  );
  return !isWhole && nodes.some(({ kind }) => kind === 'number');
}

/** Makes `separated`. `fromItems` decodes the items of a text, and `fromList` any other input. */
function splitting(
  inner: Decoder<unknown>,
  separator: string,
  fromItems: Decoder<unknown>,
  fromList: Decoder<unknown>,
  decimal?: DecimalMark,
): Decoder<unknown> {
  const fixed = once(() => Math.max(0, ...valueLeavesOf(inner).map((list) => itemsOf(list).fixed)));
  const isCommaAmbiguous = once(
    () => decimal === ',' && separator === ',' && takesFractions(inner),
  );
  const makeRun =
    (runItems: Run, runList: Run): Run =>
    (input, context) => {
      if (typeof input === 'string' && isCommaAmbiguous() && /\d,\d/.test(input)) {
        const message =
          'A comma between digits could mean one number or two; put a space after it for two, or use another separator for decimals';
        return fail(context, input, formatMark('separated', message));
      }
      if (typeof input === 'string') return runItems(split(input, separator, fixed()), context);
      if (input == null || Array.isArray(input)) return runList(input, context);
      return fail(context, input, typeMark('string | array', 'Must be a string or an array'));
    };
  const node: TextNode = {
    kind: 'separated',
    inner,
    separator,
    '~write': joinStep(separator, makeRun(fromItems['~run'], fromList['~run'])),
    '~around': (other) => separatedOf(other, separator),
    '~within': (readers, decimal) => {
      const reader = readers[decimal](inner);
      return splitting(inner, separator, reader, reader, decimal);
    },
  };
  return compose([fromItems, fromList], makeRun, node);
}

function separatedOf(inner: Decoder<unknown>, separator: string): Decoder<unknown> {
  return splitting(inner, separator, plainReaders()['.'](inner), inner);
}

/** True if a decoder is sure to accept no list. A `lazy` may not be ready to be asked. */
function takesNoList(decoder: Decoder<unknown>): boolean {
  return (
    !containsLazy(decoder) &&
    !valueLeavesOf(decoder).some((leaf) => ['array', 'any'].includes(expectedBy(leaf)))
  );
}

/**
 * Reads an array or a tuple from one text, such as `'1, 2'`. The items are trimmed, and converted
 * as by `coerce`. Blank text has no items, and a separator at the end starts no item. A list goes
 * to `decoder` as it is.
 *
 * It encodes to text. A list that would not be read back equal is an error, such as one with an
 * item that contains the separator.
 *
 * @example
 * separated(array(natural)).verify('1, 2'); // [1, 2]
 */
export function separated<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay> & IfList<NoInfer<Input>>,
  separator: string = ',',
): Decoder<T, string | Input, TwoWay> {
  const inner = asDecoder(decoder, 'The first argument of separated()');
  if (assertArgument(separator, 'string', 'The separator of separated()') === '')
    throw new TypeError('The separator of separated() must not be empty');
  if (takesNoList(inner))
    throw new TypeError('separated() takes the decoder of a list, such as array(number)');
  return separatedOf(inner, separator) as never;
}
