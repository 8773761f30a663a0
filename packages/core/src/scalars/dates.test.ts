import { runInNewContext } from 'node:vm';
import { date, flexDate, isoDate, isoDateString, isoDay } from '@decant/core';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../../scripts/testing/decoders.js';

it('accepts exactly the days of the Gregorian calendar', () => {
  const pad = (value: number, length = 2) => String(value).padStart(length, '0');
  const days: string[] = [];
  for (let year = 0; year < 10_000; year++) days.push(`${pad(year, 4)}-02-29`);
  for (let month = 0; month < 14; month++) {
    for (let day = 0; day < 33; day++) days.push(`2025-${pad(month)}-${pad(day)}`);
  }
  const wrong = days.filter((day) => {
    const exists = new Date(day).toJSON()?.startsWith(day) ?? false;
    return isoDay.decode(day).ok !== exists || isoDate.decode(`${day}T00:00:00Z`).ok !== exists;
  });
  expect(wrong).toEqual([]);
  expectSorted(isoDay, [], ['2025-1-1', '20250101', '2025-01-01\n', '2025-01-01T00:00:00Z']);
});

it.each([
  ['2025-01-31T12:00:00+01:00', '2025-01-31T11:00:00.000Z'],
  ['2025-01-31T23:59:59-0530', '2025-02-01T05:29:59.000Z'],
  ['2025-01-01T00:00:00.5+23:59', '2024-12-31T00:01:00.500Z'],
  ['2025-12-31T23:59:59.999999999Z', '2025-12-31T23:59:59.999Z'],
  ['2025-01-01T00:00:00.05-00:00', '2025-01-01T00:00:00.050Z'],
  ['0000-02-29T00:00:00Z', '0000-02-29T00:00:00.000Z'],
  ['0099-12-31T00:00:00Z', '0099-12-31T00:00:00.000Z'],
])('reads %s as %s', (text, instant) => {
  expect(isoDateString.verify(text)).toBe(text);
  expect([isoDate.verify(text), flexDate.verify(text)]).toEqual(Array(2).fill(new Date(instant)));
});

it.each([
  '',
  'T00:00Z',
  'T00:00:00',
  't00:00:00Z',
  'T00:00:00z',
  ' 00:00:00Z',
  'T00:00:00.Z',
  'T24:00:00Z',
  'T23:60:00Z',
  'T23:59:60Z',
  'T00:00:00+24:00',
  'T00:00:00+00:60',
  'T00:00:00+01',
  'T00:00:00Z\n',
  'T00:00:00,5Z',
])('refuses the time %j', (time) => {
  for (const decoder of [isoDateString, isoDate, flexDate]) {
    expectSorted(decoder, [], [`2025-01-31${time}`]);
  }
});

it('tells a day that does not exist from text that is no date', () => {
  expect(faults(isoDate, '2025-02-30T00:00:00Z')).toEqual([
    'format: Must be valid date/time value',
  ]);
  expect(faults(isoDate, 'today')).toEqual(['format: Must be ISO8601 format']);
});

it('accepts dates of any realm, but no invalid one and no imitation', () => {
  const good = [new Date(0), runInNewContext('new Date(0)') as unknown];
  const bad: unknown[] = [
    new Date(NaN),
    0,
    null,
    Object.create(Date.prototype),
    { getTime: () => 0 },
  ];
  expectSorted(date, good, [...bad, '2025-01-01T00:00:00Z']);
  expectSorted(flexDate, good, bad);
  expectSorted(isoDate, [], good);
});
