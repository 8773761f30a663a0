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
  const runs = items.map((item, index) => asDecoder(item, `Item ${index} of tuple()`)['~run']);
  const size = runs.length;
  const run: ContainerRun = (input, context, index = 0, open) => {
    if (!Array.isArray(input)) return fail(context, input, NOT_ARRAY);
    if (input.length !== size) return fail(context, input, lengthMark(input.length, size));
    const output: unknown[] = [];
    for (; index < size && !isAtIssueLimit(open); index++) {
      output.push((runs[index] as Run)(input[index], context));
      if (context.fault) open = addChild(open, input, index, context);
    }
    return open ? raise(context, open) : output;
  };
  return createDecoder({ kind: 'tuple', items }, run, (mapChild) =>
    tuple(items.map((item) => mapChild(item))),
  );
}
