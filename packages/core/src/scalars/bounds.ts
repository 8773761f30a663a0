import { quote } from '@decant/format/internal';
import type { BoundType } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { isDate } from './dates.js';

/** A value that `min` and the like can compare. */
export type Bound = number | bigint | Date | string;

/**
 * The type that a decoder returns, or `undefined` if its nodes do not say. ISO text has a type only if
 * `bound` is valid in its format. `traitsOf` knows no formats, and is too large for every program with a bound.
 */
function outputTypeOf({ node }: Decoder<unknown>, bound: unknown): string | undefined {
  if (node.kind === 'pipe') return outputTypeOf(node.next, bound);
  if (node.kind === 'convert') return node.to;
  if (node.kind === 'constraint' && 'format' in node.constraint) {
    const { format } = node.constraint;
    const isOrdered = /^iso(?:Day|Time|Local)/.test(format);
    if (isOrdered && node['~test'](bound as never)) return format;
  }
  if ('inner' in node)
    return node.kind === 'transform' ? undefined : outputTypeOf(node.inner, bound);
  if (/date$/i.test(node.kind)) return 'Date';
  return ['number', 'bigint', 'string'].find((type) => type === node.kind);
}

/** The type of a bound. It throws if the bound cannot be compared with what `decoder` returns. */
export function boundTypeOf(bound: unknown, decoder: Decoder<unknown>): BoundType | 'number' {
  const type = isDate(bound) ? 'Date' : typeof bound;
  const output = outputTypeOf(decoder, bound);
  if (type === 'string' && output?.startsWith('iso')) return output as BoundType;
  const isComparable =
    type === 'number' ? !Number.isNaN(bound) : type === 'bigint' || type === 'Date';
  // JavaScript compares a number with a bigint exactly.
  const fits = !output || output === type || (type === 'number' && output === 'bigint');
  if (isComparable && fits) return type as BoundType | 'number';
  const given = typeof bound === 'string' ? quote(bound) : String(bound);
  throw new TypeError(
    `A bound must be a number, bigint or Date like the decoder's output, or valid text for its isoDay, isoTime or isoLocalDateTime, not ${given}`,
  );
}

/**
 * A primitive that `<` orders correctly. ISO text loses its final zeros and their separators, so that
 * `08:15` equals `08:15:00.000`.
 */
export function sortKeyOf(value: Bound): bigint | number | string {
  return typeof value === 'string' ? (/^.*[1-9]/.exec(value)?.[0] ?? '') : value.valueOf();
}
