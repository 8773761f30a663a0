import type { Decoder } from '@decant/core';
import { asDecoder, type DecoderOf } from '@decant/core/internal';
import type { DecodeResult } from '@decant/result';
import { jsonSource } from '../json/json-source.js';
import { decodeSource, type AsyncParseOptions } from '../source/decode.js';
import { chunksOf, linesOf, type JsonLinesSource } from './chunks.js';
import { LineSplitter, type Line } from './lines.js';

export type { JsonLinesSource } from './chunks.js';

/** The options of `parseJsonLines`. */
export interface JsonLinesOptions extends Partial<AsyncParseOptions> {
  /**
   * The most characters that a line may have: 10,000,000 by default. A longer one is a `too_big`
   * failure, and is not kept in memory.
   */
  readonly maxLineLength?: number | undefined;
}

/** One line of JSON Lines, decoded. */
export interface JsonLine<T> {
  /** The 1-based number of the line. Blank lines count. */
  readonly line: number;
  readonly result: DecodeResult<T>;
}

async function* decodeLines<T>(
  decoder: Decoder<T>,
  batches: AsyncIterable<Line[]>,
  decode: AsyncParseOptions['decode'] | undefined,
): AsyncGenerator<JsonLine<T>, void, undefined> {
  for await (const lines of batches) {
    for (const { number: line, text, error } of lines) {
      if (!error && !/\S/.test(text)) continue;
      const source = jsonSource(error ? text.slice(0, error.start) : text, line, error);
      const result = decodeSource(decoder, source, decode);
      yield { line, result: 'ok' in result ? result : await result };
    }
  }
}

/**
 * Parses and decodes each line of JSON Lines as it arrives, as `parseJson` would. Blank lines are
 * skipped, and a bad line is a failure after which the rest is still read. Leaving the loop early
 * cancels or closes the source; an error of the source itself is thrown.
 *
 * @example
 * const stream = new Blob(['{"id":1}\n', '{"id":"2"}\n']).stream();
 * for await (const { line, result } of parseJsonLines(object({ id: number }), stream)) {
 *   if (result.ok) result.value; // { id: 1 }
 *   else `${line}: ${formatShort(result.error)}`; // "2: Value at key 'id': Must be number"
 * }
 */
export function parseJsonLines<T>(
  decoder: DecoderOf<T>,
  source: JsonLinesSource,
  { maxLineLength = 10_000_000, decode }: JsonLinesOptions = {},
): AsyncGenerator<JsonLine<T>, void, undefined> {
  asDecoder(decoder, 'The first argument of parseJsonLines()');
  if (!(maxLineLength >= 1)) {
    throw new TypeError('The maxLineLength of parseJsonLines() must be a number from 1 up');
  }
  const lines = linesOf(chunksOf(source, 'parseJsonLines'), new LineSplitter(maxLineLength));
  return decodeLines(asDecoder(decoder), lines, decode);
}
