import type { ParseError, Span, Stop, Visitor } from './source.js';
import { commonMistakeIn, errorInString, isLiteral, tokenAt, whyNotAValue } from './tokens.js';

/** The point at which a scan stopped, and the syntax error there. */
interface ScanStop<State> extends Stop<State> {
  readonly error: ParseError;
}

type Expected = 'value' | 'key' | 'colon' | 'separator';

/** Explains why `word` cannot follow `previous`. `closer` ends the container that they are in. */
function reasonFor(word: string, previous: string, expected: Expected, closer?: string): string {
  if (word === '') return previous ? 'The text ends too early' : 'The text is empty';
  if (previous === ',' && word === closer) return 'Trailing commas are not allowed';
  const mistake = word.startsWith('"') ? undefined : commonMistakeIn(word);
  if (mistake) return mistake;
  switch (expected) {
    case 'value':
      return whyNotAValue(word);
    case 'key':
      return 'Expected a key in double quotes';
    case 'colon':
      return "Expected ':' after the key";
    case 'separator':
      return closer ? `Expected ',' or '${closer}'` : 'More text follows the value';
  }
}

/**
 * Visits the values of a JSON text up to its first syntax error. It builds no tree and does not
 * recurse, because the text is untrusted and may be huge or deep.
 */
export function scan<State>(text: string, visitor: Visitor<State>): ScanStop<State> | undefined {
  // For each open container: its state, where it starts, and how many items it has had.
  const states: State[] = [];
  const starts: number[] = [];
  const counts: number[] = [];
  let state = visitor.root;
  let expected: Expected = 'value';
  let previous: Span = { start: 0, end: 0 };

  for (let token: Span; ; previous = token) {
    token = tokenAt(text, previous.end);
    const char = text[token.start];
    const top = starts.length - 1;
    const closer = top < 0 ? undefined : text[starts[top] as number] === '[' ? ']' : '}';

    if (char === closer && (expected === 'separator' || previous.start === starts[top])) {
      if (!closer) return undefined;
      counts.pop();
      state = states.pop() as State;
      const span = { start: starts.pop() as number, end: token.end };
      visitor.leave?.(state, span);
      expected = 'separator';
      continue;
    }
    if (expected === 'separator' && char === ',' && closer) {
      expected = closer === ']' ? 'value' : 'key';
      continue;
    }
    if (expected === 'colon' && char === ':') {
      const key = JSON.parse(text.slice(previous.start, previous.end)) as string;
      state = visitor.enter(states[top] as State, key, previous);
      expected = 'value';
      continue;
    }
    if (expected === 'value' && closer === ']') {
      state = visitor.enter(states[top] as State, (counts[top] as number)++);
    }
    if (expected === 'value' && (char === '[' || char === '{')) {
      states.push(state);
      starts.push(token.start);
      counts.push(0);
      expected = char === '[' ? 'value' : 'key';
      continue;
    }

    const word = text.slice(token.start, token.end);
    if (char === '"' && (expected === 'key' || expected === 'value')) {
      const error = errorInString(text, token);
      if (error) return { error, offset: previous.start, state };
    } else if (expected !== 'value' || !isLiteral(word)) {
      const before = text.slice(previous.start, previous.end);
      // Point at the comma to remove, or at the last token of a text that ends too early.
      const span = word === '' || (before === ',' && word === closer) ? previous : token;
      const error = { ...span, reason: reasonFor(word, before, expected, closer) };
      // The previous token may have been meant as something else, such as a key.
      return { error, offset: previous.start, state };
    }
    if (expected === 'value') {
      visitor.scalar?.(state, token, JSON.parse(word));
      visitor.leave?.(state, token);
    }
    expected = expected === 'key' ? 'colon' : 'separator';
  }
}

/** The first syntax error of a JSON text, if it has one. */
export function syntaxErrorIn(text: string): ParseError | undefined {
  const error = scan(text, { root: undefined, enter() {} })?.error;
  if (!error || !text.slice(0, 4).includes('\0')) return error;
  const reason = 'Null characters, as in UTF-32 or in UTF-16 that was read as UTF-8';
  return { ...error, reason };
}
