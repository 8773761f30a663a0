import { clip, INVALID, MAX_TEXT } from '@decant/result/internal';
import type { Computed, OwnMark, PlacedMark } from '@decant/result/internal';
import { isSecretKey, isSecretText } from './credentials.js';
import { hiddenTextsIn, quotedIn } from './quotes.js';
import { printable } from './text.js';

/** The options that every formatter takes. */
export interface FormatOptions {
  /**
   * Hides every value of the input, and each message of a callback that quotes one. Keys are shown.
   * By default, a value is hidden only if it is declared `secret` or looks like a credential.
   */
  readonly sensitive?: boolean | undefined;
}

/** True if the value of a placed mark is hidden. */
export function isHidden({ path, owner }: PlacedMark, options?: FormatOptions): boolean {
  return options?.sensitive || path.some(isSecretKey) || isSecretText(owner.input);
}

/** True if a callback's text quotes a hidden value. With `hidden`, all that the callback got is hidden. */
function quotesHidden(
  { text, value, isThrown, suspects }: Computed,
  hidden: boolean | undefined,
): boolean {
  try {
    const texts = suspects?.(hidden) ?? hiddenTextsIn(value, hidden);
    return isThrown ? hidden || texts.length > 0 : texts.some(quotedIn(text));
  } catch {
    // A getter threw, so we cannot know what the value holds.
    return true;
  }
}

/** A mark's message, ready to print: redacted if it quotes a hidden value, escaped and not too long. */
export function messageOf(mark: OwnMark, hidden: boolean | undefined): string {
  const isRedacted = mark.computed && quotesHidden(mark.computed, hidden);
  return clip(printable(isRedacted ? (mark.redacted ?? INVALID) : mark.problem.message), MAX_TEXT);
}
