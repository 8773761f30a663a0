/** A stretch of a text, from `start` up to but not including `end`. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** A place where a text stops being JSON. The reason never quotes the text. */
export interface Slip extends Span {
  readonly reason: string;
}

const SPACE = /[ \t\n\r]*/y;
const WORD = /[^ \t\n\r{}[\],:"]+/y;
const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Where a match of a sticky pattern at `start` ends, or `start` if there is none. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** A loop, since a pattern for a whole string would fill the stack on a long one. */
function endOfString(text: string, start: number): number {
  let at = start + 1;
  for (let isEscaped = false; at < text.length; at++) {
    const char = text[at];
    if (char === '\n' || char === '\r') break;
    if (char === '"' && !isEscaped) return at + 1;
    isEscaped = char === '\\' && !isEscaped;
  }
  return at;
}

/**
 * The next token of any text: a punctuation mark, a string up to its closing quote or the line's
 * end, or a word of whatever else. At the end of the text it is empty.
 */
export function tokenAt(text: string, from: number): Span {
  const start = endOf(SPACE, text, from);
  if (start >= text.length) return { start, end: start };
  if (text[start] === '"') return { start, end: endOfString(text, start) };
  return { start, end: Math.max(endOf(WORD, text, start), start + 1) };
}

/** What is wrong with a token that starts with a double quote, if anything. */
export function slipInString(text: string, { start, end }: Span): Slip | undefined {
  for (let at = start + 1; at < end; at++) {
    const char = text[at] as string;
    if (char === '"') return undefined;
    if (char < ' ') {
      const reason = 'A tab or other control character in a string must be escaped';
      return { start: at, end: at + 1, reason };
    }
    if (char === '\\' && at + 1 < end) {
      if (endOf(ESCAPE, text, at) === at) {
        return { start: at, end: at + 1, reason: 'Unknown escape; write a backslash as \\\\' };
      }
      at++;
    }
  }
  return { start, end, reason: 'A string must be closed on the line where it starts' };
}

/** Tells whether a word is a number, `true`, `false` or `null`. */
export function isLiteral(word: string): boolean {
  return LITERAL.test(word);
}

/** Names a habit from other languages and editors that is wrong wherever it stands. */
export function habitIn(word: string): string | undefined {
  if (/^(?:\/[/*]|#)/.test(word)) return 'Comments are not allowed';
  if (word.startsWith('```')) return 'Remove the Markdown code fence';
  if (word.startsWith("'")) return 'Strings and keys need double quotes, not single quotes';
  if (/^[\u2018-\u201f]/.test(word)) return 'Strings and keys need straight double quotes';
  if (/[\s\p{Cf}]/u.test(word)) return 'Invisible character, such as a no-break space';
  return undefined;
}

/** Says why a token is no value. */
export function whyNoValue(word: string): string {
  if (/^[+-]?(?:NaN|Infinity|undefined)$/.test(word)) {
    return 'NaN, Infinity and undefined are not allowed';
  }
  if (/^(?:true|false|null|none)$/i.test(word)) return 'Write true, false or null, in lower case';
  if (/^-?0\d+$/.test(word)) return 'A number must not have a leading zero';
  if (/^[-+.\d]/.test(word)) return 'Malformed number';
  if (word.startsWith('<')) return 'Expected a value, but this looks like HTML or XML';
  return /^\p{L}/u.test(word) ? 'Expected a value; text needs double quotes' : 'Expected a value';
}
