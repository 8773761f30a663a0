import type { Decoder } from '@decant/core';
import {
  addChild,
  asDecoder,
  createDecoder,
  fail,
  isAtIssueLimit,
  raise,
} from '@decant/core/internal';
import type { ContainerRun, Run } from '@decant/core/internal';
import type { OwnMark } from '@decant/result/internal';
import { NOT_ARRAY } from './array.js';

type Items = readonly Decoder<unknown>[];

type Each<Ds extends Items, Side extends '~output' | '~input'> = {
  -readonly [K in keyof Ds]: Ds[K][Side];
};

type TupleDecoder<Ds extends Items> = Decoder<
  Each<Ds, '~output'>,
  Each<Ds, '~input'>,
  Ds extends readonly [] ? true : Ds[number]['~twoWay']
>;

function lengthMark(length: number, size: number): OwnMark {
  const code = length < size ? 'too_small' : 'too_big';
  const message = `Must be a ${size}-tuple`;
  return { problem: { code, message, min: size, max: size, unit: 'item' }, origin: 'tuple' };
}

/** The run of a tuple. `lengthMarkOf` returns a mark for a wrong length, and `rest` decodes further items. */
export function tupleRun(
  items: Items,
  lengthMarkOf: (length: number) => OwnMark | undefined,
  rest?: Run,
): ContainerRun {
  const runs = items.map((item) => item['~run']);
  return (input, context, index = 0, open) => {
    if (!Array.isArray(input)) return fail(context, input, NOT_ARRAY);
    const { length } = input;
    const mark = lengthMarkOf(length);
    if (mark) return fail(context, input, mark);
    const output: unknown[] = [];
    for (; index < length && !isAtIssueLimit(open); index++) {
      output.push(((runs[index] ?? rest) as Run)(input[index], context));
      if (context.fault) open = addChild(open, input, index, context);
    }
    return open ? raise(context, open) : output;
  };
}

/**
 * Accepts an array with exactly one item for each decoder.
 *
 * @example
 * tuple(string, number).verify(['a', 1]); // ['a', 1]
 */
export function tuple<Ds extends readonly [Decoder<unknown>, ...Items]>(
  ...items: Ds
): TupleDecoder<Ds>;
/** Accepts an array with exactly one item for each decoder in a list, which may be empty. */
export function tuple<const Ds extends Items>(items: Ds): TupleDecoder<Ds>;
export function tuple(...args: Items | [Items]): Decoder<unknown> {
  const items = [...(args.length === 1 && Array.isArray(args[0]) ? args[0] : args)] as Items;
  items.forEach((item, index) => asDecoder(item, `Item ${index} of tuple()`));
  const size = items.length;
  const run = tupleRun(items, (length) => (length === size ? undefined : lengthMark(length, size)));
  return createDecoder({ kind: 'tuple', items }, run, (mapChild) =>
    tuple(items.map((item) => mapChild(item))),
  );
}
