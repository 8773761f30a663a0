import { asDecoder } from '../engine/arguments.js';
import type { Constraint } from '../engine/constraint-type.js';
import type { Decoder, DecoderOf } from '../engine/decoder-type.js';
import { constrain, isWithin } from '../wrappers/constraint.js';
import { boundTypeOf, sortKeyOf, type Bound } from './bounds.js';
import { date, isDate } from './dates.js';
import { bigint, number } from './numbers.js';
import type { OneBound, TwoBounds } from './range-types.js';

type Relation = 'min' | 'max' | 'above' | 'below';

/** The test of a function, and what it says about an amount and about a time. */
type Rule = readonly [testOf: <T>(bound: T) => (value: T) => boolean, amount: string, time: string];

// `min` and `max` let `NaN` through, which only `anyNumber` can give them.
const RULES: Readonly<Record<Relation, Rule>> = {
  min: [
    (bound) => (value) => !(value < bound),
    'low, must be at least',
    'early, must not be before',
  ],
  max: [(bound) => (value) => !(value > bound), 'high, must be at most', 'late, must not be after'],
  above: [(bound) => (value) => value > bound, 'low, must be above', 'early, must be after'],
  below: [(bound) => (value) => value < bound, 'high, must be below', 'late, must be before'],
};

/** The given decoder, or else the plain decoder for the bound's type. */
function decoderFor(bound: Bound, given: DecoderOf<unknown> | undefined): Decoder<never> {
  const plain = typeof bound === 'bigint' ? bigint : isDate(bound) ? date : number;
  return asDecoder(given === undefined ? plain : given) as Decoder<never>;
}

function withBound(relation: Relation, bound: Bound, given?: DecoderOf<unknown>): Decoder<unknown> {
  const decoder: Decoder<Bound> = decoderFor(bound, given);
  const boundType = boundTypeOf(bound, decoder);
  const [testOf, amount, time] = RULES[relation];
  const test = testOf<Bound>(sortKeyOf(bound));
  const side = relation === 'min' || relation === 'above' ? 'min' : 'max';
  const text = isDate(bound) ? bound.toISOString() : String(bound);
  const problem = {
    code: side === 'min' ? 'too_small' : 'too_big',
    message: `Too ${boundType === 'number' || boundType === 'bigint' ? amount : time} ${text}`,
    ...(boundType === 'number' ? { [side]: bound } : { bound: text, boundType }),
    ...(relation !== side && { exclusive: true as const }),
  } as const;
  if (boundType === 'number') {
    const range = { type: 'range', min: undefined, max: undefined, [side]: bound };
    const constraint = (relation === side ? range : { type: relation, bound }) as Constraint;
    return constrain(decoder, constraint, test, () => ({ problem }));
  }
  return constrain(
    decoder,
    { type: 'bound', relation, bound: text, boundType },
    // A `transform` may return an invalid Date.
    (value) => !Number.isNaN(sortKeyOf(value)) && test(sortKeyOf(value)),
    () => ({ problem }),
  );
}

function oneBound(relation: Relation): OneBound {
  return ((bound: Bound, decoder?: DecoderOf<unknown>) =>
    withBound(relation, bound, decoder)) as OneBound;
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
  low: Bound,
  high: Bound,
  given?: DecoderOf<unknown>,
): Decoder<unknown> => {
  const decoder = decoderFor(low, given);
  const type = boundTypeOf(low, decoder);
  if (boundTypeOf(high, decoder) !== type) {
    throw new TypeError('The bounds of between() must have the same type');
  }
  if (type === 'number') return inRange(decoder, { min: low as number, max: high as number });
  if (sortKeyOf(low) > sortKeyOf(high))
    throw new RangeError('between() takes the lower bound first');
  return withBound('max', high, withBound('min', low, decoder));
}) as TwoBounds;

/** Adds two numeric bounds, which an issue names together. */
function inRange(decoder: Decoder<number>, bounds: { min: number; max: number }): Decoder<number> {
  return constrain(
    decoder,
    { type: 'range', ...bounds },
    (value) => isWithin(value, bounds),
    (value) => {
      const isLow = value < bounds.min;
      const message = `Too ${isLow ? 'low' : 'high'}, must be between ${bounds.min} and ${bounds.max}`;
      return { problem: { code: isLow ? 'too_small' : 'too_big', message, ...bounds } };
    },
  );
}
