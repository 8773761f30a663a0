import type { Issue, Key, Problem } from './issue.js';
import { clip } from './values.js';

/** A failure reports this many issues at most, and a container stops decoding when it has them. */
export const MAX_ISSUES = 100;

/**
 * A failure as it is stored: a value, and a mark for each thing that is wrong in it. A fault is never
 * changed after it is raised, so it can be shared, also between two installed copies of a package.
 */
export interface Fault {
  readonly input: unknown;
  readonly marks: readonly Mark[];
  /**
   * The number of issues at or below this value. `Infinity` ends the whole decode. 0 means that an
   * async step has not answered yet.
   */
  readonly count: number;
  /** The values that `secret` got. Only the redacted fault of a whole input has them. */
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

/** Text that a callback computed. It may quote a value that must stay hidden. */
export interface Computed {
  /** The message, and the keys and values of the `params` on further lines. */
  readonly text: string;
  /** The value that the callback got. */
  readonly value: unknown;
  /** True for the message of an exception, which may quote any part of the value, in any form. */
  readonly isThrown?: boolean | undefined;
  /** How many keys lead from `value` down to the issue. Absent if the issue is of `value` itself. */
  readonly depth?: number | undefined;
  /** The hidden pieces of `value` that may be quoted. Marks that share a value search it only once. */
  readonly suspects?: (isHidden: boolean | undefined) => readonly string[];
}

/** An issue of the value itself or, with `key`, of one of its keys. */
export interface OwnMark {
  readonly problem: Problem;
  readonly key?: Key;
  readonly fault?: undefined;
  /** Set if a callback computed the message, or a part of it. */
  readonly computed?: Computed | undefined;
  /** The message to show if the `computed` text quotes a hidden value. The default is `INVALID`. */
  readonly redacted?: string | undefined;
  /** What the decoder accepts here: constants, tags, type names or keys. */
  readonly known?: readonly unknown[];
  /** Why each branch of a union failed, or why a key did. The paths start at the union's value. */
  readonly branches?: readonly PlacedMark[];
  /** Makes the same mark from other `branches`, with a message that repeats theirs. */
  readonly withBranches?: (branches: readonly PlacedMark[]) => OwnMark;
  /** True if `describe`, `withMessages` or `localize` gave the message. The innermost one wins. */
  readonly isWorded?: boolean;
  /** The mark that a table of messages has reworded, and the function that applies that table. */
  readonly wording?: { readonly original: OwnMark; readonly apply: (mark: OwnMark) => OwnMark };
  /** The decimal separator that the user must type, if a reader of text has read the value. */
  readonly decimal?: string | undefined;
  /** The kind of decoder that made the mark, if the code alone does not show it. */
  readonly origin?: 'oneOf' | 'tag' | 'taggedUnion' | 'multi' | 'tuple' | 'fromStandardSchema';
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

/** The maximum length of a message, in an issue or in a formatter's text. */
export const MAX_TEXT = 2000;

/**
 * The public form of a placed mark. A long key would be repeated in the path of every issue below it.
 * So the keys of a path share `room` characters, and each further key gets 20.
 */
export function issueOf({ mark: { problem }, path }: PlacedMark, room: number = MAX_TEXT): Issue {
  const keys = path.map((key) => {
    if (typeof key === 'string') {
      key = clip(key, Math.max(room, 20));
      room -= key.length;
    }
    return key;
  });
  return { path: keys, ...problem, message: clip(problem.message, MAX_TEXT) };
}

/** A fault with one issue, of the value itself. */
export function faultAt(input: unknown, mark: OwnMark): Fault {
  return { input, marks: [mark], count: 1 };
}

/** The message that is used when there is no other, or when the other must not be shown. */
export const INVALID = 'Invalid value';

/** The mark of a fixed message, which holds nothing of the input. */
export function customMark(message: string): OwnMark {
  return { problem: { code: 'custom', message } };
}

/** The mark of a message that was computed from `value`, and so may quote it. */
export function quotingMark(message: string, value: unknown, isThrown?: boolean): OwnMark {
  const text = clip(message, MAX_TEXT);
  return { problem: { code: 'custom', message: text }, computed: { text, value, isThrown } };
}

/** The fault of `input`, for a message that `callback` gave when it was called with `value`. */
export function faultAbout(
  value: unknown,
  message: string,
  input: unknown,
  callback?: unknown,
): Fault {
  // A text that is written out in the source of the callback quotes no input.
  return faultAt(
    input,
    String(callback).includes(message) ? customMark(message) : quotingMark(message, value),
  );
}
