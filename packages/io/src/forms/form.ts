import { asDecoder, type DecoderOf } from '@decant/core/internal';
import type { DecodeResult } from '@decant/result';
import { isForm } from './entries.js';
import { formReaderOf, type Newlines } from './reading.js';

/** The options of `parseForm`. */
interface FormOptions {
  /** With `'lf'`, a textarea's CRLF is read as the LF that the browser counted. By default it stays. */
  readonly newlines?: Newlines | undefined;
}

/**
 * Decodes `FormData` or `URLSearchParams`, converting each value to what its decoder expects, as
 * `parseEnv` does. Names nest as `a.b`, `a[b]`, `a[0]` and `a[]`. An array is read from repeated
 * names or a single one, a checkbox that is not ticked is `false`, and `instanceOf(File)` takes a file.
 *
 * @example
 * const search = object({ page: number, tags: array(string), exact: boolean });
 * parseForm(search, new URLSearchParams('page=2&tags=a'));
 * // { ok: true, value: { page: 2, tags: ['a'], exact: false } }
 */
export function parseForm<T>(
  decoder: DecoderOf<T>,
  form: FormData | URLSearchParams,
  { newlines = 'keep' }: FormOptions = {},
): DecodeResult<T> {
  asDecoder(decoder, 'The first argument of parseForm()');
  if (!isForm(form)) {
    throw new TypeError('The second argument of parseForm() must be FormData or URLSearchParams');
  }
  if (newlines !== 'keep' && newlines !== 'lf')
    throw new TypeError("The newlines of parseForm() must be 'keep' or 'lf'");
  return formReaderOf(asDecoder(decoder), newlines).decode(form) as DecodeResult<T>;
}
