import { unmarked } from '../json/bytes.js';
import { ByteStream, type Piece } from './byte-stream.js';

/** A line without its end. */
export interface Line {
  readonly number: number;
  /** Of a line with invalid bytes, the text before them. Of one that is too long, nothing. */
  readonly text: string;
  /** Why the bytes after `text` are no text. */
  readonly invalid?: string;
  readonly isTooLong?: boolean;
}

/** Cuts chunks of text or bytes into lines, which end in LF, CRLF or CR. */
export class LineSplitter {
  readonly #maxLength: number;
  readonly #bytes: ByteStream = new ByteStream();
  #number: number = 1;
  #text: string = '';
  /** Whether the current line was given out as faulty already, so that its rest is skipped. */
  #isRefused: boolean = false;
  #isAfterReturn: boolean = false;

  constructor(maxLength: number) {
    this.#maxLength = maxLength;
  }

  /** Gives the lines that this chunk completes. A faulty line comes as soon as that is known. */
  push(chunk: string | Uint8Array): Line[] {
    return this.#split(
      typeof chunk === 'string' ? [...this.#bytes.flush(), chunk] : this.#bytes.push(chunk),
    );
  }

  /** Gives the last line, if it has no line end. */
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
      } else this.#refuse(lines, { text: this.#text, ...piece });
      this.#isAfterReturn = typeof piece === 'string' && piece.endsWith('\r');
    }
    return lines;
  }

  #append(lines: Line[], part: string): void {
    if (this.#isRefused) return;
    // Files that were joined have a byte-order mark at the start of each.
    this.#text += this.#text ? part : unmarked(part);
    if (this.#text.length > this.#maxLength) this.#refuse(lines, { text: '', isTooLong: true });
  }

  #refuse(lines: Line[], line: Omit<Line, 'number'>): void {
    if (!this.#isRefused) lines.push({ number: this.#number, ...line });
    this.#isRefused = true;
    this.#text = '';
  }

  #endLine(lines: Line[]): void {
    if (!this.#isRefused) lines.push({ number: this.#number, text: this.#text });
    this.#number++;
    this.#isRefused = false;
    this.#text = '';
  }
}
