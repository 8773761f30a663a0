import { clip, LazyAnnotation, placeMarks } from '@decant/result/internal';
import type { Fault, Key, OwnMark } from '@decant/result/internal';
import { isSecretKey, isSecretText } from './credentials.js';
import { messageOf } from './secrets.js';
import { escaped, MAX_MESSAGE, plural, primitiveText } from './text.js';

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

/** Prints the input of a fault, with carets and a message under each value that is wrong. */
export function echo(root: Fault, sensitive?: boolean, explain: Explain = messageOf): string {
  let text = '';
  /** How many valid values may still be shown. */
  let spare = WHOLE;
  let reported = 0;

  /** Prints `lead` and a value, and under its last line what is wrong with it. */
  function print(
    view: LazyAnnotation,
    indent: string,
    lead: string,
    hidden?: boolean,
    at?: Key,
  ): void {
    const { input, marks } = view.fault;
    const failing = marks.flatMap((mark) => (mark.fault ? mark.key : []));
    hidden ||= isSecretText(input);
    let shown = 0;
    /** The value's last line: all of it, or its closing bracket if children are shown. */
    let last = '<unreadable>';
    try {
      const isArray = view.type === 'array';
      if (isArray || view.type === 'object') {
        const [opening, closing] = isArray ? '[]' : '{}';
        const all = isArray ? (input as Key[]) : Object.keys(input as object);
        const first = all.slice(0, WHOLE + 1);
        const hasOwnIssue = marks.length > failing.length;
        for (const key of new Set([...(isArray ? first.keys() : first), ...failing])) {
          const isWanted =
            failing.includes(key) || spare-- > 0 || (hasOwnIssue && shown < IDENTIFYING);
          if (!isWanted || text.length >= ROOM || indent.length >= 2 * DEPTH) continue;
          // The first child opens the bracket. The last line then has no label.
          if (shown === 0) text += `${lead}${opening}\n`;
          lead = indent;
          const name = /^[\w$]{1,80}$/.test(key as string) ? key : primitiveText(key);
          // An item needs its index only if an earlier item is left out.
          const label = isArray && key === shown ? '' : `${name}: `;
          shown++;
          print(
            view.child(key),
            `${indent}  `,
            `${indent}  ${label}`,
            hidden || isSecretKey(key),
            key,
          );
        }
        const more = all.length > shown ? `... ${all.length - shown} more` : '';
        if (shown && more) text += `${indent}  ${more}\n`;
        last = shown ? (closing as string) : opening + more + closing;
      } else if (hidden && input != null) last = `<hidden ${typeof input}>`;
      else if (input instanceof Date) last = `new Date('${input.toJSON() ?? 'invalid'}')`;
      else last = view.type === 'opaque' ? escaped(view.value as string) : primitiveText(input);
    } catch {
      // A getter or a proxy threw. The messages can still be printed.
    }
    text += `${lead}${last}${indent && ','}\n`;

    const report = (message: string): void => {
      reported++;
      const note = '^'.repeat(last.length) + (message.includes('\n') ? '\n' : ' ') + message;
      text += `${note.replace(/^/gm, ' '.repeat(lead.length))}\n`;
    };
    if (!shown && failing.length) {
      for (const { mark, owner, path } of placeMarks(view.fault, 1)) {
        const isHidden = hidden || path.some(isSecretKey) || isSecretText(owner.input);
        report(`${explain(mark, isHidden, owner)} (${plural(path.length, 'level')} down)`);
      }
    }
    for (const mark of marks) {
      if (mark.problem && (reported === 0 || text.length < ROOM)) {
        report(
          explain(mark, hidden, view.fault) + (typeof at === 'number' ? ` (at index ${at})` : ''),
        );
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
