import type { Decoder } from '@decant/core';
import { asDecoder, type DecoderOf } from '@decant/core/internal';
import { coerce, type JsonLinesSource } from '@decant/io';
import { chunksOf, decodeSource, linesOf, LineSplitter } from '@decant/io/internal';
import type { AsyncParseOptions, Line } from '@decant/io/internal';
import type { DecodeResult } from '@decant/result';
import { expectedBy, type Expected } from './columns.js';
import { byteDecoderFor } from './encoding.js';
import { emptyFailure, headerFailure } from './header-failure.js';
import { HeaderSearch, type Header } from './header.js';
import { MAX_ROW_LENGTH, type Row } from './rows.js';
import { RowSource, tableOf, type Table } from './table.js';

/** The options of `parseCsv`. */
export interface CsvOptions extends Partial<AsyncParseOptions> {
  /** The text between cells. By default a `sep=` line names it, or the header shows `,`, `;` or a tab. */
  readonly delimiter?: string | undefined;
  /** With `','`, `19,99` is a number and `1.250` is an issue. */
  readonly decimal?: '.' | ',' | undefined;
  /**
   * The encoding of bytes without a byte-order mark, as `TextDecoder` names it, such as `'windows-1252'`.
   * By default they must be UTF-8 or UTF-16.
   */
  readonly encoding?: string | undefined;
}

/** One row of a CSV file, decoded. */
export interface CsvRow<T> {
  /** The 1-based line on which the row starts. */
  readonly line: number;
  readonly result: DecodeResult<T>;
}

/** The delimiters to try. In a file of one column the first one wins, so it must not be the decimal mark. */
function delimitersFor({ delimiter, decimal }: CsvOptions): string[] {
  if (delimiter === undefined) return decimal === ',' ? [';', ',', '\t'] : [',', ';', '\t'];
  if (typeof delimiter === 'string' && /^[^"\n\r\ufeff]+$/.test(delimiter)) return [delimiter];
  throw new TypeError(
    'The delimiter of parseCsv() must be text without a double quote or a line break',
  );
}

/** Returns the rows after the header in batches. A file without rows has no batch. */
async function* rowsOf(
  batches: AsyncIterable<Line[]>,
  search: HeaderSearch,
): AsyncGenerator<[Header, Row[]]> {
  let header: Header | undefined;
  const take = (found: Header): [Header, Row[]] => [
    found,
    found.reader.take().filter(({ line }) => line > found.row.line),
  ];
  for await (const lines of batches) {
    for (const line of lines) {
      if (header) header.reader.push(line);
      else header = search.push(line);
    }
    if (header) yield take(header);
  }
  header ??= search.end();
  header?.reader.flush();
  if (header) yield take(header);
}

async function* decodeRows<T>(
  decoder: Decoder<T>,
  expected: Expected,
  batches: AsyncIterable<[Header, Row[]]>,
  decode: CsvOptions['decode'],
): AsyncGenerator<CsvRow<T>, void, undefined> {
  let table: Table | undefined;
  for await (const [header, rows] of batches) {
    if (!table) {
      table = tableOf(header, expected);
      const result = headerFailure(decoder, header, table, expected);
      if (result) return yield { line: header.row.line, result };
    }
    for (const row of rows) {
      const result = decodeSource(decoder, new RowSource(row, table), decode);
      yield { line: row.line, result: 'ok' in result ? result : await result };
    }
  }
  if (!table && expected.required.length > 0) yield { line: 1, result: emptyFailure(decoder) };
}

/**
 * Reads CSV as it arrives, from the same sources as `parseJsonLines`, and decodes each row as an object
 * whose keys are the header's names. Cells are read as under `coerce`.
 *
 * The header is the first row, unless that is a title and one of the first 20 has more keys of `decoder`; case and
 * spaces around a name do not count. Rows above it and empty rows are skipped. A header that does not fit is one failure,
 * and the last. A bad row is a failure after which reading goes on. The missing cells of a short row are
 * absent. A line break in a cell is read as LF. A row has at most 1,000,000 characters and 10,000 lines.
 *
 * @example
 * for await (const { line, result } of parseCsv(object({ id: natural }), 'ID,name\n7,Ada')) {
 *   if (result.ok) [line, result.value]; // [2, { id: 7 }]
 * }
 */
export function parseCsv<T>(
  decoder: DecoderOf<T>,
  source: JsonLinesSource,
  options: CsvOptions = {},
): AsyncGenerator<CsvRow<T>, void, undefined> {
  const { decimal, encoding, decode } = options;
  const expected = expectedBy(asDecoder(decoder, 'The first argument of parseCsv()'));
  if (decimal !== undefined && decimal !== '.' && decimal !== ',') {
    throw new TypeError("The decimal of parseCsv() must be '.' or ','");
  }
  const search = new HeaderSearch(expected, delimitersFor(options));
  const splitter = new LineSplitter(MAX_ROW_LENGTH, byteDecoderFor(encoding));
  const batches = rowsOf(linesOf(chunksOf(source, 'parseCsv'), splitter), search);
  return decodeRows(coerce(asDecoder(decoder), { decimal }), expected, batches, decode);
}
