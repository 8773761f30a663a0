import { encode } from '@decant/codec';
import {
  isoLocalDateTime,
  isoTime,
  timestamp,
  unixMillis,
  unixSeconds,
  utcDate,
} from '@decant/core';
import { expect, it } from 'vitest';
import { encodingFaults, expectSorted, faults } from '../../../../scripts/testing/decoders.js';

it('accepts the times that a form sends, and none with a zone', () => {
  expectSorted(
    isoTime,
    ['00:00', '23:59:59', '08:15:00.250'],
    ['24:00', '8:15', '08:60', '08:15Z', '08:15:00+01:00', '08:15.5', '08:15\n', 815],
  );
  expectSorted(
    isoLocalDateTime,
    ['2024-02-29T08:15', '2026-03-09T08:15:30.5'],
    ['2026-02-29T08:15', '2026-03-09', '2026-03-09T08:15Z', '2026-03-09 08:15', '2026-03-09T24:00'],
  );
});

it.each([
  ['2026-03-09 08:15:00+00', '2026-03-09T08:15:00.000Z'],
  ['2026-03-09 08:15:00.123456+05:30', '2026-03-09T02:45:00.123Z'],
  ['2026-03-09t08:15:00z', '2026-03-09T08:15:00.000Z'],
  ['2026-03-09 08:15:00 -0800', '2026-03-09T16:15:00.000Z'],
  ['2026-03-09 08:15:00-00:30', '2026-03-09T08:45:00.000Z'],
  ['2026-03-09 08:15:00 UTC', '2026-03-09T08:15:00.000Z'],
  ['2026-03-09T08:15+01', '2026-03-09T07:15:00.000Z'],
  ['1900-01-01 00:19:32+00:19:32', '1900-01-01T00:00:00.000Z'],
  ['0050-01-01 00:00:00+00', '0050-01-01T00:00:00.000Z'],
  ['2026-03-09T08:15:00+01:00[Europe/Paris]', '2026-03-09T07:15:00.000Z'],
  ['2026-03-09T08:15-03:00[America/Argentina/Buenos_Aires]', '2026-03-09T11:15:00.000Z'],
  ['2026-03-09T08:15:00.123456789Z[UTC]', '2026-03-09T08:15:00.123Z'],
  ['2026-03-09T08:15-01:00[Etc/GMT+1]', '2026-03-09T09:15:00.000Z'],
  ['2026-03-09 08:15:00 +0000 UTC', '2026-03-09T08:15:00.000Z'],
  ['2026-03-09 08:15:00.5 +0100 CET m=+0.000012345', '2026-03-09T07:15:00.500Z'],
  ['2026-03-09 08:15:00 +0545 +0545', '2026-03-09T02:30:00.000Z'],
  ['2026-03-09 08:15:00 -0300 -03', '2026-03-09T11:15:00.000Z'],
])('reads the timestamp %s', (text, instant) => {
  expect(utcDate.verify(text).toISOString()).toBe(instant);
  expect(timestamp.verify(text).toISOString()).toBe(instant);
});

it('refuses a timestamp without a zone, or one that does not exist', () => {
  expectSorted(
    timestamp,
    [],
    [
      '2026-03-09 08:15:00',
      '2026-03-09',
      '2026-03-09 08:15:00+24',
      '2026-03-09 08:15:00 EST',
      '2026-03-09 08:15:00+0',
      '2026-03-09T08:15:00[Europe/Paris]',
      '2026-03-09T08:15:00+01:00[Europe/Paris',
      '2026-03-09 08:15:00+00 BC',
      0,
    ],
  );
  expect(faults(timestamp, '2026-02-30 08:15:00+00')).toEqual([
    'format: Must be valid date/time value',
  ]);
});

it('reads seconds since 1970, and refuses milliseconds', () => {
  expect(
    [0, -1, 1.005, 1_773_044_100].map((seconds) => unixSeconds.verify(seconds).getTime()),
  ).toEqual([0, -1000, 1005, 1_773_044_100_000]);
  expect(faults(unixSeconds, 1_773_044_100_000)).toEqual([
    expect.stringMatching(/^too_big: .*not milliseconds/),
  ]);
  expectSorted(unixSeconds, [], ['1', NaN, -1e12]);
});

it('reads milliseconds since 1970, and writes them back', () => {
  for (const ms of [0, -1, 1_773_044_100_123, 253_402_300_799_999]) {
    expect(unixMillis.verify(ms)).toEqual(new Date(ms));
    expect(encode(unixMillis, new Date(ms))).toBe(ms);
  }
  expect(faults(unixMillis, 1_773_044_100_123_000)).toEqual([
    expect.stringMatching(/^too_big: .*not microseconds/),
  ]);
  expectSorted(unixMillis, [], ['1', 1.5, NaN, -1e14, new Date(0)]);
  expect(encodingFaults(unixMillis, 0)).toEqual(['type at ']);
  expect(encodingFaults(unixMillis, new Date(8e15))).toEqual(['too_big at ']);
});

it.each([
  ['2026-03-09', '2026-03-09T00:00:00.000Z'],
  ['0001-01-01', '0001-01-01T00:00:00.000Z'],
  ['2026-03-09 08:15', '2026-03-09T08:15:00.000Z'],
  ['2026-03-09 08:15:00', '2026-03-09T08:15:00.000Z'],
  ['2026-03-09T08:15:00.123456', '2026-03-09T08:15:00.123Z'],
])('takes %s for UTC', (text, instant) => {
  expect(utcDate.verify(text).toISOString()).toBe(instant);
  expect(encode(utcDate, utcDate.verify(text))).toBe(instant);
});

it('lets a Date through utcDate, and guesses at nothing else', () => {
  expectSorted(
    utcDate,
    [new Date(0)],
    [
      new Date(NaN),
      0,
      null,
      '',
      '2026',
      '03/09/2026',
      '2026-03-09Z',
      '2026-03-09 08',
      '2026-03-09 08:15 EST',
    ],
  );
  expect(faults(utcDate, '2026-02-30')).toEqual(['format: Must be valid date/time value']);
  expect(encodingFaults(utcDate, new Date(8e15))).toEqual(['format at ']);
  expect(encodingFaults(utcDate, '2026-03-09')).toEqual(['type at ']);
});
