import type { Key } from '@decant/result/internal';

/** The gaps between words: in `snake_case`, in `camelCase` and in `HTTPHeader`. */
const GAP = /[\W_]+|(?<=[a-z\d])(?=[A-Z])|\B(?=[A-Z][a-z])/g;

/** The words of a credential's name. Most may follow another without a gap, as in `PGPASSWORD`. */
const SECRET =
  /pass(w|ph|cod)|auth( header|$)|(pwd|secret|credential|cookie|jwt|authori.ation|session ?id|pass|token|\b(pat|pw|otp|cv[cv]|sig(nature)?)|(api|access|private|secret|\w )key)s?(?![a-z])/i;

/** Phrases that contain one of those words, but are not credentials. */
const HARMLESS =
  /(by|com)pass|\b\w+ (count|type)\b|(max|put|prompt|completion|total) tokens|(sort|primary|foreign|partition|cache|public|idempotency) key/gi;

/** True if a key looks like the name of a credential. Everything under it is hidden. */
export function isSecretKey(key: Key): boolean {
  return SECRET.test(String(key).replace(GAP, ' ').replace(HARMLESS, ''));
}

/**
 * Text that has the form of a credential:
 *
 * - a URL with a user name that is long enough to be a token;
 * - a URL with a password, which the port in `http://host:3000/@name` is not;
 * - a password before a host, without a scheme, as in `user:password@tcp(host)`;
 * - a bearer token or a PEM block.
 */
const CREDENTIAL =
  /:\/\/([^\s/?@]{5,}|[^\s/:]*:([^\s/]*|(?!(?<=http\S{0,255})\d+\/)\S{0,255}))@|:[^\s/:]+@[\w.-]+[:/(]|\b[Bb]earer \S|-----BEGIN /;

/**
 * Captures the name in `name=value` or `name: value`, unless the colon is in a sentence. The pattern
 * finds the `=` or `:` first and then looks back, which keeps the search linear.
 */
const PAIR = /([=:]|%3D)(?<!\w \w+:)(?<=([\w.-]+)[\]\\"'\s]*\1)/g;

/** True if a value is text with a credential in it. Such text is hidden under any key. */
export function isSecretText(value: unknown): boolean {
  return (
    typeof value === 'string' &&
    (CREDENTIAL.test(value) ||
      [...value.matchAll(PAIR)].some(([, , name]) => isSecretKey(name as string)))
  );
}
