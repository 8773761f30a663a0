import { MAX_DEPTH, spanAt, tooDeep } from '../tree/errors.js';

/** A text of this many characters cannot fill the memory, however it nests. */
const SHORT_TEXT = 100_000;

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
 * Throws if brackets or the dots of a key nest too deeply. The parser has no limit of its own, and would
 * fill the memory first. This count may be too low; `rootOf` has the exact one.
 */
export function assertDepth(text: string): void {
  if (text.length < SHORT_TEXT) return;
  let [brackets, dots] = [0, 0];
  SYMBOL.lastIndex = 0;
  for (let match; (match = SYMBOL.exec(text));) {
    const [symbol] = match;
    const end = END[symbol];
    if (end) SYMBOL.lastIndex = skip(end, text, SYMBOL.lastIndex);
    else {
      brackets += Number('[{'.includes(symbol)) - Number(']}'.includes(symbol));
      dots = symbol === '.' ? dots + 1 : 0;
      if (Math.max(brackets, dots) > MAX_DEPTH) throw tooDeep(spanAt(match.index));
    }
  }
}
