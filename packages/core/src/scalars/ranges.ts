import type { OwnMark } from '@decant/result/internal';
import type { Decoder, DecoderOf } from '../engine/decoder-type.js';
import { asDecoder } from '../engine/arguments.js';
import { constrain, isWithin, type Bounds } from '../wrappers/constraint.js';
import { number } from './numbers.js';

function rangeMark(value: number, { min, max }: Bounds): OwnMark {
  const isLow = value < (min ?? -Infinity);
  const range =
    min === undefined
      ? `at most ${max}`
      : max === undefined
        ? `at least ${min}`
        : `between ${min} and ${max}`;
  return {
    problem: {
      code: isLow ? 'too_small' : 'too_big',
      message: `Too ${isLow ? 'low' : 'high'}, must be ${range}`,
      ...(min !== undefined && { min }),
      ...(max !== undefined && { max }),
    },
  };
}

/** A comparison with anything else than a number is false, which would accept every value. */
function checkBound(bound: number): number {
  if (typeof bound === 'number' && !Number.isNaN(bound)) return bound;
  throw new TypeError(
    `A bound must be a number, not ${Number.isNaN(bound) ? 'NaN' : typeof bound}`,
  );
}

function inRange<Input, TwoWay extends boolean>(
  bounds: Bounds,
  decoder: DecoderOf<number, Input, TwoWay> = number as never,
): Decoder<number, Input, TwoWay> {
  return constrain(
    asDecoder(decoder),
    { type: 'range', ...bounds },
    (value) => isWithin(value, bounds),
    (value) => rangeMark(value, bounds),
  );
}

/**
 * Accepts numbers from `bound` up. `decoder` is `number` by default.
 *
 * @example
 * min(1, integer).verify(1); // 1
 */
export function min<Input = number, TwoWay extends boolean = true>(
  bound: number,
  decoder?: DecoderOf<number, Input, TwoWay>,
): Decoder<number, NoInfer<Input>, NoInfer<TwoWay>> {
  return inRange({ min: checkBound(bound), max: undefined }, decoder);
}

/** Accepts numbers up to and including `bound`. `decoder` is `number` by default. */
export function max<Input = number, TwoWay extends boolean = true>(
  bound: number,
  decoder?: DecoderOf<number, Input, TwoWay>,
): Decoder<number, NoInfer<Input>, NoInfer<TwoWay>> {
  return inRange({ min: undefined, max: checkBound(bound) }, decoder);
}

/** Accepts numbers from `low` up to and including `high`. `decoder` is `number` by default. */
export function between<Input = number, TwoWay extends boolean = true>(
  low: number,
  high: number,
  decoder?: DecoderOf<number, Input, TwoWay>,
): Decoder<number, NoInfer<Input>, NoInfer<TwoWay>> {
  return inRange({ min: checkBound(low), max: checkBound(high) }, decoder);
}

/**
 * Accepts numbers greater than `bound`. `decoder` is `number` by default.
 *
 * @example
 * above(0).decode(0).ok; // false
 */
export function above<Input = number, TwoWay extends boolean = true>(
  bound: number,
  decoder: DecoderOf<number, Input, TwoWay> = number as never,
): Decoder<number, NoInfer<Input>, NoInfer<TwoWay>> {
  const message = `Too low, must be above ${checkBound(bound)}`;
  return constrain(
    asDecoder(decoder),
    { type: 'above', bound },
    (value) => value > bound,
    () => ({
      problem: { code: 'too_small', message, min: bound, exclusive: true },
    }),
  );
}

/** Accepts numbers less than `bound`. `decoder` is `number` by default. */
export function below<Input = number, TwoWay extends boolean = true>(
  bound: number,
  decoder: DecoderOf<number, Input, TwoWay> = number as never,
): Decoder<number, NoInfer<Input>, NoInfer<TwoWay>> {
  const message = `Too high, must be below ${checkBound(bound)}`;
  return constrain(
    asDecoder(decoder),
    { type: 'below', bound },
    (value) => value < bound,
    () => ({
      problem: { code: 'too_big', message, max: bound, exclusive: true },
    }),
  );
}
