import type { ParseError, Span } from '@decant/io/internal';

/** A document may have this many levels of nesting. It is also the limit of `json` and `lazy`. */
export const MAX_DEPTH = 1000;

/** Thrown inside a reader when a document is invalid. The reader returns it as a failure. */
export class DocumentError extends Error implements ParseError {
  readonly start: number;
  readonly end: number;
  readonly reason: string;
  readonly details: ParseError['details'];

  constructor({ start, end }: Span, reason: string, details?: ParseError['details']) {
    super(reason);
    this.start = start;
    this.end = end;
    this.reason = reason;
    this.details = details;
  }
}

/** The span of the one character at `offset`. */
export function spanAt(offset: number): Span {
  return { start: offset, end: offset + 1 };
}

/** The error for a document that has more than `MAX_DEPTH` levels. */
export function tooDeep(span: Span): DocumentError {
  return new DocumentError(span, 'Nested too deeply', { code: 'too_deep' });
}

/** Converts an exception that has no position. Only a full stack is expected; anything else is a bug. */
export function documentErrorOf(thrown: unknown): DocumentError {
  if (thrown instanceof DocumentError) return thrown;
  // Firefox throws an `InternalError` when the stack is full.
  const { name } = thrown as Error;
  if (name === 'RangeError' || name === 'InternalError') return tooDeep(spanAt(0));
  throw thrown;
}
