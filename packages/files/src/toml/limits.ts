import type { Span } from '@decant/io/internal';
import { DocumentError, MAX_DEPTH, spanAt, tooDeep } from '../tree/errors.js';

/** A text of this many characters cannot fill the memory, however it nests. */
const SHORT_TEXT = 50_000;

/** The parser passes all characters of a token to one call, so a longer token may fill the stack. */
const MAX_TOKEN = 50_000;

/** The error for a key or a number that is longer than the parser can read. */
export function tooLong(offset: number): DocumentError {
  const reason = `A key or a number is longer than ${MAX_TOKEN} characters`;
  return new DocumentError(spanAt(offset), reason, {
    code: 'too_big',
    max: MAX_TOKEN,
    unit: 'char',
  });
}

function assertShort(text: string, start: number, end: number): void {
  if (end - start <= MAX_TOKEN) return;
  const between = text.slice(start, end);
  if (between.trim().length > MAX_TOKEN) throw tooLong(start + between.search(/\S/));
}

/** What starts a string, a comment or a level, and what ends a level or a key. */
const SYMBOL = /"""|'''|["'#[\]{}.,=\n]/g;

/** For the start of each string or comment: its end, or else an escape inside it. */
const END: Readonly<Record<string, RegExp>> = {
  '"': /\\.|"/gs,
  '"""': /\\.|"{3,5}/gs,
  "'": /'/g,
  "'''": /'{3,5}/g,
  '#': /\n/g,
};

/** The offset after a string or a comment whose content starts at `from`. */
function skip(end: RegExp, text: string, from: number): number {
  end.lastIndex = from;
  for (let match; (match = end.exec(text));) if (!match[0].startsWith('\\')) return end.lastIndex;
  return text.length;
}

/**
 * Returns the strings that are too long for the parser, with their quotes. It throws if a number is too
 * long, or if brackets or the dots of a key nest too deeply. The parser has no limit of its own, and would
 * fill the memory first. This count of levels may be too low; `rootOf` has the exact one.
 */
export function checkLimits(text: string): Span[] {
  const long: Span[] = [];
  if (text.length < SHORT_TEXT) return long;
  let [brackets, dots, last] = [0, 0, 0];
  SYMBOL.lastIndex = 0;
  for (let match; (match = SYMBOL.exec(text));) {
    const [symbol] = match;
    assertShort(text, last, match.index);
    const end = END[symbol];
    if (end) SYMBOL.lastIndex = skip(end, text, SYMBOL.lastIndex);
    else {
      brackets += Number('[{'.includes(symbol)) - Number(']}'.includes(symbol));
      dots = symbol === '.' ? dots + 1 : 0;
      if (Math.max(brackets, dots) > MAX_DEPTH) throw tooDeep(spanAt(match.index));
    }
    last = SYMBOL.lastIndex;
    if (symbol !== '#' && last - match.index > MAX_TOKEN)
      long.push({ start: match.index, end: last });
  }
  assertShort(text, last, text.length);
  return long;
}
