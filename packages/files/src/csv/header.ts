import type { Line } from '@decant/io/internal';
import { keysOf, type Expected } from './columns.js';
import { RowReader, type Row } from './rows.js';

/** The header is one of this many first rows. Empty rows do not count. */
const MAX_ROWS = 20;

/** The line with which Excel names the delimiter. */
const SEP_LINE = /^"?sep=([^"])"?[,;\t ]*$/i;

/** The header of a file, and the reader that goes on after it. */
export interface Header {
  readonly row: Row;
  /** The key of each column. */
  readonly keys: readonly string[];
  /** How many of the decoder's keys the header has. */
  readonly matches: number;
  readonly reader: RowReader;
}

function namedCells({ keys }: Header): number {
  return keys.filter((key) => key !== '').length;
}

/** True if `above` is a title or a note over the row `header`, and so is neither a header nor data. */
function isTitle(above: Header, header: Header, { required }: Expected): boolean {
  const isNarrower = namedCells(above) < namedCells(header);
  if (header.matches > above.matches) {
    // One optional key in a row that is no wider may be data, as in `x,note` under `a,b`.
    return isNarrower || (above.matches === 0 && (header.matches > 1 || required.length > 0));
  }
  if (namedCells(above) > 1 || !isNarrower) return false;
  // A spreadsheet fills up the row of a title with delimiters, as in `Members;;`.
  const isPadded = above.reader === header.reader && above.keys.length >= namedCells(header);
  const { rows } = header.reader;
  const isNext = rows[rows.indexOf(header.row) - 1]?.line === above.row.line;
  return header.matches > 0 ? isPadded || isNext : isPadded && isNext;
}

function isBetter(header: Header, best: Header, expected: Expected): boolean {
  if (header.row.line !== best.row.line)
    return header.matches >= best.matches && isTitle(best, header, expected);
  const lead =
    header.matches - best.matches ||
    namedCells(header) - namedCells(best) ||
    header.keys.length - best.keys.length;
  return lead > 0;
}

/**
 * Finds the header and the delimiter together: it reads the first rows with each delimiter, and takes
 * the first row that is not a title.
 */
export class HeaderSearch {
  readonly #expected: Expected;
  readonly #isDelimiterGiven: boolean;
  #readers: RowReader[];
  #best: Header | undefined;

  constructor(expected: Expected, delimiters: readonly string[]) {
    this.#expected = expected;
    this.#isDelimiterGiven = delimiters.length === 1;
    this.#readers = delimiters.map((delimiter) => new RowReader(delimiter));
  }

  /** Reads a line, and returns the header as soon as it is known. */
  push(line: Line): Header | undefined {
    const named = this.#best ? undefined : SEP_LINE.exec(line.text)?.[1];
    if (named) {
      if (!this.#isDelimiterGiven) this.#readers = [new RowReader(named)];
      return undefined;
    }
    for (const reader of this.#readers) this.#consider(reader, () => reader.push(line));
    const isOver = this.#readers.some(({ rows }) => rows.length >= MAX_ROWS);
    return isOver || this.#isComplete() ? this.#best : undefined;
  }

  /** Returns the header at the end of the file, unless the file has no rows. */
  end(): Header | undefined {
    for (const reader of this.#readers) this.#consider(reader, () => reader.flush());
    return this.#best;
  }

  /** True if the best row must be the header. A title may equal one key, so one match is not enough. */
  #isComplete(): boolean {
    const { keys, required } = this.#expected;
    const best = this.#best;
    if (!best || best.matches === 0 || (best.matches < 2 && keys.length > 1)) return false;
    // A row of one name needs a look at the next row.
    if (namedCells(best) === 1 && (best.keys.length > 1 || best.reader.rows.at(-1) === best.row))
      return false;
    return required.every((key) => best.keys.includes(key));
  }

  /** Compares each row that `read` adds to a reader with the best row so far. */
  #consider(reader: RowReader, read: () => void): void {
    const before = reader.rows.length;
    read();
    for (const row of reader.rows.slice(before, MAX_ROWS)) {
      const keys = keysOf(row.cells, this.#expected);
      const matches = this.#expected.keys.filter((key) => keys.includes(key)).length;
      const header: Header = { row, keys, matches, reader };
      if (!this.#best || isBetter(header, this.#best, this.#expected)) this.#best = header;
    }
  }
}
