import { asDecoder, type DecoderOf } from '@decant/core/internal';
import type { DecodeResult } from '@decant/result';
import { decimalOption, type TextOptions } from '../text/decimal.js';
import { isForm } from './entries.js';
import { formReaderOf, type Newlines } from './source.js';

/** The options of `parseForm`. */
interface FormOptions extends TextOptions {
  /**
   * With `'lf'`, each CRLF is read as LF, which is how a browser counts it. By default it stays.
   */
  readonly newlines?: Newlines | undefined;
}

/**
 * Decodes `FormData` or `URLSearchParams`, converting each value to what its decoder expects, as
 * `coerce` does. Names nest as `a.b`, `a[b]`, `a[0]` and `a[]`. An array is read from repeated
 * names or a single one, a checkbox that is not ticked is `false`, and `instanceOf(File)` takes a
 * file.
 *
 * @example
 * const search = object({ page: number, tags: array(string), exact: boolean });
 * parseForm(search, new URLSearchParams('page=2&tags=a'));
 * // { ok: true, value: { page: 2, tags: ['a'], exact: false } }
 */
export function parseForm<T>(
  decoder: DecoderOf<T>,
  form: FormData | URLSearchParams,
  options: FormOptions = {},
): DecodeResult<T> {
  asDecoder(decoder, 'The first argument of parseForm()');
  if (!isForm(form)) {
    throw new TypeError('The second argument of parseForm() must be FormData or URLSearchParams');
  }
  const { newlines = 'keep' } = options;
  if (newlines !== 'keep' && newlines !== 'lf')
    throw new TypeError("The newlines of parseForm() must be 'keep' or 'lf'");
  const decimal = decimalOption(options, 'parseForm');
  return formReaderOf(asDecoder(decoder), newlines, decimal).decode(form) as DecodeResult<T>;
}
