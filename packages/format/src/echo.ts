import { clip, LazyAnnotation, placeMarks } from '@decant/result/internal';
import type { Fault, Key, OwnMark } from '@decant/result/internal';
import { isSecretKey, isSecretText } from './credentials.js';
import { messageOf } from './secrets.js';
import { MAX_MESSAGE, plural, primitiveText, stringLiteral } from './text.js';

/** An input with at most this many valid values is echoed whole. */
const WHOLE = 50;
/** An object that has an issue of its own shows this many keys, so that the reader can recognise it. */
const IDENTIFYING = 5;
/** Children are left out below this depth. */
const DEPTH = 24;
/** No new value is printed past this length. That leaves room for the closing brackets. */
const ROOM = 7000;

/** Gives the text of a mark that is on `owner`. */
export type Explain = (mark: OwnMark, hidden: boolean | undefined, owner: Fault) => string;

/** The text of a value that is not an array or a plain object. */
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

/** Carets under the text `about`, which starts in `column`, followed by the message. */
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
   * Prints `lead`, an opening bracket and the children that should be shown, and returns the closing
   * bracket. If no child should be shown, it prints nothing and returns a summary such as `[... 3 more]`.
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
      // An item needs its index only if an earlier item is left out.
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
      // A getter or a proxy threw. The messages can still be printed.
    }
    const isOpened = text.length > before;
    const lead = isOpened ? indent : indent + label;
    text += `${lead}${last}${indent && ','}\n`;

    const report = (message: string): void => {
      reported++;
      text += underline(lead.length, last, message);
    };
    if (!isOpened && fault.marks.some((mark) => mark.fault)) {
      for (const { mark, owner, path } of placeMarks(fault, 1)) {
        const isHidden = hidden || path.some(isSecretKey) || isSecretText(owner.input);
        report(`${explain(mark, isHidden, owner)} (${plural(path.length, 'level')} down)`);
      }
    }
    for (const mark of fault.marks) {
      if (mark.problem && (reported === 0 || text.length < ROOM)) {
        report(explain(mark, hidden, fault) + (typeof at === 'number' ? ` (at index ${at})` : ''));
      }
    }
  }

  print(new LazyAnnotation(root), '', '', sensitive);
  // The input is too large to show whole, so a second pass shows only the path to each fault.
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
