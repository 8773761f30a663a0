import type { Decoder } from '@decant/core';
import { annotationOf } from '@decant/core/internal';
import { err, type Annotation, type Err, type Issue } from '@decant/result';
import { faultAt, faultOf, issueOf, placeMarks } from '@decant/result/internal';
import type { Fault, PlacedMark, Problem } from '@decant/result/internal';
import { locate, positionsOf, type Position } from './locate.js';
import type { Slip, Span } from './tokens.js';

/** The text that a failure comes from. */
export interface Source {
  readonly text: string;
  /** The number of the text's first line in its file. */
  readonly firstLine: number;
  /** The decoder that the text was for, which may declare secrets. */
  readonly decoder?: Decoder<unknown>;
  /** Why the text could not be parsed, if it could not. */
  readonly slip?: Slip;
}

/** A placed mark, and where it stands in its source. */
export interface Located extends Position {
  readonly placed: PlacedMark;
  readonly span: Span;
}

interface SourceFault extends Fault {
  readonly source?: Source;
}

/** What formatters echo in place of text that did not parse, in which they could mask nothing. */
export function unparsed(): object {
  return Object.create({ [Symbol.toStringTag]: 'unparsed text' }) as object;
}

/** The source of a failure, if it was parsed from text by any copy of this package. */
export function sourceOf(error: Annotation): Source | undefined {
  return (faultOf(error) as SourceFault).source;
}

/** Finds each issue of a fault in its source. */
export function locatedIn({ text, firstLine, slip }: Source, fault: Fault): Located[] {
  const placedMarks = placeMarks(fault);
  const spans = slip ? [slip] : locate(text, placedMarks);
  return positionsOf(text, spans, firstLine).map((position, index) => ({
    ...position,
    placed: placedMarks[index] as PlacedMark,
    span: spans[index] as Span,
  }));
}

/** A failure whose issues have a line and a column, which are looked for when first read. */
export function failureIn(source: Source, fault: Fault): Err<Annotation> {
  let issues: readonly Issue[] | undefined;
  const issueAt = ({ placed, line, column }: Located): Issue => ({
    ...issueOf(placed),
    line,
    column,
  });
  const sourced: SourceFault = { ...fault, source };
  return err(
    Object.defineProperty(annotationOf(sourced), 'issues', {
      get: () => (issues ??= locatedIn(source, fault).map(issueAt)),
    }),
  );
}

/** The fault of a slip. Its message holds the position, for the formatters that print none. */
export function slipFault(
  { text, firstLine, slip }: Source & { readonly slip: Slip },
  details?: Partial<Problem>,
): Fault {
  const [{ line, column }] = positionsOf(text, [slip], firstLine) as [Position];
  const message = `Invalid JSON at line ${line}, column ${column}: ${slip.reason}`;
  return faultAt(unparsed(), { problem: { code: 'syntax', ...details, message } as Problem });
}

/** The failure of a text that cannot be read further than `text`. */
export function failureAfter(
  decoder: Decoder<unknown>,
  text: string,
  firstLine: number,
  reason: string,
  details?: Partial<Problem>,
): Err<Annotation> {
  const source = {
    text,
    firstLine,
    decoder,
    slip: { start: text.length, end: text.length, reason },
  };
  return failureIn(source, slipFault(source, details));
}
