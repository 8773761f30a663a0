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

/** The gaps between words: in `snake_case`, in `camelCase` and in `HTTPHeader`. */
const GAP = /[\W_]+|(?<=[a-z\d])(?=[A-Z])|\B(?=[A-Z][a-z])/g;

/** The words of a credential's name. Most may follow another without a gap, as in `PGPASSWORD`. */
const SECRET =
  /pass(w|ph|cod)|auth( header|$)|(pwd|secret|credential|cookie|jwt|authori.ation|session ?id|pass|token|\b(pat|pw|otp)|(api|access|private|secret|\w )key)s?(?![a-z])/i;

/** The phrases in which such a word means something else. */
const HARMLESS =
  /(by|com)pass|\b\w+ (count|type)\b|(max|put|prompt|completion|total) tokens|(sort|primary|foreign|partition|cache|public|idempotency) key/gi;

/** Tells whether everything under this key is hidden by default. */
export function isSecretKey(key: Key): boolean {
  return SECRET.test(String(key).replace(GAP, ' ').replace(HARMLESS, ''));
}

/**
 * A URL's password, or a name without one that is long enough to be a token, but not the port of a web
 * address. Or a password before a host where there is no scheme, as in `user:password@tcp(host)`.
 */
const USER_INFO =
  /:\/\/([^\s/?@]{5,}|[^\s/:]*:([^\s/]*|(?!(?<=http\S{0,255})\d+\/)\S{0,255}))@|:[^\s/:]+@[\w.-]+[:/(]/;

/**
 * The name of a `name=value` or a `name: value`, but not a colon in a sentence. Looking back from the
 * sign keeps the search linear.
 */
const PAIR = /([=:]|%3D)(?<!\w \w+:)(?<=([\w.-]+)[\]\\"'\s]*\1)/g;

/** Tells whether a value is text that is hidden under any key, for a credential in it. */
export function isSecretText(value: unknown): boolean {
  if (typeof value !== 'string') return false;
  return (
    USER_INFO.test(value) ||
    [...value.matchAll(PAIR)].some(([, , name]) => isSecretKey(name as string))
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
  return (
    !!value && Object(value) !== value && message.includes(String(value as string).slice(0, 4))
  );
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

/** Tells whether the value of a placed mark looks like a credential. */
export function looksSecret({ path, owner }: PlacedMark): boolean {
  return path.some(isSecretKey) || isSecretText(owner.input);
}

/** Tells whether the value of a placed mark is hidden. */
export function isHidden(placed: PlacedMark, options?: FormatOptions): boolean {
  return options?.sensitive || looksSecret(placed);
}

/** A mark's message, fit to print: bounded, escaped, and free of what is hidden. */
export function messageOf(mark: OwnMark, hidden: boolean | undefined): string {
  return clip(
    printable(((hidden || givesAway(mark)) && mark.redacted) || mark.problem.message),
    MAX_TEXT,
  );
}
