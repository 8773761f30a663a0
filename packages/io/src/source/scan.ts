import type { Key } from '@decant/result/internal';
import { habitIn, isLiteral, slipInString, tokenAt, whyNoValue } from './tokens.js';
import type { Slip, Span } from './tokens.js';

/** Follows a scan, with a state of its own choosing for each value. */
export interface Visitor<State> {
  readonly root: State;
  /** Gives the state of a child. A child of an object comes with the span of its key. */
  enter(parent: State, key: Key, keySpan?: Span): State;
  /** Is told where a value stands, once it has ended. */
  leave(state: State, span: Span): void;
}

/** Where a scan had to stop. */
export interface Stop<State> {
  readonly slip: Slip;
  /** The last token before the slip, which may have been meant as something else. */
  readonly previous: Span;
  /** The state of the value that was being read, or had just ended. */
  readonly state: State;
}

type Expected = 'value' | 'key' | 'colon' | 'separator';

/** Says why `word` cannot follow `previous`. `closer` ends the container that they are in. */
function reasonFor(word: string, previous: string, expected: Expected, closer?: string): string {
  if (word === '') return previous ? 'The text ends too early' : 'The text is empty';
  if (previous === ',' && word === closer) return 'Trailing commas are not allowed';
  const habit = word.startsWith('"') ? undefined : habitIn(word);
  if (habit) return habit;
  switch (expected) {
    case 'value':
      return whyNoValue(word);
    case 'key':
      return 'Expected a key in double quotes';
    case 'colon':
      return "Expected ':' after the key";
    case 'separator':
      return closer ? `Expected ',' or '${closer}'` : 'More text follows the value';
  }
}

/**
 * Goes through JSON text to tell where its values stand, and where it stops being JSON. It builds
 * no tree and does not recurse, since the text is untrusted and may be huge or deep.
 */
export function scan<State>(text: string, visitor: Visitor<State>): Stop<State> | undefined {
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
      visitor.leave(state, { start: starts.pop() as number, end: token.end });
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
      const slip = slipInString(text, token);
      if (slip) return { slip, previous, state };
    } else if (expected !== 'value' || !isLiteral(word)) {
      const before = text.slice(previous.start, previous.end);
      // Point at the comma to remove, or at what the missing rest should have followed.
      const span = word === '' || (before === ',' && word === closer) ? previous : token;
      const slip = { ...span, reason: reasonFor(word, before, expected, closer) };
      return { slip, previous, state };
    }
    if (expected === 'value') visitor.leave(state, token);
    expected = expected === 'key' ? 'colon' : 'separator';
  }
}

/** The first place where a text is not JSON, if there is one. */
export function slipIn(text: string): Slip | undefined {
  const slip = scan(text, { root: undefined, enter() {}, leave() {} })?.slip;
  if (!slip || !text.slice(0, 4).includes('\0')) return slip;
  const reason = 'Null characters, as in UTF-32 or in UTF-16 that was read as UTF-8';
  return { ...slip, reason };
}
