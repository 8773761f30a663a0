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
 * All that is in a value, at any depth, and whether each part is hidden. A part is hidden if its parent
 * is, or if its key looks like a credential.
 */
export function partsOf(root: unknown, isHidden?: boolean): Map<unknown, boolean | undefined> {
  const parts = new Map([[root, isHidden]]);
  for (const [part, hidden] of parts) {
    for (const [key, child] of entriesOf(part) ?? [])
      parts.set(child, parts.get(child) || hidden || isSecretKey(key));
  }
  return parts;
}

/** The hidden parts of a value, as a message would have them. With `isHidden`, all parts are hidden. */
export function hiddenTextsIn(root: unknown, isHidden: boolean | undefined): string[] {
  return [...partsOf(root, isHidden)].flatMap(([part, hidden]) =>
    part && !entriesOf(part) && (hidden || isSecretText(String(part as string)))
      ? String(part as string)
      : [],
  );
}

/**
 * Makes the test for whether a message quotes a text. A match must end where a word of the message ends,
 * so `Passwords must match` does not quote `password`.
 */
export function quotedIn(message: string): (text: string) => boolean {
  const pieces = new Set<string>();
  // The runs of 1 to 6 words that end here, each cut to its last 6 characters. A digit or a sign is a word.
  let runs: string[] = [];
  for (const [word] of message.toLowerCase().matchAll(/\p{Ll}+|./gsu)) {
    runs = ['', ...runs].slice(0, QUOTED).map((run) => (run + word).slice(-QUOTED));
    for (const run of runs) pieces.add(run);
  }
  return (text) => {
    for (let at = 0; at === 0 || at + QUOTED <= text.length; at++) {
      if (pieces.has(text.slice(at, at + QUOTED).toLowerCase())) return true;
    }
    return false;
  };
}
