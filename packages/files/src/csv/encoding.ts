import { UnicodeDecoder, type ByteDecoder, type Piece } from '@decant/io/internal';

type Platform = InstanceType<typeof TextDecoder>;

/** True if bytes start with the byte-order mark of UTF-8 or UTF-16. */
function hasBom([first, second, third]: readonly number[]): boolean {
  if (first === 0xef) return second === 0xbb && third === 0xbf;
  return (first === 0xff && second === 0xfe) || (first === 0xfe && second === 0xff);
}

/** Decodes the encoding that the user named, unless the file has a byte-order mark that says otherwise. */
class NamedDecoder implements ByteDecoder {
  readonly #platform: Platform;
  /** The first bytes, until there are enough to look for a byte-order mark. */
  #start: number[] | undefined = [];
  #unicode: ByteDecoder | undefined;

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  push(chunk: Uint8Array): Iterable<Piece> {
    if (!this.#start) return this.#decode(chunk);
    const start = (this.#start = [...this.#start, ...chunk]);
    if (start.length < 3) return [];
    this.#start = undefined;
    if (hasBom(start)) this.#unicode = new UnicodeDecoder();
    return this.#decode(Uint8Array.from(start));
  }

  flush(): Iterable<Piece> {
    if (this.#unicode) return this.#unicode.flush();
    const rest = Uint8Array.from(this.#start?.splice(0) ?? []);
    return [...this.#decode(rest), ...this.#piecesOf(this.#platform.decode())];
  }

  #decode(bytes: Uint8Array): Iterable<Piece> {
    return (
      this.#unicode?.push(bytes) ?? this.#piecesOf(this.#platform.decode(bytes, { stream: true }))
    );
  }

  /** The platform writes U+FFFD for bytes that are not valid. */
  #piecesOf(text: string): Piece[] {
    const invalid = `The bytes here are not valid ${this.#platform.encoding} text; save the file as UTF-8`;
    return text
      .split('\ufffd')
      .flatMap((part, index) => (index === 0 ? part : [{ invalid }, `\ufffd${part}`]));
  }
}

/** The decoder for the `encoding` option. It throws if the platform does not know the encoding. */
export function byteDecoderFor(encoding: string | undefined): ByteDecoder {
  if (encoding === undefined) return new UnicodeDecoder();
  let platform: Platform;
  try {
    platform = new TextDecoder(encoding);
  } catch {
    throw new TypeError(
      `The encoding of parseCsv() must be one that TextDecoder knows, such as 'windows-1252', not ${JSON.stringify(encoding)}`,
    );
  }
  return platform.encoding === 'utf-8' ? new UnicodeDecoder() : new NamedDecoder(platform);
}
