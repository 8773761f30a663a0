import { isSecretKey, quote } from '@decant/format/internal';
import type { ParseError, Source, Span, Stop, Visitor } from '@decant/io/internal';
import type { PlacedMark } from '@decant/result/internal';
import { setKey, walkTree, type Tree } from '../tree/tree.js';
import type { Expected } from './columns.js';
import type { Header } from './header.js';
import type { Row } from './rows.js';

/** The columns of a file. */
export interface Table {
  readonly delimiter: string;
  /** The key of each column. It is empty for a column without a name. */
  readonly keys: readonly string[];
  /** The indexes of the columns that the decoder gets. */
  readonly used: readonly number[];
  /** The number of columns, up to the last one that has a name. */
  readonly width: number;
  /** What happens to a cell in a column that the decoder does not declare. */
  readonly others: Expected['others'];
}

/** The table that a header describes. */
export function tableOf({ keys, reader }: Header, expected: Expected): Table {
  const isUsed = (key: string): boolean =>
    expected.keys.includes(key) || (key !== '' && expected.others !== 'drop');
  return {
    delimiter: reader.delimiter,
    keys,
    used: keys.flatMap((key, index) => (isUsed(key) ? index : [])),
    width: keys.reduce((width, key, index) => (isUsed(key) || key ? index + 1 : width), 0),
    others: expected.others,
  };
}

/** Where each cell of a well-formed row is written, with its quotes. */
export function spansOf({ text, cells }: Row, delimiter: string): Span[] {
  let start = 0;
  return cells.map((cell) => {
    const written = text[start] === '"' ? `"${cell.replaceAll('"', '""')}"` : cell;
    const span = { start, end: start + written.length };
    start = text.indexOf(delimiter, span.end) + delimiter.length;
    return span;
  });
}

/** Ends the walk of a row whose cells may be in the wrong columns. Any of them may then be a secret. */
export function stopAtStart<State>(visitor: Visitor<State>, keys: readonly string[]): Stop<State> {
  const secret = keys.find(isSecretKey);
  return { offset: 0, state: secret ? visitor.enter(visitor.root, secret) : visitor.root };
}

function extraCellError(
  row: Row,
  { delimiter, keys, width, others }: Table,
): ParseError | undefined {
  const { cells } = row;
  if (cells.length <= keys.length && others === 'drop') return undefined;
  if (cells.length <= width) return undefined;
  // A delimiter at the end of every line, the header too, adds no column.
  if (cells.length <= keys.length && cells.slice(width).every((cell) => !cell.trim()))
    return undefined;
  const { start } = spansOf(row, delimiter)[width] as Span;
  const advice = `put quotes around a cell that has ${quote(delimiter)} in it`;
  const reason = `The row has ${cells.length} cells, but the header names ${width}; ${advice}`;
  return { start, end: row.text.length, reason };
}

function unnamedCellError(row: Row, { delimiter, keys, others }: Table): ParseError | undefined {
  if (others !== 'reject') return undefined;
  const index = keys.findIndex((key, at) => key === '' && row.cells[at]?.trim());
  if (index < 0) return undefined;
  const reason = `Column ${index + 1} has no name in the header, so its cells must be empty`;
  return { ...(spansOf(row, delimiter)[index] as Span), reason };
}

/** One row as an object of text. It is a class because each row of a large file makes one. */
export class RowSource implements Source {
  readonly format: string = 'CSV';
  readonly text: string;
  readonly firstLine: number;
  readonly value: Record<string, string> = {};
  readonly error: ParseError | undefined;
  readonly #row: Row;
  readonly #table: Table;

  constructor(row: Row, table: Table) {
    this.text = row.text;
    this.firstLine = row.line;
    this.error = row.error ?? extraCellError(row, table) ?? unnamedCellError(row, table);
    this.#row = row;
    this.#table = table;
    for (const index of table.used) {
      const cell = row.cells[index];
      if (cell !== undefined) setKey(this.value, table.keys[index] as string, cell);
    }
  }

  walk<State>(visitor: Visitor<State>): Stop<State> | undefined {
    const { keys, delimiter, width } = this.#table;
    if (this.error) return stopAtStart(visitor, keys);
    const { cells, mayBeCell } = this.#row;
    const mayBeShifted = mayBeCell || cells.length < width;
    const entries = spansOf(this.#row, delimiter).map((span, index) => {
      // Cells that may be in the wrong columns are masked by the stop, not one by one.
      const tree: Tree = { ...span, value: cells[index], entries: mayBeShifted ? [] : undefined };
      return { key: keys[index] as string, tree };
    });
    walkTree({ start: 0, end: this.text.length, value: this.value, entries }, visitor);
    return mayBeShifted ? stopAtStart(visitor, keys) : undefined;
  }

  explain({ mark: { problem }, path: [key, below] }: PlacedMark): string | undefined {
    if (problem.code !== 'missing_key' || typeof key !== 'string' || below !== undefined)
      return undefined;
    if (Object.hasOwn(this.value, key)) return `The cell of ${quote(key)} is empty`;
    const hasColumn = this.#table.keys.includes(key);
    return `${hasColumn ? 'The row ends before the column' : 'Missing column:'} ${quote(key)}`;
  }
}
