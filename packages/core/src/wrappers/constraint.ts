import { plural } from '@decant/format/internal';
import type { OwnMark } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import type { Constraint } from '../engine/node.js';
import { fail, type Step } from '../engine/run.js';
import { runOf } from '../engine/steps.js';

/** Adds a built-in condition to a decoder. `test` must be free of side effects. */
export function constrain<T, Input, TwoWay extends boolean>(
  inner: Decoder<T, Input, TwoWay>,
  constraint: Constraint,
  test: (value: T) => boolean,
  markOf: (value: T) => OwnMark,
): Decoder<T, Input, TwoWay> {
  const run = runOf(inner);
  const step: Step<T> = (value, context, input) =>
    test(value) ? value : fail(context, input, markOf(value));
  return createDecoder(
    { kind: 'constraint', inner, constraint, '~test': test, '~step': step },
    (input, context) => {
      const value = run(input, context) as T;
      return context.fault || test(value) ? value : fail(context, input, markOf(value));
    },
  );
}

/** The mark of a value that is not in the named form. */
export function formatMark(format: string, message: string, expected?: string | number): OwnMark {
  return {
    problem: { code: 'format', message, format, ...(expected !== undefined && { expected }) },
  };
}

/** Adds `never` for the keys that only other members of a union have, so that all can be read. */
export type Relax<
  T,
  Keys extends PropertyKey = T extends unknown ? keyof T : never,
> = T extends unknown ? Flat<T & { [K in Exclude<Keys, keyof T>]?: never }> : never;

/** An intersection of object types as one object type. */
export type Flat<T> = { [K in keyof T]: T[K] } & {};

/** An exact size, or inclusive bounds on one. */
export type SizeOptions = Relax<
  { size: number } | { min: number; max?: number } | { min?: number; max: number }
>;

/** Anything with a `length` or a `size`: a string, an array, a set or a map. */
export type Sized = Relax<{ length: number } | { size: number }>;

/** Inclusive bounds. */
export interface Bounds {
  readonly min: number | undefined;
  readonly max: number | undefined;
}

/** The bounds that size options stand for. */
export function boundsOf(options: SizeOptions | undefined): Bounds {
  const min = options?.size ?? options?.min;
  const max = options?.size ?? options?.max;
  if (options !== undefined && Number.isNaN(Number(min ?? max) + Number(max ?? min))) {
    throw new TypeError('A size must be { size }, { min } or { max }');
  }
  return { min, max };
}

/** Tells whether a number is within bounds. A comparison with an absent bound is false. */
export function isWithin(value: number, { min, max }: Bounds): boolean {
  return !(value < (min as number) || value > (max as number));
}

/** The mark of a size that is out of bounds, whose message starts with `lead`. */
export function sizeMark(
  size: number,
  { min, max }: Bounds,
  unit: 'char' | 'item' = 'item',
  lead: string = 'Must have',
): OwnMark {
  const isSmall = size < (min as number);
  const bound = (isSmall ? min : max) as number;
  const side = min === max ? '' : isSmall ? 'at least ' : 'at most ';
  const message = `${lead} ${side}${plural(bound, unit)}`;
  return {
    problem: isSmall
      ? { code: 'too_small', message, min: bound, unit }
      : { code: 'too_big', message, max: bound, unit },
  };
}

/**
 * Also requires a string, array, set or map to be of a size. A string's size is its `length`.
 *
 * @example
 * sized(string, { min: 2, max: 40 }).verify('Alison'); // 'Alison'
 */
export function sized<T extends Sized, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: Decoder<T, Input, TwoWay>,
  options: SizeOptions,
): Decoder<T, Input, TwoWay> {
  const bounds = boundsOf(options);
  const sizeOf = (value: Sized): number => value.length ?? value.size;
  return constrain(
    decoder,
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
