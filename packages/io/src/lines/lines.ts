import { withoutBom } from '../source/bytes.js';
import type { ParseError } from '../source/source.js';
import { UnicodeDecoder, type ByteDecoder, type Piece } from './byte-stream.js';

/** A line without its line end. */
export interface Line {
  readonly number: number;
  /** Empty if the line is too long. Invalid bytes are replaced by U+FFFD. */
  readonly text: string;
  /** Set if the line is too long, or has invalid bytes. */
  readonly error: ParseError | undefined;
}

/** Cuts chunks of text or bytes into lines, which end in LF, CRLF or CR. */
export class LineSplitter {
  readonly #maxLength: number;
  readonly #bytes: ByteDecoder;
  #number: number = 1;
  #text: string = '';
  #error: ParseError | undefined;
  /** True while the rest of a line that is too long is skipped. */
  #isSkipping: boolean = false;
  #isAfterReturn: boolean = false;

  constructor(maxLength: number, bytes: ByteDecoder = new UnicodeDecoder()) {
    this.#maxLength = maxLength;
    this.#bytes = bytes;
  }

  /** Returns the lines that this chunk completes. A line that is too long is returned before it ends. */
  push(chunk: string | Uint8Array): Line[] {
    return this.#split(
      typeof chunk === 'string' ? [...this.#bytes.flush(), chunk] : this.#bytes.push(chunk),
    );
  }

  /** Returns the last line, if it has no line end. */
  end(): Line[] {
    const lines = this.#split(this.#bytes.flush());
    if (this.#text) this.#endLine(lines);
    return lines;
  }

  #split(pieces: Iterable<Piece>): Line[] {
    const lines: Line[] = [];
    for (const piece of pieces) {
      if (piece === '') continue;
      if (typeof piece === 'string') {
        const text = this.#isAfterReturn && piece.startsWith('\n') ? piece.slice(1) : piece;
        text.split(text.includes('\r') ? /\r\n?|\n/ : '\n').forEach((part, index) => {
          if (index > 0) this.#endLine(lines);
          this.#append(lines, part);
        });
      } else {
        const { length } = this.#text;
        this.#error ??= { start: length, end: length, reason: piece.invalid };
      }
      this.#isAfterReturn = typeof piece === 'string' && piece.endsWith('\r');
    }
    return lines;
  }

  #append(lines: Line[], part: string): void {
    if (this.#isSkipping) return;
    // Files that were joined have a byte-order mark at the start of each.
    this.#text += this.#text ? part : withoutBom(part);
    const max = this.#maxLength;
    if (this.#text.length <= max) return;
    const reason = `The line is longer than the maxLineLength of ${max} characters`;
    const details = { code: 'too_big', max, unit: 'char' } as const;
    // Invalid bytes came first, so they are the error that is reported.
    const error = this.#error ?? { start: 0, end: 0, reason, details };
    lines.push({ number: this.#number, text: this.#text.slice(0, error.start), error });
    this.#isSkipping = true;
    this.#text = '';
  }

  #endLine(lines: Line[]): void {
    if (!this.#isSkipping)
      lines.push({ number: this.#number, text: this.#text, error: this.#error });
    this.#number++;
    this.#isSkipping = false;
    this.#text = '';
    this.#error = undefined;
  }
}
