import type { Codec } from '../engine/decoder-type.js';
import { withStep } from '../engine/decoder.js';
import { constrain, isWithin } from '../wrappers/constraint.js';
import { calendar, dayAnd } from './calendar.js';
import { toDate } from './dates.js';
import { number } from './numbers.js';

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

/** Postgres prints the seconds of an offset, for times before there were time zones. */
const ZONE = ' ?(?:[Zz]|UTC|[+-](?:[01]\\d|2[0-3])(?:[0-5]\\d|:[0-5]\\d(?::[0-5]\\d)?)?)';

/** The parts of text that has the shape of a timestamp: day, minute, second, sign and offset. */
const TIMESTAMP =
  /^(\d{4}-\d\d-\d\d)[Tt ](\d\d:\d\d)(:\d\d(?:\.\d+)?)? ?(?:[Zz]|UTC|([+-])(\d\d(?::?\d\d){0,2}))$/;

function fromTimestamp(text: string): Date {
  const [, day, minute, second = ':00', sign = '+', offset = '00'] = TIMESTAMP.exec(
    text,
  ) as RegExpExecArray;
  const [hours = 0, minutes = 0, seconds = 0] = (offset.match(/\d\d/g) as string[]).map(Number);
  const ahead = Number(`${sign}1000`) * (hours * 3600 + minutes * 60 + seconds);
  return new Date(toDate(`${day}T${minute}${second}Z`).getTime() - ahead);
}

/**
 * Accepts a time with a zone as databases and languages print it, and returns it as a `Date`. Beyond
 * what `isoDate` takes, a space or `t` may stand for `T`, seconds may be left out, and the zone may be
 * `z`, `UTC` or `±hh`, also after a space. It encodes as `isoDate` does.
 *
 * @example
 * timestamp.verify('2025-01-31 12:00:00+01').toISOString(); // '2025-01-31T11:00:00.000Z'
 */
export const timestamp: Codec<Date, string> = /* @__PURE__ */ (() => {
  const message = 'Must be a date and time with a zone, such as 2026-03-09 08:15:00+00';
  const text = calendar('timestamp', dayAnd(`[Tt ]${CLOCK}${ZONE}`), TIMESTAMP, message);
  return withStep<string, Date, string, true>(text, 'convert', fromTimestamp, { to: 'Date' });
})();

/**
 * Accepts seconds since 1970, and returns them as a `Date`, which holds milliseconds. The year must be
 * from 0 to 9999, so today's time in milliseconds is refused. It encodes to seconds, with a fraction
 * if the `Date` has one.
 *
 * @example
 * unixSeconds.verify(86400).toISOString(); // '1970-01-02T00:00:00.000Z'
 */
export const unixSeconds: Codec<Date, number> = /* @__PURE__ */ (() => {
  const bounds = { min: -62_167_219_200, max: 253_402_300_799.999 };
  const message = 'Must be seconds since 1970, not milliseconds, up to the year 9999';
  const seconds = constrain(
    number,
    { type: 'range', ...bounds },
    (value) => isWithin(value, bounds),
    (value) => ({
      problem: { code: value < 0 ? 'too_small' : 'too_big', message, ...bounds },
    }),
  );
  const toInstant = (value: number): Date => new Date(Math.round(value * 1000));
  return withStep<number, Date, number, true>(seconds, 'convert', toInstant, { to: 'Date' });
})();
