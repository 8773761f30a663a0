import { encodingOf, invalidBytes, textOf, validStartOf, type Encoding } from '../source/bytes.js';

/** A piece of a stream's text, or the reason why the next bytes are not text. */
export type Piece = string | { readonly invalid: string };

/** Turns chunks of bytes into text, wherever the chunks are cut. */
export interface ByteDecoder {
  /** Returns the text that is complete with this chunk. */
  push(chunk: Uint8Array): Iterable<Piece>;
  /** Returns the text of the bytes that `push` held back, when no more bytes follow. */
  flush(): Iterable<Piece>;
}

function unitAt(bytes: Uint8Array, at: number, encoding: Encoding): number {
  const [first = 0, second = 0] = [bytes[at], bytes[at + 1]];
  if (encoding === 'utf-8') return first;
  return encoding === 'utf-16le' ? first | (second << 8) : (first << 8) | second;
}

/** The number of bytes before a character that is cut off at the end. */
function wholeLength(bytes: Uint8Array, encoding: Encoding): number {
  const { length } = bytes;
  if (encoding !== 'utf-8') {
    const even = length - (length % 2);
    const isHighSurrogate = (unitAt(bytes, even - 2, encoding) & 0xfc00) === 0xd800;
    return isHighSurrogate ? even - 2 : even;
  }
  for (let back = 1; back <= 3; back++) {
    const byte = bytes[length - back] ?? 0;
    if (byte < 0x80) break;
    // The leading ones of a character's first byte count its bytes.
    if (byte >= 0xc0) return Math.clz32(~(byte << 24)) > back ? length - back : length;
  }
  return length;
}

/** Decodes line by line, so that an invalid byte affects only its own line. */
function* decodeByLine(bytes: Uint8Array, encoding: Encoding): Generator<Piece> {
  const width = encoding === 'utf-8' ? 1 : 2;
  for (let start = 0, at = 0; start < bytes.length; at += width) {
    const unit = unitAt(bytes, at, encoding);
    if (at < bytes.length && unit !== 0x0a && unit !== 0x0d) continue;
    const line = bytes.subarray(start, at);
    const text = textOf(line, encoding);
    if (text !== undefined) yield text;
    else {
      const valid = validStartOf(line, encoding);
      yield valid;
      yield { invalid: invalidBytes(encoding) };
      // The rest may have a quote that decides where a CSV row ends.
      yield new TextDecoder(encoding, { ignoreBOM: true }).decode(line).slice(valid.length);
    }
    if (at < bytes.length) yield String.fromCharCode(unit);
    start = at + width;
  }
}

/** Decodes UTF-8 or UTF-16, which it detects from the first two bytes. */
export class UnicodeDecoder implements ByteDecoder {
  #encoding: Encoding | undefined;
  #held: Uint8Array = new Uint8Array();

  push(chunk: Uint8Array): Iterable<Piece> {
    let bytes = chunk;
    if (this.#held.length > 0) {
      bytes = new Uint8Array(this.#held.length + chunk.length);
      bytes.set(this.#held);
      bytes.set(chunk, this.#held.length);
    }
    if (bytes.length > 1) this.#encoding ??= encodingOf(bytes);
    const length = this.#encoding ? wholeLength(bytes, this.#encoding) : 0;
    // A copy, because a source may fill the same buffer again.
    this.#held = bytes.slice(length);
    return this.#decode(bytes.subarray(0, length));
  }

  flush(): Iterable<Piece> {
    const bytes = this.#held;
    if (bytes.length > 0) this.#held = new Uint8Array();
    return this.#decode(bytes);
  }

  #decode(bytes: Uint8Array): Iterable<Piece> {
    if (bytes.length === 0) return [];
    const encoding = this.#encoding ?? 'utf-8';
    const text = textOf(bytes, encoding);
    return text === undefined ? decodeByLine(bytes, encoding) : [text];
  }
}
