import type { OwnMark } from '@decant/result/internal';
import { asDecoder } from '../engine/arguments.js';
import type { Decoder, DecoderOf } from '../engine/decoder-type.js';
import { constrain, isWithin, type Bounds } from '../wrappers/constraint.js';
import { boundTypeOf, isReversed, withBound, type Bound, type Relation } from './bounds.js';
import { date, isDate } from './dates.js';
import { bigint, number } from './numbers.js';
import type { OneBound, TwoBounds } from './range-types.js';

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

function inRange(decoder: Decoder<number>, bounds: Bounds): Decoder<number> {
  return constrain(
    decoder,
    { type: 'range', ...bounds },
    (value) => isWithin(value, bounds),
    (value) => rangeMark(value, bounds),
  );
}

function withNumericBound(
  decoder: Decoder<number>,
  relation: Relation,
  bound: number,
): Decoder<number> {
  if (relation === 'min') return inRange(decoder, { min: bound, max: undefined });
  if (relation === 'max') return inRange(decoder, { min: undefined, max: bound });
  const isLower = relation === 'above';
  const message = `Too ${isLower ? 'low' : 'high'}, must be ${relation} ${bound}`;
  return constrain(
    decoder,
    { type: relation, bound },
    isLower ? (value) => value > bound : (value) => value < bound,
    () => ({
      problem: isLower
        ? { code: 'too_small', message, min: bound, exclusive: true }
        : { code: 'too_big', message, max: bound, exclusive: true },
    }),
  );
}

/** The given decoder, or else the plain decoder for the bound's type. */
function decoderFor(bound: unknown, given: DecoderOf<unknown> | undefined): Decoder<never> {
  const plain = typeof bound === 'bigint' ? bigint : isDate(bound) ? date : number;
  return asDecoder(given === undefined ? plain : given) as Decoder<never>;
}

function oneBound(relation: Relation): OneBound {
  return ((bound: number | Bound, given?: DecoderOf<unknown>): Decoder<unknown> => {
    const decoder = decoderFor(bound, given);
    const type = boundTypeOf(bound, decoder);
    return type === 'number'
      ? withNumericBound(decoder, relation, bound as number)
      : withBound(decoder, relation, bound as Bound, type);
  }) as OneBound;
}

/**
 * Accepts values from `bound` up: numbers, bigints, `Date`s, or the text of `isoDay`, `isoTime` and
 * `isoLocalDateTime`. The last argument is the decoder to build on.
 *
 * @example
 * min(1, integer).verify(1); // 1
 * min('2026-01-01', isoDay).decode('2025-12-31').ok; // false
 */
export const min: OneBound = /* @__PURE__ */ oneBound('min');

/** Accepts values up to and including `bound`. It takes the same arguments as `min`. */
export const max: OneBound = /* @__PURE__ */ oneBound('max');

/**
 * Accepts values greater than `bound`. It takes the same arguments as `min`.
 *
 * @example
 * above(0).decode(0).ok; // false
 */
export const above: OneBound = /* @__PURE__ */ oneBound('above');

/** Accepts values less than `bound`. It takes the same arguments as `min`. */
export const below: OneBound = /* @__PURE__ */ oneBound('below');

/**
 * Accepts values from `low` up to and including `high`. Both bounds have one of the types that `min` takes.
 *
 * @example
 * between('09:00', '17:00', isoTime).verify('17:00:00'); // '17:00:00'
 */
export const between: TwoBounds = ((
  low: number | Bound,
  high: number | Bound,
  given?: DecoderOf<unknown>,
): Decoder<unknown> => {
  const decoder = decoderFor(low, given);
  const type = boundTypeOf(low, decoder);
  if (boundTypeOf(high, decoder) !== type) {
    throw new TypeError('The bounds of between() must have the same type');
  }
  if (type === 'number') return inRange(decoder, { min: low as number, max: high as number });
  const [first, last] = [low as Bound, high as Bound];
  if (isReversed(first, last)) throw new RangeError('between() takes the lower bound first');
  return withBound(withBound(decoder, 'min', first, type), 'max', last, type);
}) as TwoBounds;
