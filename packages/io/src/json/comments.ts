import type { ParseError, Span } from '../source/source.js';
import { tokenAt } from '../source/tokens.js';

/** JSON with comments, as plain JSON. */
export interface Stripped {
  /** The text with spaces in place of comments and trailing commas, so that all offsets stay. */
  readonly json: string;
  /** Each comment, without the characters that start and end it. */
  readonly comments: readonly Span[];
  readonly error?: ParseError | undefined;
}

/** The offset after the comment at `start`, or -1 if the comment is not closed. */
function endOfComment(text: string, start: number): number {
  if (text[start + 1] === '*') {
    const close = text.indexOf('*/', start + 2);
    return close < 0 ? -1 : close + 2;
  }
  const restOfLine = /[^\n\r]*/y;
  restOfLine.lastIndex = start;
  restOfLine.test(text);
  return restOfLine.lastIndex;
}

function withSpaces(text: string, spans: Span[]): string {
  let result = '';
  for (const { start, end } of spans.sort((a, b) => a.start - b.start)) {
    result += text.slice(result.length, start) + ' '.repeat(end - start);
  }
  return result + text.slice(result.length);
}

/** Removes the comments and the trailing commas from a text. */
export function stripComments(text: string): Stripped {
  const removed: Span[] = [];
  const comments: Span[] = [];
  let error: ParseError | undefined;
  let isAfterValue = false;
  /** The last token, if it is a comma after a value. */
  let comma: Span | undefined;
  for (let at = 0, token; (token = tokenAt(text, at)).start < text.length;) {
    const { start } = token;
    const char = text[start] as string;
    if (text.startsWith('//', start) || text.startsWith('/*', start)) {
      at = endOfComment(text, start);
      if (at < 0) {
        error = { start, end: start + 2, reason: 'The comment is not closed' };
        break;
      }
      removed.push({ start, end: at });
      comments.push({ start: start + 2, end: text[start + 1] === '*' ? at - 2 : at });
      continue;
    }
    if (char === '#') {
      error = { ...token, reason: 'A comment must start with // or /*' };
      break;
    }
    if (comma && (char === ']' || char === '}')) removed.push(comma);
    comma = char === ',' && isAfterValue ? token : undefined;
    isAfterValue = !'[{,:'.includes(char);
    at = token.end;
  }
  return { json: withSpaces(text, removed), comments, error };
}
