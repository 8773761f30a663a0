import { LazyAnnotation, placeMarks } from '@decant/result/internal';
import type { Fault, Key, OwnMark } from '@decant/result/internal';
import { isHidden, isSecretKey, isSecretText, messageOf } from './secrets.js';
import { clip, MAX_MESSAGE, plural, primitiveText, stringLiteral } from './text.js';

/** An input with at most this many valid values is echoed whole. */
const WHOLE = 50;
/** Children are left out below this depth. */
const DEPTH = 24;
/** Nothing new is begun past this length, which leaves room to close what is open. */
const ROOM = 7000;

/** Gives the text of a mark that is on `owner`. */
export type Explain = (mark: OwnMark, hidden: boolean | undefined, owner: Fault) => string;

/** Prints the input of a fault, with carets and a message under each value that is wrong. */
export function echo(root: Fault, sensitive?: boolean, explain: Explain = messageOf): string {
  let text = '';
  let spare = WHOLE;
  let reported = 0;
  // Listing a million keys takes long enough not to do it for both passes.
  const keysOf = new Map<unknown, Key[]>();

  function print(
    view: LazyAnnotation,
    indent: string,
    label: string,
    hidden?: boolean,
    at?: Key,
  ): void {
    const { fault } = view;
    const { input, marks } = fault;
    hidden ||= isSecretText(input);
    const failing = marks.flatMap((mark) => (mark.fault ? mark.key : []));
    let last = '<unreadable>';
    let lead = indent + label;
    let shown = 0;
    try {
      const { type, value } = view;
      const isArray = type === 'array';
      if (isArray || type === 'object') {
        const all =
          keysOf.get(input) ?? (isArray ? (input as Key[]) : Object.keys(input as object));
        keysOf.set(input, all);
        const first = all.slice(0, WHOLE + 1);
        for (const key of new Set([...(isArray ? first.keys() : first), ...failing])) {
          // A few keys say which object it is that lacks a key or fails a check.
          const isWanted =
            failing.includes(key) || spare-- > 0 || (shown < 5 && marks.length > failing.length);
          if (isWanted && text.length < ROOM && indent.length < 2 * DEPTH) {
            const child = view.child(key);
            const isNamed = !isArray || key !== shown;
            if (!shown++) text += `${lead}${isArray ? '[' : '{'}\n`;
            const name = /^[\w$]{1,80}$/.test(key as string) ? key : stringLiteral(key as string);
            print(
              child,
              `${indent}  `,
              isNamed ? `${name}: ` : '',
              hidden || isSecretKey(key),
              key,
            );
          }
        }
        const more = all.length > shown ? `... ${all.length - shown} more` : '';
        if (shown) {
          if (more) text += `${indent}  ${more}\n`;
          lead = indent;
          last = isArray ? ']' : '}';
        } else last = isArray ? `[${more}]` : `{${more}}`;
      } else if (hidden && input != null) last = `<hidden ${typeof input}>`;
      else if (value instanceof Date) last = `new Date('${value.toJSON() ?? 'invalid'}')`;
      else
        last =
          type === 'opaque' ? stringLiteral(value as string).slice(1, -1) : primitiveText(value);
    } catch {
      // A getter or a proxy threw. What is wrong with the value can still be said.
    }
    text += `${lead}${last}${indent && ','}\n`;

    const margin = ' '.repeat(lead.length);
    const note = (message: string): void => {
      reported++;
      const carets = '^'.repeat(last.length) + (message.includes('\n') ? '\n' : ' ');
      text += `${margin}${(carets + message).replaceAll('\n', `\n${margin}`)}\n`;
    };
    if (failing.length && !shown) {
      for (const found of placeMarks(fault, 1)) {
        const message = explain(found.mark, hidden || isHidden(found), found.owner);
        note(`${message} (${plural(found.path.length, 'level')} down)`);
      }
    }
    for (const mark of marks) {
      if (mark.problem && (!reported || text.length < ROOM)) {
        note(explain(mark, hidden, fault) + (typeof at === 'number' ? ` (at index ${at})` : ''));
      }
    }
  }

  print(new LazyAnnotation(root), '', '', sensitive);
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
