import { partsOf } from '@decant/format/internal';
import { customMark, quotingMark, type OwnMark } from '@decant/result/internal';
import type { Scalar } from '../engine/node.js';

/** The options of a check's `report`. */
export interface ReportOptions {
  /** The keys that lead from the checked value to the value at fault. */
  readonly path?: readonly (string | number)[];
}

/** Reports an issue of a check. With `path`, it is on that field. */
export type Report = (message: string, options?: ReportOptions) => void;

/** So much of a value in a message is no coincidence. */
const TELLING = 12;

/** Tells whether a message has a value in it. A short one must stand there as a word. */
function hasValue(message: string, value: unknown): boolean {
  if (!value || Object(value) === value) return false;
  const text = String(value as Scalar);
  if (text.length >= TELLING) return message.includes(text.slice(0, TELLING));
  const words = wordsOf(text);
  return message.includes(text) && (!words || ` ${wordsOf(message)} `.includes(` ${words} `));
}

function wordsOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
}

/**
 * The mark of a report. Many are about passwords, and must be shown even if the password is "password".
 * So one may be hidden only if it has a value in it, and is not spelt out in the callback itself.
 */
export function reportMarkerOf(
  callback: object,
  value: unknown,
): (message: string, options: ReportOptions | undefined) => OwnMark {
  let parts: unknown[] | undefined;
  return (message) => {
    parts ??= [...partsOf(value).keys()];
    const isQuoting =
      parts.some((part) => hasValue(message, part)) && !String(callback).includes(message);
    return isQuoting ? quotingMark(message, value) : customMark(message);
  };
}
