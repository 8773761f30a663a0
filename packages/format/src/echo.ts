import { clip, LazyAnnotation, placeMarks } from '@decant/result/internal';
import type { Fault, Key, OwnMark } from '@decant/result/internal';
import { isSecretKey, isSecretText } from './credentials.js';
import { looksSecret, messageOf } from './secrets.js';
import { MAX_MESSAGE, plural, primitiveText, stringLiteral } from './text.js';

/** An input with at most this many valid values is echoed whole. */
const WHOLE = 50;
/** So many keys say which object it is that lacks a key or fails a check. */
const IDENTIFYING = 5;
/** Children are left out below this depth. */
const DEPTH = 24;
/** Nothing new is begun past this length, which leaves room to close what is open. */
const ROOM = 7000;

/** Gives the text of a mark that is on `owner`. */
export type Explain = (mark: OwnMark, hidden: boolean | undefined, owner: Fault) => string;

/** A value that is not looked into, as text. */
function leafText(
  { type, value, fault: { input } }: LazyAnnotation,
  hidden: boolean | undefined,
): string {
  if (hidden && input != null) return `<hidden ${typeof input}>`;
  if (value instanceof Date) return `new Date('${value.toJSON() ?? 'invalid'}')`;
  return type === 'opaque' ? stringLiteral(value as string).slice(1, -1) : primitiveText(value);
}

function labelOf(key: Key): string {
  return `${/^[\w$]{1,80}$/.test(key as string) ? key : stringLiteral(key as string)}: `;
}

/** A message under the text that it is about, which starts in `column`. */
function underline(column: number, about: string, message: string): string {
  const margin = ' '.repeat(column);
  const note = '^'.repeat(about.length) + (message.includes('\n') ? '\n' : ' ') + message;
  return `${margin}${note.replaceAll('\n', `\n${margin}`)}\n`;
}

/** Prints the input of a fault, with carets and a message under each value that is wrong. */
export function echo(root: Fault, sensitive?: boolean, explain: Explain = messageOf): string {
  let text = '';
  /** How many valid values may still be shown. */
  let spare = WHOLE;
  let reported = 0;

  /**
   * Prints those children of a container that are wanted, after a line that opens it with `lead`. It
   * returns the text that closes the container or, if no child was wanted, that stands for it all.
   */
  function printChildren(
    view: LazyAnnotation,
    indent: string,
    lead: string,
    hidden: boolean | undefined,
  ): string {
    const { input, marks } = view.fault;
    const isArray = Array.isArray(input);
    const [opening, closing] = isArray ? '[]' : '{}';
    const all = isArray ? (input as Key[]) : Object.keys(input as object);
    const first = all.slice(0, WHOLE + 1);
    const failing = marks.flatMap((mark) => (mark.fault ? mark.key : []));
    const hasOwnIssue = marks.length > failing.length;
    let shown = 0;
    for (const key of new Set([...(isArray ? first.keys() : first), ...failing])) {
      const isWanted = failing.includes(key) || spare-- > 0 || (hasOwnIssue && shown < IDENTIFYING);
      if (!isWanted || text.length >= ROOM || indent.length >= 2 * DEPTH) continue;
      if (shown === 0) text += `${lead}${opening}\n`;
      // An item needs its index only if one before it is left out.
      print(
        view.child(key),
        `${indent}  `,
        isArray && key === shown ? '' : labelOf(key),
        hidden || isSecretKey(key),
        key,
      );
      shown++;
    }
    const more = all.length > shown ? `... ${all.length - shown} more` : '';
    if (shown === 0) return opening + more + closing;
    if (more) text += `${indent}  ${more}\n`;
    return closing as string;
  }

  /** Prints a value, and under its last line what is wrong with it. */
  function print(
    view: LazyAnnotation,
    indent: string,
    label: string,
    hidden?: boolean,
    at?: Key,
  ): void {
    const { fault } = view;
    hidden ||= isSecretText(fault.input);
    const before = text.length;
    let last = '<unreadable>';
    try {
      const isContainer = view.type === 'array' || view.type === 'object';
      last = isContainer
        ? printChildren(view, indent, indent + label, hidden)
        : leafText(view, hidden);
    } catch {
      // A getter or a proxy threw. What is wrong with the value can still be said.
    }
    const isOpened = text.length > before;
    const lead = isOpened ? indent : indent + label;
    text += `${lead}${last}${indent && ','}\n`;

    const report = (message: string): void => {
      reported++;
      text += underline(lead.length, last, message);
    };
    if (!isOpened && fault.marks.some((mark) => mark.fault)) {
      for (const placed of placeMarks(fault, 1)) {
        const message = explain(placed.mark, hidden || looksSecret(placed), placed.owner);
        report(`${message} (${plural(placed.path.length, 'level')} down)`);
      }
    }
    for (const mark of fault.marks) {
      if (mark.problem && (reported === 0 || text.length < ROOM)) {
        report(explain(mark, hidden, fault) + (typeof at === 'number' ? ` (at index ${at})` : ''));
      }
    }
  }

  print(new LazyAnnotation(root), '', '', sensitive);
  // The input is too large to show whole, so a second pass shows only the way to each fault.
  if (spare < 0) {
    text = '';
    spare = reported = 0;
    print(new LazyAnnotation(root), '', '', sensitive);
  }
  const rest = placeMarks(root).length - reported;
  return clip(
    text + (rest > 0 ? `... and ${plural(rest, 'more issue')}` : ''),
    MAX_MESSAGE,
  ).trimEnd();
}
