import type { Decoder } from '@decant/core';
import {
  addChild,
  createDecoder,
  fail,
  isFull,
  raise,
  rebuildable,
  runOf,
  type Faults,
  type Run,
} from '@decant/core/internal';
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
  const runs = items.map((item, index) => runOf(item, `Item ${index} of tuple()`));
  const size = runs.length;
  const decoder = createDecoder({ kind: 'tuple', items }, (input, context, index) => {
    if (!Array.isArray(input)) return fail(context, input, NOT_ARRAY);
    if (input.length !== size) return fail(context, input, lengthMark(input.length, size));
    const output: unknown[] = [];
    let faults: Faults | undefined;
    for (index ??= 0; index < size; index++) {
      if (!context.fault) output.push((runs[index] as Run)(input[index], context));
      if (context.fault && isFull((faults = addChild(faults, input, index, context)))) break;
    }
    return faults ? raise(context, faults) : output;
  });
  return rebuildable(decoder, (mapChild) => tuple(items.map((item) => mapChild(item))));
}
