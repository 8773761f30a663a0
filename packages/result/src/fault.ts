import type { Issue, Key, Problem } from './issue.js';
import { clip } from './values.js';

/** A failure reports this many issues at most, and a container stops decoding when it has them. */
export const MAX_ISSUES = 100;

/**
 * A failure as it is stored: a value, and a mark for each thing that is wrong in it. Faults are
 * plain data that nobody changes once raised, so they can be shared, also between two installed
 * copies of a package.
 */
export interface Fault {
  readonly input: unknown;
  readonly marks: readonly Mark[];
  /**
   * The number of issues at or below this value. `Infinity` ends the whole decode, and 0 stands for
   * an async step that has not answered yet.
   */
  readonly count: number;
  /** The values that `secret` got, on the fault of a whole input from which they have been taken out. */
  readonly secrets?: ReadonlySet<unknown>;
  /** What an `optional` or `nullable` around the decoder would have accepted instead. */
  readonly or?: readonly (null | undefined)[];
}

/** Something wrong with a value: an issue of its own, or a fault in one of its children. */
export type Mark = OwnMark | ChildMark;

/** A fault in the child at `key`. */
export interface ChildMark {
  readonly key: Key;
  readonly fault: Fault;
  readonly problem?: undefined;
}

/** An issue of the value itself or, with `key`, of one of its keys. */
export interface OwnMark {
  readonly problem: Problem;
  readonly key?: Key;
  readonly fault?: undefined;
  /** What to say instead of a message that may quote the input, where values are hidden. */
  readonly redacted?: string | undefined;
  /** What the code that wrote the message had at hand, and may have quoted. */
  readonly about?: unknown;
  /** Set on an exception's message, which may quote any part of a value, in any form. */
  readonly isThrown?: boolean | undefined;
  /** What was acceptable here, as it was defined: constants, tags, type names or keys. */
  readonly known?: readonly unknown[];
  /** Why each branch of a union failed, with paths that start at its value, or why a key did. */
  readonly branches?: readonly PlacedMark[];
  /** Set once `describe`, `withMessages` or `localize` has worded it: the innermost wording wins. */
  readonly isWorded?: boolean;
  /** Which kind of decoder the mark comes from, where the code alone does not tell. */
  readonly origin?: 'oneOf' | 'tag' | 'taggedUnion' | 'multi' | 'tuple';
}

/** An own mark, with the fault that holds it and the full path of its issue. */
export interface PlacedMark {
  readonly mark: OwnMark;
  readonly owner: Fault;
  readonly path: readonly Key[];
}

/** Lists the first `limit` issues in the order in which they were found. */
export function placeMarks(root: Fault, limit: number = MAX_ISSUES): PlacedMark[] {
  const placed: PlacedMark[] = [];
  const path: Key[] = [];
  // A fault can be as deep as the call stack allowed, so this walk keeps a stack of its own.
  const stack: [owner: Fault, next: number][] = [[root, 0]];
  for (let top; placed.length < limit && (top = stack.at(-1));) {
    const [owner] = top;
    const mark = owner.marks[top[1]++];
    if (!mark) {
      path.pop();
      stack.pop();
    } else if (mark.fault) {
      path.push(mark.key);
      stack.push([mark.fault, 0]);
    } else {
      placed.push({ mark, owner, path: path.concat(mark.key ?? []) });
    }
  }
  return placed;
}

/** The longest that a message gets, as data or in a formatter's text. */
export const MAX_TEXT = 2000;

/**
 * The public form of a placed mark. A key stands in the path of every issue below it, so the keys of
 * a path get only `room` characters between them, and a few each after that.
 */
export function issueOf({ mark: { problem }, path }: PlacedMark, room: number = MAX_TEXT): Issue {
  const fit = (key: Key): Key => {
    if (typeof key === 'number') return key;
    const text = clip(key, Math.max(room, 20));
    room -= text.length;
    return text;
  };
  return { path: path.map(fit), ...problem, message: clip(problem.message, MAX_TEXT) };
}

/** A fault with one issue, of the value itself. */
export function faultAt(input: unknown, mark: OwnMark): Fault {
  return { input, marks: [mark], count: 1 };
}

/** The message when there is no other, or when the other cannot be shown. */
export const INVALID = 'Invalid value';

/** The mark of a message that is in a definition, and so holds nothing of the input. */
export function customMark(message: string): OwnMark {
  return { problem: { code: 'custom', message } };
}

/** The mark of a message that may quote the value that it is `about`. */
export function quotingMark(message: string, about: unknown, isThrown?: boolean): OwnMark {
  return { ...customMark(message), redacted: INVALID, about, isThrown };
}

/** The fault of a message that the user's code wrote while it had `value` at hand. */
export function faultAbout(value: unknown, message: string, input: unknown): Fault {
  const quoting = Object(value) === value || message.includes(String(value));
  return faultAt(input, quoting ? quotingMark(message, value) : customMark(message));
}
