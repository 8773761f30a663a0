import { bytesOf } from '../source/bytes.js';
import type { Line, LineSplitter } from './lines.js';

/** What `parseJsonLines` reads: all of the text or bytes, or chunks of them that are cut anywhere. */
export type JsonLinesSource =
  | string
  | ArrayBuffer
  | ArrayBufferView
  | ReadableStream<string | ArrayBuffer | ArrayBufferView>
  | Iterable<string | ArrayBuffer | ArrayBufferView>
  | AsyncIterable<string | ArrayBuffer | ArrayBufferView>;

/** Chunks that should be strings or bytes. */
export type Chunks = Iterable<unknown> | AsyncIterable<unknown>;

/** A large chunk is read in slices of this size, so that its lines are not all in memory at once. */
const SLICE = 65_536;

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

/** The chunks of a source. `name` is the function that got the source as its second argument. */
export function chunksOf(source: JsonLinesSource, name: string): Chunks {
  if (typeof source === 'string' || bytesOf(source)) return [source];
  const methods = Object(source) as object;
  if ('getReader' in methods) return chunksOfStream(source as ReadableStream<unknown>);
  if (Symbol.asyncIterator in methods || Symbol.iterator in methods) return source as Chunks;
  throw new TypeError(
    `The second argument of ${name}() must be a string, bytes, a stream or an iterable`,
  );
}

/** Returns the lines in batches, because each round of an async loop takes time. */
export async function* linesOf(chunks: Chunks, splitter: LineSplitter): AsyncGenerator<Line[]> {
  for await (const each of chunks) {
    const chunk = typeof each === 'string' ? each : bytesOf(each);
    if (chunk === undefined) {
      throw new TypeError(`Each chunk of a source must be a string or bytes, not ${typeof each}`);
    }
    for (let at = 0; at < chunk.length; at += SLICE) {
      yield splitter.push(
        typeof chunk === 'string' ? chunk.slice(at, at + SLICE) : chunk.subarray(at, at + SLICE),
      );
    }
  }
  yield splitter.end();
}
