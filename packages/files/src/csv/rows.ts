import type { Line, ParseError } from '@decant/io/internal';
import Papa from 'papaparse';

/** A row may have this many characters. */
export const MAX_ROW_LENGTH = 1_000_000;

/** A row may have this many lines. After that, its quote is taken as not closed. */
const MAX_ROW_LINES = 10_000;

/** One row of a file, which has several lines if a quoted cell has line breaks. */
export interface Row {
  /** The number of the row's first line. */
  readonly line: number;
  /** The lines of the row, joined by LF. */
  readonly text: string;
  readonly cells: readonly string[];
  readonly error: ParseError | undefined;
  /** True if the row follows a quote that is not closed, so that it may be the rest of that cell. */
  readonly mayBeCell?: boolean;
}

type Parsed = Pick<Papa.ParseResult<string[]>, 'data' | 'errors'>;

const NO_ERRORS: Papa.ParseError[] = [];

const QUOTE_ERRORS: Readonly<Record<string, string>> = {
  MissingQuotes: 'The quote at the start of this cell is not closed',
  InvalidQuotes: 'Text follows the closing quote of this cell; write a quote inside a cell as ""',
};

/** Rewords the error of a line, because CSV has other options than JSON Lines. */
function lineErrorOf(error: ParseError, offset: number): ParseError {
  const reason = error.details
    ? `The row is longer than ${MAX_ROW_LENGTH} characters`
    : `${error.reason}, or name its encoding, such as 'windows-1252'`;
  return { ...error, start: offset + error.start, end: offset + error.end, reason };
}

/**
 * Groups lines into rows, and skips the empty rows. The parser gets one row at a time, so that a row
 * with a wrong quote cannot take the following rows with it.
 */
export class RowReader {
  readonly delimiter: string;
  readonly #parser: Papa.Parser;
  #rows: Row[] = [];
  /** The lines of a row whose last cell has an open quote, and their length. */
  #open: Line[] = [];
  #openLength: number = 0;

  constructor(delimiter: string) {
    this.delimiter = delimiter;
    this.#parser = new Papa.Parser({ delimiter, newline: '\n' });
  }

  /** The rows that are complete, and have not been taken. */
  get rows(): readonly Row[] {
    return this.#rows;
  }

  take(): Row[] {
    const rows = this.#rows;
    this.#rows = [];
    return rows;
  }

  push(line: Line): void {
    const wasOpen = this.#open.length > 0;
    if (wasOpen && this.#continueRow(line)) return;
    const parsed = this.#parse(line.text);
    if (parsed.errors[0]?.code !== 'MissingQuotes') this.#add(line, parsed, wasOpen);
    else [this.#open, this.#openLength] = [[line], line.text.length];
  }

  /** Gives up on an open quote. Each line since then is read as a row, and the first of them fails. */
  flush(): void {
    for (const line of this.#open) this.#add(line, this.#parse(line.text), true);
    this.#open = [];
  }

  /** Adds a line to the open row. It returns false if the line cannot be a part of that row. */
  #continueRow(line: Line): boolean {
    // With a quote in front, the parser starts inside a quoted cell, as the open row does.
    const code = this.#parse(`"${line.text}`).errors[0]?.code;
    this.#openLength += line.text.length + 1;
    const isTooLong =
      this.#openLength > MAX_ROW_LENGTH ||
      this.#open.length >= MAX_ROW_LINES ||
      line.error?.details;
    if (isTooLong || code === 'InvalidQuotes') {
      this.flush();
      return false;
    }
    this.#open.push(line);
    if (code === undefined) this.#closeRow();
    return true;
  }

  #closeRow(): void {
    const lines = this.#open;
    this.#open = [];
    let [text, error]: [string, ParseError | undefined] = ['', undefined];
    for (const line of lines) {
      if (text) text += '\n';
      error ??= line.error && lineErrorOf(line.error, text.length);
      text += line.text;
    }
    const cells = this.#parse(text).data[0] as string[];
    this.#keep({ line: (lines[0] as Line).number, text, cells, error });
  }

  #parse(text: string): Parsed {
    // Most rows have no quote, and a call of the parser costs more than the row itself.
    if (!text.includes('"')) return { data: [text.split(this.delimiter)], errors: NO_ERRORS };
    return this.#parser.parse(text, 0, false) as Parsed;
  }

  #add(
    { number, text, error: lineError }: Line,
    { data, errors }: Parsed,
    mayBeCell: boolean,
  ): void {
    let error = lineError && lineErrorOf(lineError, 0);
    if (errors[0]) {
      const { code, index = 1, message } = errors[0];
      error ??= { start: index - 1, end: index, reason: QUOTE_ERRORS[code] ?? message };
    }
    this.#keep({ line: number, text, cells: data[0] ?? [], error, mayBeCell });
  }

  #keep(row: Row): void {
    if (row.error || row.cells.some((cell) => cell.trim() !== '')) this.#rows.push(row);
  }
}
