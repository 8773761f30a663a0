import { encode } from '@decant/codec';
import { isoDate } from '@decant/core';
import fc from 'fast-check';
import { expect, it } from 'vitest';

it('writes any date of the years 0 to 9999 as toISOString does', () => {
  const [min, max] = [new Date('0000-01-01T00:00:00Z'), new Date('9999-12-31T23:59:59.999Z')];
  fc.assert(
    fc.property(fc.date({ min, max, noInvalidDate: true }), (date) => {
      expect(encode(isoDate, date)).toBe(date.toISOString());
    }),
    { seed: 1, numRuns: 3000 },
  );
});

it.each(['+010000-01-01T00:00:00Z', '-000001-12-31T00:00:00Z'])(
  'refuses %s, which has no form in RFC 3339',
  (text) => {
    expect(() => encode(isoDate, new Date(text))).toThrow('Must be ISO8601 format');
  },
);
