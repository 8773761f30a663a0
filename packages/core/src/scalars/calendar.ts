import type { Codec } from '../engine/decoder-type.js';
import { formatMark } from '../engine/marks.js';
import { constrain } from '../wrappers/constraint.js';
import { string } from './strings.js';

// Days up to the 28th, the 29th and 30th outside February, the 31st of the long months, and
// 29 February of years divisible by 4 but not by 100, or by 400.
const DAY =
  '(?:\\d{4}-(?:(?:0[1-9]|1[0-2])-(?:0[1-9]|1\\d|2[0-8])|(?:0[13-9]|1[0-2])-(?:29|30)|(?:0[13578]|1[02])-31)|(?:\\d\\d(?:0[48]|[2468][048]|[13579][26])|(?:[02468][048]|[13579][26])00)-02-29)';

/** Makes the decoder of a date or time format. `shape` also matches impossible values, such as 30 February. */
export function calendar(
  format: string,
  pattern: RegExp,
  shape: RegExp,
  message: string = 'Must be ISO8601 format',
): Codec<string, string> {
  return constrain(
    string,
    { type: 'format', format, pattern },
    (text) => pattern.test(text),
    (text) => formatMark(format, shape.test(text) ? 'Must be valid date/time value' : message),
  );
}

/** The pattern of a day that exists, followed by `rest`. */
export function dayAnd(rest: string): RegExp {
  return new RegExp(`^${DAY}${rest}$`);
}
