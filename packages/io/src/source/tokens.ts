import type { ParseError, Span } from './source.js';

const SPACE = /[ \t\n\r]*/y;
/** A word ends before a comment, as in `1// one`. */
const WORD = /[^ \t\n\r{}[\],:"]+?(?=[ \t\n\r{}[\],:"]|\/[/*]|$)/y;
const LITERAL = /^(?:true|false|null|-?(?:0|[1-9]\d*)(?:\.\d+)?(?:[eE][+-]?\d+)?)$/;
const ESCAPE = /\\(?:["\\/bfnrt]|u[\da-fA-F]{4})/y;

/** Where a match of a sticky pattern at `start` ends, or `start` if there is none. */
function endOf(pattern: RegExp, text: string, start: number): number {
  pattern.lastIndex = start;
  return pattern.test(text) ? pattern.lastIndex : start;
}

/** Uses a loop, because a pattern for a whole string would fill the stack on a long string. */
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
 * The next token of any text, valid JSON or not: a punctuation mark, a string up to its closing quote
 * or the end of its line, or a word of other characters. At the end of the text the token is empty.
 */
export function tokenAt(text: string, from: number): Span {
  const start = endOf(SPACE, text, from);
  if (start >= text.length) return { start, end: start };
  if (text[start] === '"') return { start, end: endOfString(text, start) };
  return { start, end: Math.max(endOf(WORD, text, start), start + 1) };
}

/** The syntax error in a token that starts with a double quote, if it has one. */
export function errorInString(text: string, { start, end }: Span): ParseError | undefined {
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

/** True if a word is a number, `true`, `false` or `null`. */
export function isLiteral(word: string): boolean {
  return LITERAL.test(word);
}

/** Explains a word that other languages or editors produce, and that is wrong anywhere in JSON. */
export function commonMistakeIn(word: string): string | undefined {
  if (/^(?:\/[/*]|#)/.test(word)) return 'Comments are not allowed';
  if (word.startsWith('```')) return 'Remove the Markdown code fence';
  if (word.startsWith("'")) return 'Strings and keys need double quotes, not single quotes';
  if (/^[\u2018-\u201f]/.test(word)) return 'Strings and keys need straight double quotes';
  if (/[\s\p{Cf}]/u.test(word)) return 'Invisible character, such as a no-break space';
  return undefined;
}

/** Explains why a word is not a value. */
export function whyNotAValue(word: string): string {
  if (/^[+-]?(?:NaN|Infinity|undefined)$/.test(word)) {
    return 'NaN, Infinity and undefined are not allowed';
  }
  if (/^(?:true|false|null|none)$/i.test(word)) return 'Write true, false or null, in lower case';
  if (/^-?0\d+$/.test(word)) return 'A number must not have a leading zero';
  if (/^[-+.\d]/.test(word)) return 'Malformed number';
  if (word.startsWith('<')) return 'Expected a value, but this looks like HTML or XML';
  return /^\p{L}/u.test(word) ? 'Expected a value; text needs double quotes' : 'Expected a value';
}
