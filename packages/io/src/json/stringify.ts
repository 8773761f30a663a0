import { encode } from '@decant/codec';
import type { Encodable, MaybeReadonly } from '@decant/codec/internal';
import { asDecoder, compose } from '@decant/core/internal';
import { writingRun } from './writing.js';

/**
 * Encodes a value and writes it as JSON, indented by `space` as in `JSON.stringify`. It throws a
 * `DecodingError` with the path if the value does not fit, or if its wire form holds what JSON would
 * drop or change: `undefined`, `NaN`, a `Date`, a `Map`. A `bigint` is written as its digits.
 *
 * @example
 * stringifyJson(object({ at: isoDate }), { at: new Date(0) }); // '{"at":"1970-01-01T00:00:00.000Z"}'
 */
export function stringifyJson<Output, Input>(
  codec: Encodable<Output, Input>,
  value: NoInfer<MaybeReadonly<Output>>,
  space?: string | number,
): string {
  asDecoder(codec, 'The first argument of stringifyJson()');
  if (typeof space === 'string' && /[^ \t\n\r]/.test(space)) {
    throw new TypeError('The space of stringifyJson() must be a number or white space');
  }
  const write = writingRun(asDecoder(codec), space);
  // Each built entry of codec has its own copy of `MaybeReadonly`, and TypeScript cannot compare them.
  const encoded = encode(codec, value as never);
  // With the codec as its child, the writer hides the secrets that the codec declares.
  return compose([asDecoder(codec)], () => write).verify(encoded) as string;
}
