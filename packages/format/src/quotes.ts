import { isPlainObject, MAX_TEXT, type Key } from '@decant/result/internal';
import { isSecretKey, isSecretText } from './credentials.js';

/** A message quotes a value if it has this many characters of it in a row, or all of a shorter value. */
const QUOTED = 6;

/** Limits the memory that `quotationTestOf` takes. */
const MAX_RUNS = 1_000_000;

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
  const pieces = new Set(
    message
      .toLowerCase()
      .match(/\p{Ll}+|./gsu)
      ?.flatMap((_, start, words) => {
        let run = '';
        return words.slice(start, start + QUOTED).map((word) => (run += word).slice(-QUOTED));
      }),
  );
  return (text) => {
    for (let at = 0; at === 0 || at + QUOTED <= text.length; at++) {
      if (pieces.has(text.slice(at, at + QUOTED).toLowerCase())) return true;
    }
    return false;
  };
}

/** Each run of 6 characters in some texts, and each shorter text as a whole. */
function* runsOf(texts: readonly string[]): Generator<string> {
  for (const text of texts) {
    const last = Math.max(text.length - QUOTED, 0);
    for (let at = 0; at <= last; at++) yield text.slice(at, at + QUOTED).toLowerCase();
  }
}

/** Cuts `texts` down to the pieces that a message quotes. Many texts may share one piece. */
export function quotedPiecesOf(texts: readonly string[], message: string): string[] {
  const isQuoted = quotedIn(message);
  const quoted = new Set<string>();
  for (const run of runsOf(texts)) if (isQuoted(run)) quoted.add(run);
  return [...quoted];
}

/**
 * Makes the test for whether a message quotes one of `texts`, for messages that are not known yet. It
 * reads `texts` once. If there is too much to search, the answer is yes.
 */
export function quotationTestOf(texts: readonly string[]): (message: string) => boolean {
  const runs = new Set<string>();
  for (const run of runsOf(texts)) if (runs.add(run).size > MAX_RUNS) return () => true;
  return (message) => {
    if (message.length > MAX_TEXT) return true;
    const lower = message.toLowerCase();
    const shared: string[] = [];
    for (let start = 0; start < lower.length; start++) {
      for (let end = start + 1; end <= start + QUOTED; end++) {
        const part = lower.slice(start, end);
        if (runs.has(part)) shared.push(part);
      }
    }
    return shared.some(quotedIn(message));
  };
}
