import type { Codec, Decoder } from '../engine/decoder-type.js';
import { createDecoder, withStep } from '../engine/decoder.js';
import { typeMark } from '../engine/marks.js';
import { fail, type Run } from '../engine/run.js';
import { calendar, dayAnd } from './calendar.js';

/** True if a value is a valid `Date`. */
export function isDate(value: unknown): value is Date {
  try {
    // Unlike `instanceof`, this accepts a Date from another realm, and refuses an imitation.
    return typeof value === 'object' && !Number.isNaN(Date.prototype.getTime.call(value));
  } catch {
    return false;
  }
}

const TIME =
  'T(?:[01]\\d|2[0-3]):[0-5]\\d:[0-5]\\d(?:\\.\\d+)?(?:Z|[+-](?:[01]\\d|2[0-3]):?[0-5]\\d)';

/** Accepts a day of the Gregorian calendar as `YYYY-MM-DD`, and keeps it as text. */
export const isoDay: Codec<string, string> = /* @__PURE__ */ calendar(
  'isoDay',
  /* @__PURE__ */ dayAnd(''),
  /^\d{4}-\d\d-\d\d$/,
);

/**
 * Accepts an RFC 3339 timestamp, and keeps it as text: `YYYY-MM-DDThh:mm:ss`, perhaps a fraction,
 * then `Z`, `±hh:mm` or `±hhmm`. `T` and `Z` are upper case. The day must exist, and neither
 * `24:00:00` nor a leap second is accepted, since a `Date` would move them into another day.
 */
export const isoDateString: Codec<string, string> = /* @__PURE__ */ calendar(
  'isoDate',
  /* @__PURE__ */ dayAnd(TIME),
  /^\d{4}-\d\d-\d\dT\d\d:\d\d:\d\d(?:\.\d+)?(?:Z|[+-]\d\d:?\d\d)$/,
);

/** The milliseconds in 400 years, after which the calendar repeats. */
const CYCLE = 12_622_780_800_000;

/** The value of the two digits at index `at`. */
function pair(text: string, at: number): number {
  return (text.charCodeAt(at) - 48) * 10 + text.charCodeAt(at + 1) - 48;
}

/** Parses without `Date.parse`, because engines disagree on some texts that `isoDateString` accepts. */
export function toDate(text: string): Date {
  const end = text.length;
  const zone = text[end - 1] === 'Z' ? end - 1 : text[end - 3] === ':' ? end - 6 : end - 5;
  const offset = zone === end - 1 ? 0 : pair(text, zone + 1) * 60 + pair(text, end - 2);
  const milliseconds = zone > 19 ? Number(text.slice(20, Math.min(zone, 23)).padEnd(3, '0')) : 0;
  // `Date.UTC` reads the years 0 to 99 as 1900 to 1999.
  const year = pair(text, 0) * 100 + pair(text, 2) + 400;
  const minute = pair(text, 14) + (text[zone] === '-' ? offset : -offset);
  return new Date(
    Date.UTC(
      year,
      pair(text, 5) - 1,
      pair(text, 8),
      pair(text, 11),
      minute,
      pair(text, 17),
      milliseconds,
    ) - CYCLE,
  );
}

/**
 * Accepts what `isoDateString` accepts, and returns it as a `Date`, which holds milliseconds and no
 * time zone.
 *
 * @example
 * isoDate.verify('2025-01-31T12:00:00+01:00').toISOString(); // '2025-01-31T11:00:00.000Z'
 */
export const isoDate: Codec<Date, string> = /* @__PURE__ */ withStep(
  isoDateString,
  'convert',
  toDate,
  {
    to: 'Date',
  },
);

/** Accepts a valid `Date`, and returns it. */
export const date: Codec<Date, Date> = /* @__PURE__ */ createDecoder(
  { kind: 'date' },
  (input, context) =>
    isDate(input) ? input : fail(context, input, typeMark('Date', 'Must be a Date')),
);

/** Makes a run that returns a `Date` as it is, and decodes a string with `fromString`. */
export function dateOrTextRun(fromString: Decoder<unknown>): Run {
  const run = fromString['~run'];
  return (input, context) => {
    if (typeof input === 'string') return run(input, context);
    return isDate(input)
      ? input
      : fail(context, input, typeMark('Date | string', 'Must be a Date or date string'));
  };
}

/** Accepts what `date` or `isoDate` accepts, and returns a `Date`. It encodes to a string. */
export const flexDate: Codec<Date, Date | string> = /* @__PURE__ */ createDecoder(
  { kind: 'flexDate' },
  /* @__PURE__ */ dateOrTextRun(isoDate),
);
