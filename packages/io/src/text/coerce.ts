import type { Decoder } from '@decant/core';
import { assertArgument } from '@decant/core/internal';
import { decimalOption, forEncoding, type TextOptions } from './decimal.js';
import { emptyTextNormalizerOf } from './empty.js';
import { createReaders } from './reader.js';
import { once, prepared, type DecimalMark, type Readers } from './source.js';

/** An input in which text may stand for each number, boolean, bigint, `Date` and `null`. */
export type Coercible<T> = T extends string | undefined | Blob | URL
  ? T
  : T extends boolean | number | bigint | Date
    ? T | string
    : T extends null
      ? T | ''
      : T extends object
        ? { [K in keyof T]: Coercible<T[K]> | (undefined extends T[K] ? '' : never) }
        : T;

/** The readers that convert text and do nothing else. */
export const plainReaders: () => Readers = /* @__PURE__ */ once(() =>
  createReaders({ normalizerOf: emptyTextNormalizerOf }),
);

function coercing(inner: Decoder<unknown>, decimal: DecimalMark | undefined): Decoder<unknown> {
  const readerOf = plainReaders()[decimal ?? '.'];
  const normalize = emptyTextNormalizerOf(inner, false);
  return prepared(readerOf(inner), normalize, {
    kind: 'fromText',
    inner: decimal === ',' ? forEncoding(inner, readerOf) : inner,
    '~around': (other) => coercing(other, decimal),
    // Inside a form, a checkbox and a list are still read as a form writes them.
    '~within': (readers, outer) =>
      prepared(readers[decimal ?? outer](inner), normalize, { kind: 'fromText', inner }),
  });
}

/**
 * Reads text as the numbers, booleans, bigints and `Date`s that `decoder` expects, at any depth.
 * Empty text is absent, unless a string is expected. It does nothing else, so it suits JSON bodies
 * and rows from a database. For forms and queries, use `fromText`.
 *
 * The JSON Schema and the encoding are those of `decoder`.
 *
 * @example
 * coerce(object({ id: natural, paid: boolean })).verify({ id: '7', paid: 'no' }); // { id: 7, paid: false }
 */
export function coerce<D extends Decoder<unknown>>(
  decoder: D,
  options?: TextOptions,
): Decoder<D['~output'], Coercible<D['~input']>, D['~twoWay']> {
  assertArgument(decoder, 'decoder', 'The first argument of coerce()');
  return coercing(decoder, decimalOption(options, 'coerce')) as never;
}
