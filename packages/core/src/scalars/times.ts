import type { Codec } from '../engine/decoder-type.js';
import { createDecoder, withStep } from '../engine/decoder.js';
import { calendar, dayAnd } from './calendar.js';
import { dateOrTextRun } from './dates.js';

/** A time of day, whose seconds may be left out. */
const CLOCK = '(?:[01]\\d|2[0-3]):[0-5]\\d(?::[0-5]\\d(?:\\.\\d+)?)?';

/**
 * Accepts a time of day without a zone, as an `<input type="time">` sends it, and keeps it as text:
 * `hh:mm`, perhaps with `:ss` and a fraction.
 */
export const isoTime: Codec<string, string> = /* @__PURE__ */ (() =>
  calendar(
    'isoTime',
    new RegExp(`^${CLOCK}$`),
    /^\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/,
    'Must be a time such as 08:15, without a zone',
  ))();

/**
 * Accepts a day and a time without a zone, as an `<input type="datetime-local">` sends them, and
 * keeps them as text: `YYYY-MM-DDThh:mm`, perhaps with `:ss` and a fraction.
 */
export const isoLocalDateTime: Codec<string, string> = /* @__PURE__ */ (() =>
  calendar(
    'isoLocalDateTime',
    dayAnd(`T${CLOCK}`),
    /^\d{4}-\d\d-\d\dT\d\d:\d\d(?::\d\d(?:\.\d+)?)?$/,
    'Must be a date and time such as 2026-03-09T08:15, without a zone',
  ))();

/** The sign and size of an offset. Postgres prints its seconds, for times before there were time zones. */
const OFFSET = '[+-](?:[01]\\d|2[0-3])(?:[0-5]\\d|:[0-5]\\d(?::[0-5]\\d)?)?';

/** Java adds the name of the zone: `+01:00[Europe/Paris]`. */
const JAVA_NAME = '\\[[A-Za-z][\\w/:.+-]{0,63}\\]';

/** Go adds an abbreviation, and perhaps its monotonic clock: `+0100 CET m=+0.000012345`. */
const GO_NAME = ' (?:[A-Z][A-Za-z]{2,4}|[+-]\\d\\d(?:\\d\\d)?)(?: m=[+-]\\d+\\.\\d+)?';

/** The pattern of a zone, with `offset` for its digits. */
function zoneOf(offset: string): string {
  return ` ?(?:UTC|[Zz](?:${JAVA_NAME})?|${offset}(?:${JAVA_NAME}|${GO_NAME})?)`;
}

/** Matches a time and a zone whose digits may be out of range. */
function looseTime(): [time: string, zone: string] {
  return ['[Tt ]\\d\\d:\\d\\d(?::\\d\\d(?:\\.\\d+)?)?', zoneOf('[+-]\\d\\d(?::?\\d\\d){0,2}')];
}

/** The parts of a valid text: day, minute, second, fraction, and the three of the offset. */
const PARTS = /^(.{10})(?:.(\d\d:\d\d)(:\d\d)?(?:\.(\d+))? ?(?:([+-]\d\d):?(\d\d)?(?::(\d\d))?)?)?/;

/** Converts a text that `timestamp` or `utcDate` has accepted. Without an offset, the time is UTC. */
function fromTimestamp(text: string): Date {
  const [, day, minute = '00:00', second = ':00', fraction = '', ...offset] = PARTS.exec(
    text,
  ) as RegExpExecArray;
  const [hours = '+00', minutes = '00', seconds = '0'] = offset;
  // This is the one format that every engine must parse. It has no seconds in its offset.
  const iso = `${day}T${minute}${second}.${`${fraction}000`.slice(0, 3)}${hours}:${minutes}`;
  return new Date(Date.parse(iso) - Number(hours.charAt(0) + seconds) * 1000);
}

/**
 * Accepts a time with a zone as databases and languages print it, and returns it as a `Date`. It
 * encodes as `isoDate` does.
 *
 * It takes more than `isoDate`. A space or `t` may stand for `T`, and the seconds may be left out. The
 * zone may be `z`, `UTC` or `±hh`, also after a space. The zone's name may follow, as in Java's
 * `+01:00[Europe/Paris]` and Go's `+0100 CET`. The offset decides the time, and the name is not checked.
 *
 * @example
 * timestamp.verify('2025-01-31 12:00:00+01').toISOString(); // '2025-01-31T11:00:00.000Z'
 */
export const timestamp: Codec<Date, string> = /* @__PURE__ */ (() => {
  const text = calendar(
    'timestamp',
    dayAnd(`[Tt ]${CLOCK}${zoneOf(OFFSET)}`),
    new RegExp(`^\\d{4}-\\d\\d-\\d\\d${looseTime().join('')}$`),
    'Must be a date and time with a zone, such as 2026-03-09 08:15:00+00',
  );
  return withStep<string, Date, string, true>(text, 'convert', fromTimestamp, { to: 'Date' });
})();

/**
 * Returns a `Date` for a `Date`, for a text that `timestamp` accepts, or for a day or a day and time
 * without a zone. It takes a time without a zone for UTC, and a day for its midnight in UTC. It encodes
 * as `isoDate` does.
 *
 * @example
 * utcDate.verify('2026-03-09 08:15:00').toISOString(); // '2026-03-09T08:15:00.000Z'
 */
export const utcDate: Codec<Date, Date | string> = /* @__PURE__ */ (() => {
  const [time, zone] = looseTime();
  const text = calendar(
    'utcDate',
    dayAnd(`(?:[Tt ]${CLOCK}(?:${zoneOf(OFFSET)})?)?`),
    new RegExp(`^\\d{4}-\\d\\d-\\d\\d(?:${time}(?:${zone})?)?$`),
    'Must be a date such as 2026-03-09 or 2026-03-09 08:15:00',
  );
  return createDecoder<Date, Date | string, true>(
    { kind: 'utcDate', '~text': text },
    dateOrTextRun(withStep(text, 'convert', fromTimestamp, { to: 'Date' })),
  );
})();
