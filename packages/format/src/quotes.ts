import { isPlainObject, MAX_TEXT, type Key } from '@decant/result/internal';
import { isSecretKey, isSecretText } from './credentials.js';

/** A message quotes a value if it has this many characters of it in a row, or all of a shorter value. */
const QUOTED = 6;

/** Limits the memory that `quotationTestOf` takes. */
const MAX_PIECES = 1_000_000;

/** The children of an object, an array or a collection such as a `Map`. Other values have none. */
function entriesOf(value: unknown): Iterable<[Key, unknown]> | undefined {
  return isPlainObject(value) || Array.isArray(value)
    ? Object.entries(value)
    : (value as Partial<Map<Key, unknown>> | undefined)?.entries?.();
}

/**
 * The hidden parts of a value, as a message would have them. A part is hidden if its parent is, or if
 * it or its key looks like a credential. With `isHidden`, all parts are hidden.
 */
export function hiddenTextsIn(root: unknown, isHidden: boolean | undefined): string[] {
  const texts: string[] = [];
  const parts = new Map([[root, isHidden]]);
  for (const [part, hidden] of parts) {
    const entries = entriesOf(part);
    if (entries) {
      for (const [key, child] of entries)
        parts.set(child, parts.get(child) || hidden || isSecretKey(key));
    } else if (part && (hidden || isSecretText(String(part as string))))
      texts.push(String(part as string));
  }
  return texts;
}

/** All that is in a value, at any depth. */
export function partsOf(root: unknown): Set<unknown> {
  const parts = new Set([root]);
  for (const part of parts) for (const [, child] of entriesOf(part) ?? []) parts.add(child);
  return parts;
}

/**
 * The pieces of a message that could be a quotation. A piece is a run of 1 to 6 words, cut to its last 6
 * characters. So it ends where a word ends, and `Passwords must match` does not quote `password`.
 */
function piecesOf(message: string): string[] {
  // A digit or a sign counts as a word.
  const words = message.toLowerCase().match(/\p{Ll}+|./gsu) ?? [];
  return words.flatMap((_, start) =>
    [1, 2, 3, 4, 5, 6].map((count) =>
      words
        .slice(start, start + count)
        .join('')
        .slice(-QUOTED),
    ),
  );
}

/** The pieces of `texts` that a message quotes, each of them once. */
export function quotedIn(message: string, texts: readonly string[]): string[] {
  const pieces = new Set(piecesOf(message));
  const quoted: string[] = [];
  for (const text of texts) {
    for (let at = 0; at === 0 || at + QUOTED <= text.length; at++) {
      const piece = text.slice(at, at + QUOTED).toLowerCase();
      if (pieces.delete(piece)) quoted.push(piece);
    }
  }
  return quoted;
}

/**
 * Makes the test for whether a message quotes one of `texts`, for messages that are not known yet. It
 * lists the pieces of `texts` once. If there is too much to search, the answer is yes.
 */
export function quotationTestOf(texts: readonly string[]): (message: string) => boolean {
  const pieces = new Set<string>();
  for (const text of texts) {
    for (let at = 0; at === 0 || at + QUOTED <= text.length; at++) {
      if (pieces.add(text.slice(at, at + QUOTED).toLowerCase()).size > MAX_PIECES)
        return () => true;
    }
  }
  return (message) =>
    message.length > MAX_TEXT || piecesOf(message).some((piece) => pieces.has(piece));
}
