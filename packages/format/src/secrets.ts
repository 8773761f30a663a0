import type { Key, OwnMark, PlacedMark } from '@decant/result/internal';
import { clip, MAX_MESSAGE, printable } from './text.js';

/** The options that every formatter takes. */
export interface FormatOptions {
  /**
   * Hides every value of the input. Without it, only values under keys that look like credentials
   * are hidden, and URLs and JSON texts that hold one. With a value go the message of an exception about it, and a message from `define`,
   * `chain` or `reject` that contains it or is about an object. Keys are still shown.
   */
  readonly sensitive?: boolean | undefined;
}

/** Tells whether everything under this key is hidden by default. */
export function isSecretKey(key: Key): boolean {
  return /pass(w|ph|c|$)|pwd|secret|token|auth(ori[sz]a|$)|(api|access|private).?key|_key$|jwt|session.?id|cookie|credential/i.test(
    key as string,
  );
}

/** Tells whether a value is text that is hidden under any key: a URL or JSON with a credential. */
export function isSecretText(value: unknown): boolean {
  // No message has room for more of it than this.
  const text = typeof value === 'string' ? value.slice(0, MAX_MESSAGE) : '';
  return (
    /:\/\/[^\s/:]*:[^\s/]*@/.test(text) || !!text.match(/"[\w-]+(?="\s*:)/g)?.some(isSecretKey)
  );
}

/** Tells whether the value of a placed mark is hidden. */
export function isHidden({ path, owner }: PlacedMark, options?: FormatOptions): boolean {
  return options?.sensitive || path.some(isSecretKey) || isSecretText(owner.input);
}

/** A mark's message, fit to print: bounded, escaped, and with `hidden` free of the input. */
export function messageOf(mark: OwnMark, hidden: boolean | undefined): string {
  return clip(printable((hidden && mark.discreet) || mark.problem.message), 2000);
}
