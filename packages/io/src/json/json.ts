import type { Decoder } from '@decant/core';
import { asDecoder, thrownFault, type DecoderOf } from '@decant/core/internal';
import type { DecodeResult } from '@decant/result';
import { faultOf } from '@decant/result/internal';
import { slipIn } from '../source/scan.js';
import { failureAfter, failureIn, slipFault, unparsed } from '../source/source.js';
import { bytesOf, encodingOf, invalidBytes, textOf, unmarked, validStartOf } from './bytes.js';
import { exactReadingOf } from './exact.js';

/** Parses and decodes a text that starts at line `firstLine` of its file. */
export function decodeText<T>(
  decoder: Decoder<T>,
  text: string,
  firstLine: number,
): DecodeResult<T> {
  let input: unknown;
  try {
    input = JSON.parse(text);
  } catch (thrown) {
    const slip = slipIn(text);
    // Without a slip, the text is JSON that is more than the engine can take.
    if (!slip) return failureIn({ text, firstLine, decoder }, thrownFault(unparsed(), thrown));
    const source = { text, firstLine, decoder, slip };
    return failureIn(source, slipFault(source));
  }
  const { prepare, reader } = exactReadingOf(decoder);
  const exact = prepare(text, input);
  const result = exact ? (reader().decode(exact[0]) as DecodeResult<T>) : decoder.decode(input);
  return result.ok ? result : failureIn({ text, firstLine, decoder }, faultOf(result.error));
}

/**
 * Parses JSON and decodes it. Bytes may be UTF-8 or UTF-16, with or without a byte-order mark.
 * Every issue has a `line` and a `column`, also that of text that is no JSON.
 *
 * As in `JSON.parse`, the last of duplicate keys wins. An integer past 2^53 is exact for `bigint`, an
 * issue for `integer` if it would be rounded, and rounded for `number`.
 *
 * @example
 * parseJson(object({ port: number }), '{ "port": 80 }'); // { ok: true, value: { port: 80 } }
 */
export function parseJson<T>(
  decoder: DecoderOf<T>,
  input: string | ArrayBuffer | ArrayBufferView,
): DecodeResult<T> {
  asDecoder(decoder, 'The first argument of parseJson()');
  if (typeof input === 'string') return decodeText(asDecoder(decoder), unmarked(input), 1);
  const bytes = bytesOf(input);
  if (!bytes) {
    throw new TypeError(
      `The second argument of parseJson() must be a string or bytes, not ${input === null ? 'null' : typeof input}`,
    );
  }
  const encoding = encodingOf(bytes);
  const text = textOf(bytes, encoding);
  if (text !== undefined) return decodeText(asDecoder(decoder), unmarked(text), 1);
  return failureAfter(
    asDecoder(decoder),
    unmarked(validStartOf(bytes, encoding)),
    1,
    invalidBytes(encoding),
  );
}
