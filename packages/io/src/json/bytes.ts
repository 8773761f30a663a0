/** The encodings that are told apart. */
export type Encoding = 'utf-8' | 'utf-16le' | 'utf-16be';

/** The bytes of a value, if it is bytes of any realm. */
export function bytesOf(value: unknown): Uint8Array | undefined {
  if (ArrayBuffer.isView(value)) {
    return new Uint8Array(value.buffer, value.byteOffset, value.byteLength);
  }
  const isBuffer = Object.prototype.toString.call(value) === '[object ArrayBuffer]';
  return isBuffer ? new Uint8Array(value as ArrayBuffer) : undefined;
}

/** JSON starts with an ASCII character, so UTF-16 shows by a zero byte even without a mark. */
export function encodingOf([first, second]: Uint8Array): Encoding {
  if (second === undefined) return 'utf-8';
  if (first === 0 || (first === 0xfe && second === 0xff)) return 'utf-16be';
  return second === 0 || (first === 0xff && second === 0xfe) ? 'utf-16le' : 'utf-8';
}

/** Making a decoder takes longer than decoding a small text. */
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
    // Anything but a `TypeError` is no verdict on the bytes: they may be too many for a string.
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

/** Why bytes could not be read. */
export function invalidBytes(encoding: Encoding): string {
  return `The bytes here are not valid ${encoding.slice(0, 6).toUpperCase()} text; save the file as UTF-8`;
}

/** A text without the byte-order mark at its start. */
export function unmarked(text: string): string {
  return text.charCodeAt(0) === 0xfeff ? text.slice(1) : text;
}
