import { plural } from '@decant/format/internal';
import type { OwnMark } from '@decant/result/internal';
import type { Decoder, DecoderOf } from '../engine/decoder-type.js';
import { asDecoder } from '../engine/arguments.js';
import type { Flat } from '../objects/flat.js';
import { constrain, isWithin, type Bounds } from './constraint.js';

/** Adds `never` for the keys that only other members of a union have, so that any key can be read. */
export type Relax<
  T,
  Keys extends PropertyKey = T extends unknown ? keyof T : never,
> = T extends unknown ? Flat<T & { [K in Exclude<Keys, keyof T>]?: never }> : never;

/** An exact size, or inclusive bounds on one. */
export type SizeOptions = Relax<
  { size: number } | { min: number; max?: number } | { min?: number; max: number }
>;

/** Anything with a `length` or a `size`: a string, an array, a set or a map. */
export type Sized = Relax<{ length: number } | { size: number }>;

/** Checks size options, and returns their bounds. */
export function boundsOf(options: SizeOptions | undefined): Bounds {
  const min = options?.size ?? options?.min ?? undefined;
  const max = options?.size ?? options?.max ?? undefined;
  if (options !== undefined && (isNaN((min ?? max) as number) || isNaN((max ?? min) as number))) {
    throw new TypeError('A size must have size, min or max');
  }
  return { min, max };
}

/** The mark of a size that is out of bounds. Its message starts with `prefix`. */
export function sizeMark(
  size: number,
  { min, max }: Bounds,
  unit: 'char' | 'item' = 'item',
  prefix: string = 'Must have',
): OwnMark {
  const isSmall = size < (min ?? 0);
  const bound = (isSmall ? min : max) as number;
  const side = min === max ? '' : isSmall ? 'at least ' : 'at most ';
  const message = `${prefix} ${side}${plural(bound, unit)}`;
  return {
    problem: isSmall
      ? { code: 'too_small', message, min: bound, unit }
      : { code: 'too_big', message, max: bound, unit },
  };
}

/**
 * Also limits the size of a string, array, set or map. A string's size is its `length`.
 *
 * @example
 * sized(string, { min: 2, max: 40 }).verify('Alison'); // 'Alison'
 */
export function sized<T extends Sized, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
  options: SizeOptions,
): Decoder<T, Input, TwoWay> {
  const bounds = boundsOf(options);
  const sizeOf = (value: Sized): number => value.length ?? value.size;
  return constrain(
    asDecoder(decoder),
    { type: 'size', ...bounds },
    (value) => isWithin(sizeOf(value), bounds),
    (value) => {
      const size = sizeOf(value);
      if (typeof value !== 'string') return sizeMark(size, bounds);
      const side = size < (bounds.min ?? 0) ? 'short' : 'long';
      return sizeMark(size, bounds, 'char', `Too ${side}, must be`);
    },
  );
}
