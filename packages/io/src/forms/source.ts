import { isPlainObject, type Decoder } from '@decant/core';
import { memoize, type Run } from '@decant/core/internal';
import { forEncoding } from '../text/decimal.js';
import { createReaders } from '../text/reader.js';
import { prepared } from '../text/source.js';
import type { DecimalMark, Normalizer, ReaderOf, TextSource } from '../text/source.js';
import { isForm, nestingRun } from './entries.js';
import { listReader } from './lists.js';
import { isIndexed } from './tree.js';
import { isNoFile } from './unfilled.js';
import { formNormalizerOf } from './values.js';

/** What happens to the line ends in a form's text. A browser sends those of a textarea as CRLF. */
export type Newlines = 'keep' | 'lf';

/** A form cannot tell an object with the keys `0`, `1` and so on from a list. */
const toObject: Normalizer = (raw) => (isIndexed(raw) ? Object.fromEntries(raw.entries()) : raw);

function createFormReaderOf(newlines: Newlines, decimal: DecimalMark | undefined): ReaderOf {
  const clean: Normalizer = (raw) => {
    if (typeof raw !== 'string') return isNoFile(raw) ? '' : raw;
    return newlines === 'lf' ? raw.replaceAll('\r\n', '\n') : raw;
  };
  const normalizerOf: TextSource['normalizerOf'] = (decoder, isOptional) =>
    formNormalizerOf(decoder, isOptional, clean);
  const readerOf = createReaders({ normalizerOf, list: listReader, toObject })[decimal ?? '.'];
  const around: ReaderOf = memoize((inner) => {
    const [nest, normalize] = [nestingRun(inner, clean), normalizerOf(inner, false)];
    // The form itself is never absent, even if all its inputs are empty.
    const prepare: Run = (input, context) =>
      isForm(input) || isPlainObject(input) ? nest(input, context) : normalize(input);
    return prepared(readerOf(inner), prepare, {
      kind: 'fromText',
      inner: decimal === ',' ? forEncoding(inner, readerOf) : inner,
      '~around': around,
      '~within': (_, outer) =>
        !decimal && outer === ',' ? formReaderOf(inner, newlines, outer) : undefined,
    });
  });
  return around;
}

const readersByOptions: Partial<Record<string, ReaderOf>> = {};

/**
 * Returns the decoder that reads the input of `decoder` from a form, a router's object or one text.
 */
export function formReaderOf(
  decoder: Decoder<unknown>,
  newlines: Newlines,
  decimal: DecimalMark | undefined,
): Decoder<unknown> {
  const key = `${newlines} ${decimal}`;
  return (readersByOptions[key] ??= createFormReaderOf(newlines, decimal))(decoder);
}
