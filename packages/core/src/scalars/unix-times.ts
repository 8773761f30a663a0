import type { Codec } from '../engine/decoder-type.js';
import { withStep } from '../engine/decoder.js';
import { constrain, isWithin, type Bounds } from '../wrappers/constraint.js';
import { date } from './dates.js';
import { integer, number } from './numbers.js';

/** Limits a count from 1970 to the years 0 to 9999, given as `bounds`. */
function inYears(
  count: Codec<number, number>,
  bounds: Bounds & { min: number; max: number },
  units: string,
): Codec<number, number> {
  const message = `Must be ${units}, up to the year 9999`;
  return constrain(
    count,
    { type: 'range', ...bounds },
    (value) => isWithin(value, bounds),
    (value) => ({ problem: { code: value < 0 ? 'too_small' : 'too_big', message, ...bounds } }),
  );
}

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
  const seconds = inYears(number, bounds, 'seconds since 1970, not milliseconds');
  const toDate = (value: number): Date => new Date(Math.round(value * 1000));
  return withStep<number, Date, number, true>(seconds, 'convert', toDate, { to: 'Date' });
})();

/**
 * Accepts whole milliseconds since 1970, as `Date.now()` gives them, and returns a `Date`. The year
 * must be from 0 to 9999, so today's time in microseconds is refused. It encodes to milliseconds.
 *
 * @example
 * unixMillis.verify(86_400_000).toISOString(); // '1970-01-02T00:00:00.000Z'
 */
export const unixMillis: Codec<Date, number> = /* @__PURE__ */ (() => {
  const bounds = { min: -62_167_219_200_000, max: 253_402_300_799_999 };
  const millis = inYears(integer, bounds, 'milliseconds since 1970, not microseconds');
  // This is not a `convert` node, because `encode` writes seconds for one that makes a number a Date.
  const mapped = withStep<number, Date, number, true>(millis, 'transform', (ms) => new Date(ms), {
    encoder: (value: Date) => value.getTime(),
  });
  // With `date` at the end, `encode` checks the type before it calls the encoder.
  return mapped.pipe(date);
})();
