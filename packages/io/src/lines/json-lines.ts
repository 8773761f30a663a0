import type { Decoder } from '@decant/core';
import { asDecoder, type DecoderOf } from '@decant/core/internal';
import type { DecodeResult } from '@decant/result';
import { bytesOf } from '../json/bytes.js';
import { decodeText } from '../json/json.js';
import { failureAfter } from '../source/source.js';
import { LineSplitter, type Line } from './lines.js';

/** What `parseJsonLines` reads: all of the text or bytes, or chunks of them that are cut anywhere. */
export type JsonLinesSource =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | ReadableStream<string | ArrayBuffer | ArrayBufferView>
  | Iterable<string | ArrayBuffer | ArrayBufferView>
  | AsyncIterable<string | ArrayBuffer | ArrayBufferView>;

/** The options of `parseJsonLines`. */
export interface JsonLinesOptions {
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

type Chunks = Iterable<unknown> | AsyncIterable<unknown>;

/** A large chunk is split this much at a time, so that its lines are not all in memory at once. */
const STEP = 65_536;

/** Not every browser can iterate over a stream. */
async function* chunksOfStream(stream: ReadableStream<unknown>): AsyncGenerator {
  const reader = stream.getReader();
  try {
    for (let next; !(next = await reader.read()).done;) yield next.value;
  } finally {
    const cancelled = reader.cancel();
    reader.releaseLock();
    await cancelled;
  }
}

function chunksOf(source: JsonLinesSource): Chunks {
  if (typeof source === 'string' || bytesOf(source)) return [source];
  const methods = Object(source) as object;
  if ('getReader' in methods) return chunksOfStream(source as ReadableStream<unknown>);
  if (Symbol.asyncIterator in methods || Symbol.iterator in methods) return source as Chunks;
  throw new TypeError(
    'The second argument of parseJsonLines() must be a string, bytes, a stream or an iterable',
  );
}

/** Gives the lines in batches, since each step of an async loop takes time. */
async function* batchesOf(chunks: Chunks, maxLength: number): AsyncGenerator<Line[]> {
  const splitter = new LineSplitter(maxLength);
  for await (const each of chunks) {
    const chunk = typeof each === 'string' ? each : bytesOf(each);
    if (chunk === undefined) {
      throw new TypeError(`A chunk of JSON Lines must be a string or bytes, not ${typeof each}`);
    }
    for (let at = 0; at < chunk.length; at += STEP) {
      yield splitter.push(
        typeof chunk === 'string' ? chunk.slice(at, at + STEP) : chunk.subarray(at, at + STEP),
      );
    }
  }
  yield splitter.end();
}

async function* decodeLines<T>(
  decoder: Decoder<T>,
  chunks: Chunks,
  max: number,
): AsyncGenerator<JsonLine<T>, void, undefined> {
  for await (const lines of batchesOf(chunks, max)) {
    for (const { number: line, text, invalid, isTooLong } of lines) {
      if (isTooLong) {
        const reason = `The line is longer than the maxLineLength of ${max} characters`;
        const details = { code: 'too_big', max, unit: 'char' } as const;
        yield { line, result: failureAfter(decoder, '', line, reason, details) };
      } else if (invalid) yield { line, result: failureAfter(decoder, text, line, invalid) };
      else if (/\S/.test(text)) yield { line, result: decodeText(decoder, text, line) };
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
  { maxLineLength = 10_000_000 }: JsonLinesOptions = {},
): AsyncGenerator<JsonLine<T>, void, undefined> {
  asDecoder(decoder, 'The first argument of parseJsonLines()');
  if (!(maxLineLength >= 1)) {
    throw new TypeError('The maxLineLength of parseJsonLines() must be a number from 1 up');
  }
  return decodeLines(asDecoder(decoder), chunksOf(source), maxLineLength);
}
