import type { Annotation } from '@decant/result';
import { clip, faultOf, placeMarks, type Key, type PlacedMark } from '@decant/result/internal';
import { isHidden, messageOf, type FormatOptions } from './secrets.js';
import { MAX_MESSAGE, plural, quote } from './text.js';

/** A path as `'a.0.b'`. A long path loses its middle. */
function keypath(path: readonly Key[]): string {
  const name = (key: Key): string => quote(String(key)).slice(1, -1);
  const keys = path.length > 16 ? [...path.slice(0, 8), '..', ...path.slice(-8)] : path;
  return `'${keys.map(name).join('.')}'`;
}

/** One issue as `formatShort` prints it. */
export function shortLine(placed: PlacedMark, options?: FormatOptions): string {
  const { mark } = placed;
  // The message of a missing or unknown key names that key itself.
  const path = mark.key === undefined ? placed.path : placed.path.slice(0, -1);
  const text = messageOf(mark, isHidden(placed, options));
  const message = mark.problem.code === 'union' ? text : text.replaceAll('\n', '\\n');
  if (path.length === 0) return message;
  if (path.length > 1) return `Value at keypath ${keypath(path)}: ${message}`;
  return `Value at ${typeof path[0] === 'number' ? `index ${path[0]}` : `key ${keypath(path)}`}: ${message}`;
}

/** Joins the texts of as many issues as fit in a message, and says how many are left out. */
export function joinIssues<T>(
  issues: readonly T[],
  textOf: (issue: T) => string,
  separator: string,
): string {
  const texts: string[] = [];
  let room = MAX_MESSAGE - 50;
  for (const issue of issues) {
    const text = textOf(issue);
    room -= text.length + separator.length;
    if (room < 0 && texts.length > 0) {
      texts.push(`... and ${plural(issues.length - texts.length, 'more issue')}`);
      break;
    }
    texts.push(text);
  }
  return clip(texts.join(separator), MAX_MESSAGE);
}

/**
 * Gives a line for each issue, with its path and without the input.
 *
 * @example
 * const { error } = object({ age: number }).decode({ age: '33' });
 * if (error) formatShort(error);
 * // Value at key 'age': Must be number
 */
export function formatShort(error: Annotation, options?: FormatOptions): string;
/** The form without options, for `errors.map(formatShort)`. */
export function formatShort(error: Annotation): string;
export function formatShort(error: Annotation, options?: FormatOptions): string {
  return joinIssues(placeMarks(faultOf(error)), (placed) => shortLine(placed, options), '\n');
}
