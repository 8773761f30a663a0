import type { Issue, Key, Problem } from './issue.js';

/** A failure reports this many issues at most, and a container stops decoding when it has them. */
export const MAX_ISSUES = 100;

/**
 * A failure as it is stored: a value, and a mark for each thing that is wrong in it. OpenFault are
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
  readonly discreet?: string | undefined;
  /** What was acceptable here, as it was defined: constants, tags, type names or keys. */
  readonly known?: readonly unknown[];
  /** Why each branch of a union failed, with paths that start at the union's value. */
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

/** Where a walk is: at the `next` mark of a fault. */
interface Place {
  readonly owner: Fault;
  next: number;
  readonly above: Place | undefined;
}

/** Lists the first `limit` issues in the order in which they were found. */
export function placeMarks(root: Fault, limit: number = MAX_ISSUES): PlacedMark[] {
  const placed: PlacedMark[] = [];
  const path: Key[] = [];
  // A fault can be as deep as the call stack allowed, so this walk keeps a stack of its own.
  let place: Place | undefined = { owner: root, next: 0, above: undefined };
  while (place && placed.length < limit) {
    const owner: Fault = place.owner;
    const mark: Mark | undefined = owner.marks[place.next++];
    if (!mark) {
      path.pop();
      place = place.above;
    } else if (mark.fault) {
      path.push(mark.key);
      place = { owner: mark.fault, next: 0, above: place };
    } else {
      placed.push({
        mark,
        owner,
        path: mark.key === undefined ? [...path] : [...path, mark.key],
      });
    }
  }
  return placed;
}

/** The public form of a placed mark. */
export function issueOf({ mark, path }: PlacedMark): Issue {
  return { path, ...mark.problem };
}

/** A fault with one issue, of the value itself. */
export function faultAt(input: unknown, mark: OwnMark): Fault {
  return { input, marks: [mark], count: 1 };
}

/** The message when there is no other, or when the other cannot be shown. */
export const INVALID = 'Invalid value';

/** The mark of a message that the user's code gave. With `quoting`, it may hold input values. */
export function customMark(message: string, quoting?: boolean): OwnMark {
  return { problem: { code: 'custom', message }, discreet: quoting ? INVALID : undefined };
}

/** The fault of a message that the user's code wrote while it had `value` at hand. */
export function faultAbout(value: unknown, message: string, input: unknown = value): Fault {
  const quoting = Object(value) === value || message.includes(String(value));
  return faultAt(input, customMark(message, quoting));
}
