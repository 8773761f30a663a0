import { isPlainObject, type Key } from '@decant/result/internal';
import { isSecretKey, isSecretText } from './credentials.js';

/** A message quotes a value if it has this many characters of it in a row, or all of a shorter value. */
const QUOTED = 6;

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
 * Makes the test for whether a message quotes a text. A match must end where a word of the message ends,
 * so `Passwords must match` does not quote `password`.
 */
export function quotedIn(message: string): (text: string) => boolean {
  // A digit or a sign counts as a word. A piece is a run of 1 to 6 words, cut to its last 6 characters.
  const words = message.toLowerCase().match(/\p{Ll}+|./gsu) ?? [];
  const pieces = new Set(
    words.flatMap((_, start) =>
      [1, 2, 3, 4, 5, 6].map((count) =>
        words
          .slice(start, start + count)
          .join('')
          .slice(-QUOTED),
      ),
    ),
  );
  return (text) => {
    for (let at = 0; at === 0 || at + QUOTED <= text.length; at++) {
      if (pieces.has(text.slice(at, at + QUOTED).toLowerCase())) return true;
    }
    return false;
  };
}
