import type { Decoder } from '@decant/core';
import { missingKey, secrecyOf, unknownKey } from '@decant/core/internal';
import { isSecretKey, quote, suggester } from '@decant/format/internal';
import { failureIn, parseFault } from '@decant/io/internal';
import type { ParseError, Source, Span, Stop, Visitor } from '@decant/io/internal';
import type { Annotation, Err } from '@decant/result';
import { faultAt, MAX_ISSUES, type Key, type OwnMark } from '@decant/result/internal';
import { walkTree } from '../tree/tree.js';
import type { Expected } from './columns.js';
import type { Header } from './header.js';
import type { Row } from './rows.js';
import { spansOf, stopAtStart, type Table } from './table.js';

/** The marks of the columns that are missing, or that the decoder rejects. Each has a suggestion, if one fits. */
function columnMarks({ keys }: Table, expected: Expected, mayBeSecret: boolean): OwnMark[] {
  const names = keys.filter((key) => key !== '');
  const input = Object.fromEntries(names.map((key) => [key, '']));
  const suggest = suggester();
  const reworded = (mark: OwnMark, lead: string): OwnMark => {
    const hint = !mayBeSecret && suggest(mark, false, faultAt(input, mark));
    const message = `${lead}: ${quote(mark.key as string)}${hint ? `. ${hint}` : ''}`;
    return { key: mark.key as string, problem: { ...mark.problem, message } };
  };
  const missing = expected.required.filter((key) => !names.includes(key));
  const isChecked = expected.others === 'reject' && missing.length === 0;
  const unknown = isChecked ? names.filter((key) => !expected.keys.includes(key)) : [];
  return [
    ...missing.map((key) => reworded(missingKey(key, expected.keys), 'Missing column')),
    ...unknown
      .slice(0, MAX_ISSUES)
      .map((key) => reworded(unknownKey(key, expected.keys), 'Unexpected column')),
  ];
}

/**
 * True if a row does not name a secret's column. The file may then have no header, so that the row is
 * data and has the secret in it.
 */
function mayHoldSecret(decoder: Decoder<unknown>, { keys }: Table, expected: Expected): boolean {
  const secrecy = secrecyOf([decoder]);
  return expected.keys.some(
    (key) => !keys.includes(key) && (isSecretKey(key) || !!secrecy?.at(key)),
  );
}

/** The error of an unknown column whose name must not be shown. */
function unknownError(row: Row, { keys, delimiter }: Table, name: Key | undefined): ParseError {
  const index = keys.indexOf(name as string);
  return { ...(spansOf(row, delimiter)[index] as Span), reason: `Column ${index + 1} is unknown` };
}

function duplicateError(row: Row, { keys, used, delimiter }: Table): ParseError | undefined {
  const seen = new Map<string, number>();
  for (const index of used) {
    const key = keys[index] as string;
    const first = seen.get(key);
    seen.set(key, index);
    if (first === undefined) continue;
    const reason = `Columns ${first + 1} and ${index + 1} are both ${quote(key)}; rename or remove one`;
    return { ...(spansOf(row, delimiter)[index] as Span), reason };
  }
  return undefined;
}

/** The one failure of a file whose header does not fit the decoder, or `undefined` if it fits. */
export function headerFailure(
  decoder: Decoder<unknown>,
  { row, matches }: Header,
  table: Table,
  expected: Expected,
): Err<Annotation> | undefined {
  const whole = { start: 0, end: row.text.length };
  const isUnrelated = matches === 0 && expected.keys.length > 0;
  const mayBeSecret = mayHoldSecret(decoder, table, expected);
  const marks =
    isUnrelated && expected.required.length === 0 ? [] : columnMarks(table, expected, mayBeSecret);
  const [first] = marks;
  let error = row.error;
  if (mayBeSecret && first?.problem.code === 'unknown_key')
    error ??= unknownError(row, table, first.key);
  if (!isUnrelated) error ??= duplicateError(row, table);
  if (isUnrelated && marks.length === 0 && expected.others !== 'keep') {
    error ??= {
      ...whole,
      reason: `No column is named ${expected.keys.slice(0, 10).map(quote).join(' or ')}`,
    };
  }
  if (!error && marks.length === 0) return undefined;

  function walk<State>(visitor: Visitor<State>): Stop<State> | undefined {
    const spans = row.error ? [] : spansOf(row, table.delimiter);
    const entries = spans.map((span, index) => ({
      key: table.keys[index] as string,
      tree: { ...span, value: undefined, entries: [] },
    }));
    walkTree({ ...whole, value: undefined, entries }, visitor);
    // A file without a header has data in this row.
    return matches === 0 || mayBeSecret ? stopAtStart(visitor, expected.keys) : undefined;
  }
  const source: Source = { format: 'CSV', text: row.text, firstLine: row.line, error, walk };
  return failureIn(
    source,
    decoder,
    error ? parseFault(source, error) : { input: {}, marks, count: marks.length },
  );
}

/** The failure of a file that has no header, because it has no rows at all. */
export function emptyFailure(decoder: Decoder<unknown>): Err<Annotation> {
  const error = { start: 0, end: 0, reason: 'The file is empty, so it has no header' };
  const source: Source = { format: 'CSV', text: '', firstLine: 1, error, walk: () => undefined };
  return failureIn(source, decoder, parseFault(source, error));
}
