import { clip, isPlainObject, MAX_TEXT } from '@decant/result/internal';
import type { Key, OwnMark, PlacedMark } from '@decant/result/internal';
import { printable } from './text.js';

/** The options that every formatter takes. */
export interface FormatOptions {
  /**
   * Hides every value of the input. Without it, only those are hidden that are declared `secret` or
   * look like credentials. With a value goes a callback's message that may quote it. Keys are shown.
   */
  readonly sensitive?: boolean | undefined;
}

/** Where a word ends in `camelCase` and in `HTTPHeader`. */
const WORD_END = /[a-z\d](?=[A-Z])|[A-Z](?=[A-Z][a-z])/g;

/**
 * The words of a credential's name. They may follow another without a gap, as in `PGPASSWORD`. A token
 * is one unless it is counted, and a key if a word before it says of what, unless that is of data.
 */
const SECRET_WORD =
  /pass(w|ph|c)|auth$|(pwd|secret|credential|cookie|jwt|authori[sz]ation|session.?id|(?<!by|com)pass|(?<![a-z])pat|(?<!(max|put|prompt|completion|total).)token|(api|access|private|secret|\w[\W_])(?<!(sort|primary|foreign|partition|cache|public|idempotency).)key)s?(?![a-z]|.(count|type))/i;

/** Tells whether everything under this key is hidden by default. */
export function isSecretKey(key: Key): boolean {
  return SECRET_WORD.test(String(key).replace(WORD_END, '$& '));
}

/** A URL's password, or a name without one that is long enough to be a token. A port is no password. */
const USER_INFO = /:\/\/([^\s/@]{5,}|[^\s/:]*:([^\s/]*|(?!\d+\/)\S{0,99}))@/;

/** The name of a `name=value` or a `"name": value`. Looking back from the sign keeps the search linear. */
const PAIR = /(?:[=:]|%3D)(?<=([\w.-]+)(?:[\]\s]*=|%3D|\\*["']\s*:))/g;

/** Tells whether a value is text that is hidden under any key, for a credential in it. */
export function isSecretText(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  return (
    USER_INFO.test(value) ||
    [...value.matchAll(PAIR)].some(([, name]) => isSecretKey(name as string))
  );
}

/** All that is in a value, at any depth, and whether each is hidden by its key. */
export function partsOf(root: unknown): Map<unknown, boolean> {
  const parts = new Map([[root, false]]);
  for (const [part, hidden] of parts) {
    if (!isPlainObject(part) && !Array.isArray(part)) continue;
    for (const [key, child] of Object.entries(part))
      parts.set(child, parts.get(child) || hidden || isSecretKey(key));
  }
  return parts;
}

/** Tells whether a message has the start of a value. */
export function quotes(message: string, value: unknown): boolean {
  return !!value && Object(value) !== value && message.includes(String(value).slice(0, 4));
}

/** Tells whether a callback's message may give away a hidden value among those that it had. */
export function givesAway({ problem, about, isThrown }: OwnMark): boolean {
  try {
    return [...partsOf(about)].some(
      ([part, hidden]) =>
        (hidden || isSecretText(part)) && (isThrown || quotes(problem.message, part)),
    );
  } catch {
    // A getter threw, so there is no telling.
    return true;
  }
}

/** Tells whether the value of a placed mark is hidden. */
export function isHidden({ path, owner }: PlacedMark, options?: FormatOptions): boolean {
  return options?.sensitive || path.some(isSecretKey) || isSecretText(owner.input);
}

/** A mark's message, fit to print: bounded, escaped, and free of what is hidden. */
export function messageOf(mark: OwnMark, hidden: boolean | undefined): string {
  return clip(
    printable(((hidden || givesAway(mark)) && mark.discreet) || mark.problem.message),
    MAX_TEXT,
  );
}
