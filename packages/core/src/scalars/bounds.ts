import { quote } from '@decant/format/internal';
import type { BoundType, OwnMark } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import type { NodeOf } from '../engine/node.js';
import { constrain } from '../wrappers/constraint.js';
import { isDate } from './dates.js';

/** A bound that is not a number. */
export type Bound = bigint | Date | string;

const TEXT_FORMATS: readonly string[] = ['isoDay', 'isoTime', 'isoLocalDateTime'];

/** The type of value that a decoder returns. `test` is the format's test, if the value is ISO text. */
interface OutputType {
  readonly name: string;
  readonly test?: NodeOf<'constraint'>['~test'];
}

/**
 * What a decoder returns, or `undefined` if its nodes do not say. It only finds mistakes in
 * definitions. `traitsOf` knows no formats, and would add a kilobyte to every program with a bound.
 */
function outputTypeOf({ node }: Decoder<unknown>): OutputType | undefined {
  switch (node.kind) {
    case 'number':
    case 'bigint':
    case 'string':
      return { name: node.kind };
    case 'date':
    case 'flexDate':
    case 'utcDate':
      return { name: 'Date' };
    case 'convert':
      return { name: node.to };
    case 'transform':
      return undefined;
    case 'pipe':
      return outputTypeOf(node.next);
    case 'constraint':
      return node.constraint.type === 'format' && TEXT_FORMATS.includes(node.constraint.format)
        ? { name: node.constraint.format, test: node['~test'] }
        : outputTypeOf(node.inner);
    default:
      return 'inner' in node ? outputTypeOf(node.inner) : undefined;
  }
}

/** The type of a bound. It throws if the bound cannot be compared with what `decoder` returns. */
export function boundTypeOf(bound: unknown, decoder: Decoder<unknown>): BoundType | 'number' {
  const output = outputTypeOf(decoder);
  const type = isDate(bound) ? 'Date' : Number.isNaN(bound) ? 'NaN' : typeof bound;
  if (typeof bound === 'string') {
    if (output?.test?.(bound as never)) return output.name as BoundType;
    throw new TypeError(
      output?.test
        ? `The bound ${quote(bound)} is not a valid ${output.name}`
        : 'A bound must be a number, bigint or Date, unless the last argument is isoDay, isoTime or isoLocalDateTime',
    );
  }
  if (type !== 'number' && type !== 'bigint' && type !== 'Date') {
    const given = bound instanceof Date ? 'an invalid Date' : type;
    throw new TypeError(`A bound must be a number, bigint, Date or ISO text, not ${given}`);
  }
  // JavaScript compares a number with a bigint exactly.
  if (!output || output.name === type || (type === 'number' && output.name === 'bigint')) {
    return type;
  }
  throw new TypeError(`A ${type} cannot be a bound for a decoder of ${output.name}`);
}

/**
 * A primitive that `<` orders correctly. ISO text loses its final zeros and their separators, so that
 * `08:15` equals `08:15:00.000`.
 */
function sortKeyOf(value: Bound): bigint | number | string {
  if (typeof value === 'string') return /^.*[1-9]/.exec(value)?.[0] ?? '';
  return value.valueOf();
}

/** True if `low` comes after `high`, so that no value is between them. */
export function isReversed(low: Bound, high: Bound): boolean {
  return sortKeyOf(low) > sortKeyOf(high);
}

/** How each function compares a value with its bound, and what it says about a bigint or a time. */
const RELATIONS = {
  min: { holds: (a, b) => a >= b, amount: 'at least', time: 'not be before' },
  max: { holds: (a, b) => a <= b, amount: 'at most', time: 'not be after' },
  above: { holds: (a, b) => a > b, amount: 'above', time: 'be after' },
  below: { holds: (a, b) => a < b, amount: 'below', time: 'be before' },
} satisfies Record<
  string,
  { holds: <T>(value: T, bound: T) => boolean; amount: string; time: string }
>;

/** The name of a function that takes one bound. */
export type Relation = keyof typeof RELATIONS;

function boundMark(relation: Relation, bound: string, boundType: BoundType): OwnMark {
  const { amount, time } = RELATIONS[relation];
  const isLower = relation === 'min' || relation === 'above';
  const message =
    boundType === 'bigint'
      ? `Too ${isLower ? 'low' : 'high'}, must be ${amount} ${bound}`
      : `Too ${isLower ? 'early' : 'late'}, must ${time} ${bound}`;
  const exclusive = (relation === 'above' || relation === 'below') && { exclusive: true as const };
  return {
    problem: { code: isLower ? 'too_small' : 'too_big', message, bound, boundType, ...exclusive },
  };
}

/** Adds a bound that is a bigint, a `Date` or ISO text. */
export function withBound(
  decoder: Decoder<Bound>,
  relation: Relation,
  bound: Bound,
  boundType: BoundType,
): Decoder<Bound> {
  const key = sortKeyOf(bound);
  const text = isDate(bound) ? bound.toISOString() : String(bound);
  const { holds } = RELATIONS[relation];
  return constrain(
    decoder,
    { type: 'bound', relation, bound: text, boundType },
    (value) => holds(sortKeyOf(value), key),
    () => boundMark(relation, text, boundType),
  );
}
