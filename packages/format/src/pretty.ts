import type { Annotation } from '@decant/result';
import { faultOf } from '@decant/result/internal';
import { CYAN, PLAIN, RED } from './colors.js';
import { echo } from './echo.js';
import { suggester } from './hints.js';
import { messageOf, type FormatOptions } from './secrets.js';
import { MAX_MESSAGE } from './text.js';

/** The options of `formatPretty`. */
export interface PrettyOptions extends FormatOptions {
  /** Paints faults red and hints cyan, with the escape codes of a terminal. Off by default. */
  readonly color?: boolean | undefined;
}

/** Marks each line of a multi-line message for `paint`. Input cannot contain it, since `echo` escapes it. */
const CONTINUED = '\0';

function paint(text: string): string {
  let room = MAX_MESSAGE - text.length;
  return text.replace(/^( *)([\^\0].*)/gm, (line, margin: string, note: string) => {
    const painted = margin + RED + note.replace('Did you mean ', `${CYAN}$&`) + PLAIN;
    room -= painted.length - line.length;
    return room < 0 ? line : painted;
  });
}

/**
 * Like `formatInline`, for people at a terminal. It suggests the right key, tag or choice for a typo,
 * and can add colour. A hidden value gets no suggestion. For a missing key, it searches the first 1,000
 * keys of the object.
 *
 * @example
 * const { error } = oneOf(['open', 'closed']).decode('opne');
 * if (error) formatPretty(error);
 * // "opne"
 * // ^^^^^^ Must be one of 'open', 'closed'. Did you mean 'open'?
 */
export function formatPretty(error: Annotation, options?: PrettyOptions): string {
  const suggest = suggester();
  const text = echo(faultOf(error), options?.sensitive, (mark, hidden, owner) => {
    const lines = messageOf(mark, hidden).split('\n');
    const hint = suggest(mark, hidden, owner);
    if (hint) lines.push(hint);
    const isOneLine = lines.length === (hint ? 2 : 1);
    return isOneLine ? lines.join('. ') : lines.map((line) => CONTINUED + line).join('\n');
  });
  return (options?.color ? paint(text) : text).replaceAll(CONTINUED, '');
}
