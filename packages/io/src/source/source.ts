import type { Key, PlacedMark, Problem } from '@decant/result/internal';

/** A part of a text, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where and why a text could not be parsed. */
export interface ParseError extends Span {
  /** Never quotes a value of the text, because that value may be a secret. */
  readonly reason: string;
  /** The code and details of the issue, if it is not a `syntax` issue. */
  readonly details?: Partial<Problem> | undefined;
}

/** Receives the values of a text, and keeps a state of its own for each one. */
export interface Visitor<State> {
  readonly root: State;
  /** Returns the state of a child. If a key occurs twice in one parent, the last one counts. */
  enter(parent: State, key: Key, keySpan?: Span): State;
  /** Receives each value that has no children, before `leave` does. */
  scalar?(state: State, span: Span, value: unknown): void;
  /** Receives each value, after its children. */
  leave?(state: State, span: Span): void;
  /** Receives each comment, without the characters that start it. */
  comment?(span: Span): void;
}

/** The point at which a walk stopped in a text that does not parse. */
export interface Stop<State> {
  /** From this offset on, the structure of the text is unknown. */
  readonly offset: number;
  /** The state of the last value that the walk entered. */
  readonly state: State;
}

/**
 * A text after parsing. This is all that a format supplies: positions, exact integers, masks and code
 * frames are derived from it.
 */
export interface Source {
  /** The name of the format, such as `'JSON'`. */
  readonly format: string;
  readonly text: string;
  /** The number of the text's first line in its file. */
  readonly firstLine: number;
  /** The parsed value, unless there is an `error`. */
  readonly value?: unknown;
  readonly error?: ParseError | undefined;
  /** Visits each value. Only a failure or a number past 2^53 needs this, so it may be slow. */
  walk<State>(visitor: Visitor<State>): Stop<State> | undefined;
  /** Returns a message that says more about an issue in this format, if there is one. */
  explain?(placed: PlacedMark): string | undefined;
}

/** What formatters print in place of a text that did not parse, in which they cannot hide secrets. */
export function unparsed(): object {
  return Object.create({ [Symbol.toStringTag]: 'unparsed text' }) as object;
}
