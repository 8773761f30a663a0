import type { Codec, Decoder, SizeOptions } from '@decant/core';
import {
  addChild,
  asDecoder,
  boundsOf,
  createDecoder,
  fail,
  isAtIssueLimit,
  raise,
  sizeMark,
  typeMark,
  withStep,
} from '@decant/core/internal';
import type { ContainerRun, DecoderOf } from '@decant/core/internal';
import type { OwnMark } from '@decant/result/internal';

/** An output array is allocated at once up to this length. A sparse input can claim any length. */
const MAX_RESERVED = 2_000_000;

/** The mark of a value that is not an array. */
export const NOT_ARRAY: OwnMark = /* @__PURE__ */ typeMark('array', 'Must be an array');

/** Accepts any array, and returns it as it is, unchecked. */
export const poja: Codec<unknown[], unknown[]> = /* @__PURE__ */ createDecoder(
  { kind: 'poja' },
  (input, context) => (Array.isArray(input) ? input : fail(context, input, NOT_ARRAY)),
);

/**
 * Accepts an array of values that `item` accepts. A wrong `size` is found before any item is read.
 *
 * @example
 * array(string, { max: 10 }).verify(['a', 'b']); // ['a', 'b']
 */
export function array<T, Input = unknown, TwoWay extends boolean = boolean>(
  item: DecoderOf<T, Input, TwoWay>,
  size?: SizeOptions,
): Decoder<T[], Input[], TwoWay> {
  const runItem = asDecoder(item)['~run'];
  const bounds = boundsOf(size);
  const { min = 0, max = Infinity } = bounds;
  const run: ContainerRun = (input, context, index = 0, open) => {
    if (!Array.isArray(input)) return fail(context, input, NOT_ARRAY);
    const { length } = input;
    if (length < min || length > max) return fail(context, input, sizeMark(length, bounds));
    const output: unknown[] = Array(length > MAX_RESERVED ? 0 : length);
    // The limit is tested only after a fault. Testing it for each item costs a fifth of the time.
    for (let isFull = isAtIssueLimit(open); index < length && !isFull; index++) {
      output[index] = runItem(input[index], context);
      if (!context.fault) continue;
      open = addChild(open, input, index, context);
      isFull = isAtIssueLimit(open);
    }
    return open ? raise(context, open) : output;
  };
  return createDecoder({ kind: 'array', item: asDecoder(item), ...bounds }, run, (mapChild) =>
    array(mapChild(asDecoder(item)), size),
  );
}

/** Accepts what `array` accepts, if it is not empty. In the type, the first item is present. */
export function nonEmptyArray<T, Input = unknown, TwoWay extends boolean = boolean>(
  item: DecoderOf<T, Input, TwoWay>,
): Decoder<[T, ...T[]], [Input, ...Input[]], TwoWay> {
  return array(item, { min: 1 }) as Decoder<[T, ...T[]], [Input, ...Input[]], TwoWay>;
}

/**
 * Accepts an array of values that `item` accepts, and returns them as a `Set`.
 *
 * @example
 * setFromArray(string).verify(['a', 'b', 'a']); // Set { 'a', 'b' }
 */
export function setFromArray<T, Input = unknown, TwoWay extends boolean = boolean>(
  item: DecoderOf<T, Input, TwoWay>,
): Decoder<Set<T>, Input[], TwoWay> {
  return withStep(array(item), 'convert', (items) => new Set(items), { to: 'Set' });
}
