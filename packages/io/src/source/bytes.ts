import type { ParseError } from './source.js';

/** The encodings that are detected. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** The bytes of an `ArrayBuffer` or a view of one, from any realm. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** Detects UTF-16 by its byte-order mark, or by the zero byte of a first character that is ASCII. */
export function encodingOf([first, second]: Uint8Array): Encoding {
  if (second === undefined) return 'utf-8';
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
  return second === 0 || (first === 0xff && second === 0xfe) ? 'utf-16le' : 'utf-8';
}

/** Reused, because making a `TextDecoder` takes longer than decoding a small text. */
let utf8: InstanceType<typeof TextDecoder> | undefined;

/** The text of bytes, if they are valid. With `stream`, they may end inside a character. */
export function textOf(bytes: Uint8Array, encoding: Encoding, stream = false): string | undefined {
  const options = { fatal: true, ignoreBOM: true };
  try {
    if (stream || encoding !== 'utf-8') {
      return new TextDecoder(encoding, options).decode(bytes, { stream });
    }
    return (utf8 ??= new TextDecoder(encoding, options)).decode(bytes);
  } catch (thrown) {
    // Only a `TypeError` means invalid bytes. Another error may mean that the text is too long.
    if ((thrown as Error).name !== 'TypeError') throw thrown;
    return undefined;
  }
}

/** The text before the first invalid byte. A `TextDecoder` does not say where that is. */
export function validStartOf(bytes: Uint8Array, encoding: Encoding): string {
  let text = '';
  for (let valid = 0, invalid = bytes.length + 1; invalid - valid > 1;) {
    const middle = Math.floor((valid + invalid) / 2);
    const start = textOf(bytes.subarray(0, middle), encoding, true);
    if (start === undefined) invalid = middle;
    else [valid, text] = [middle, start];
  }
  return text;
}

/** The reason of the error for bytes that are not text. */
export function invalidBytes(encoding: string): string {
  const name = encoding.replace(/[lb]e$/, '').toUpperCase();
  return `The bytes here are not valid ${name} text; save the file as UTF-8`;
}

/** A text without the byte-order mark at its start. */
export function withoutBom(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}

/** Reads a whole file. If a byte is invalid, it returns the text before that byte, and an error. */
export function readText(input: unknown, role: string): { text: string; error?: ParseError } {
  if (typeof input === 'string') return { text: withoutBom(input) };
  const bytes = bytesOf(input);
  if (!bytes) {
    const type = input === null ? 'null' : typeof input;
    throw new TypeError(`${role} must be a string or bytes, not ${type}`);
  }
  const encoding = encodingOf(bytes);
  const whole = textOf(bytes, encoding);
  if (whole !== undefined) return { text: withoutBom(whole) };
  const text = withoutBom(validStartOf(bytes, encoding));
  return { text, error: { start: text.length, end: text.length, reason: invalidBytes(encoding) } };
}
