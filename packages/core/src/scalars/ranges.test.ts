import { encode } from '@decant/codec';
import * as d from '@decant/core';
import { above, below, between, max, min } from '@decant/core';
import { describe, expect, it } from 'vitest';
import { encodingFaults, expectSorted, faults } from '../../../../scripts/testing/decoders.js';

const NEW_YEAR = new Date('2026-01-01T00:00:00Z');
const after = (ms: number) => new Date(NEW_YEAR.getTime() + ms);

describe('a bigint bound', () => {
  const large = 2n ** 64n;

  it('is exact beyond the safe integers', () => {
    expectSorted(min(large), [large, large + 1n], [large - 1n, Number(large), '1']);
    expectSorted(max(large, d.bigint), [large], [large + 1n]);
    expectSorted(above(large), [large + 1n], [large]);
    expectSorted(below(large), [large - 1n], [large]);
    expectSorted(between(-1n, 1n), [-1n, 0n, 1n], [-2n, 2n]);
  });

  it('is in the issue as text, which JSON can hold', () => {
    expect(JSON.parse(JSON.stringify(above(large).decode(0n).error.issues))).toEqual([
      {
        code: 'too_small',
        path: [],
        message: 'Too low, must be above 18446744073709551616',
        bound: '18446744073709551616',
        boundType: 'bigint',
        exclusive: true,
      },
    ]);
  });
});

describe('a Date bound', () => {
  it('compares to the millisecond', () => {
    expectSorted(min(NEW_YEAR), [after(0), after(1)], [after(-1), new Date(NaN), +NEW_YEAR]);
    expectSorted(max(NEW_YEAR), [after(0)], [after(1)]);
    expectSorted(above(NEW_YEAR), [after(1)], [after(0)]);
    expectSorted(below(NEW_YEAR), [after(-1)], [after(0)]);
  });

  it.each([
    [d.isoDate, '2026-01-01T01:00:00+01:00', '2026-01-01T00:59:59+01:00'],
    [d.utcDate, '2026-01-01', '2025-12-31 23:59'],
    [d.unixSeconds, NEW_YEAR / 1000, 0],
    [d.unixMillis, +NEW_YEAR, NEW_YEAR - 1],
    [d.string.transform((text) => new Date(text)), '2026-01-01', 'no date'],
  ])('bounds the output of any decoder of dates: %#', (decoder, good, bad) => {
    expect(min(NEW_YEAR, decoder).verify(good)).toEqual(NEW_YEAR);
    expect(faults(min(NEW_YEAR, decoder), bad)).toEqual([
      'too_small: Too early, must not be before 2026-01-01T00:00:00.000Z',
    ]);
  });

  it('does not follow later changes of the Date', () => {
    const bound = after(0);
    const decoder = max(bound);
    bound.setFullYear(2030);
    expect(faults(decoder, after(1))).toEqual([
      'too_big: Too late, must not be after 2026-01-01T00:00:00.000Z',
    ]);
  });

  it('holds when encoding', () => {
    const decoder = between(NEW_YEAR, after(1000), d.unixMillis);
    expect(encode(decoder, after(5))).toBe(+after(5));
    expect(encodingFaults(decoder, after(1001))).toEqual(['too_big at ']);
  });
});

describe('a bound on ISO text', () => {
  it('orders days', () => {
    const decoder = between('2026-01-10', '2026-10-01', d.isoDay);
    expectSorted(
      decoder,
      ['2026-01-10', '2026-01-11', '2026-09-30', '2026-10-01'],
      ['2026-01-09', '2026-01-01', '2026-10-02', '2026-10-10', '2026-02-30', '3000-01-01'],
    );
    expect(decoder.decode('2020-01-01').error.issues).toMatchObject([
      { code: 'too_small', bound: '2026-01-10', boundType: 'isoDay' },
    ]);
  });

  it('takes a time for the same with and without its zeros', () => {
    const same = ['08:10', '08:10:00', '08:10:00.000'];
    for (const bound of same) {
      const [earlier, later] = ['08:09:59.9999999', '08:10:00.0000001'];
      expectSorted(between(bound, bound, d.isoTime), same, [earlier, later, '00:00']);
      expectSorted(above(bound, d.isoTime), [later], same);
      expectSorted(below(bound, d.isoTime), [earlier, '00:00'], same);
    }
    expectSorted(
      max('2026-01-10T00:00', d.isoLocalDateTime),
      ['2026-01-10T00:00:00', '2026-01-09T23:59'],
      ['2026-01-10T00:00:01', '2026-01-11T00:00'],
    );
  });

  it('finds the format behind wrappers and pipes', () => {
    const day = d.string.pipe(d.trimmed(d.meta(d.isoDay, {}).refine(() => true, 'No')));
    expect(max('2026-02-01', min('2026-01-01', day)).verify(' 2026-01-02')).toBe('2026-01-02');
  });
});

it('gives no numeric bound to a walk or a translation that knows only numbers', () => {
  for (const [decoder, input] of [
    [min(1n), 0n],
    [min(NEW_YEAR), after(-1)],
    [min('2026-01-01', d.isoDay), '2025-01-01'],
  ] as const) {
    expect(decoder.node).toMatchObject({ constraint: { type: 'bound' } });
    expect(decoder.decode(input).error.issues[0]).not.toHaveProperty('min');
  }
});

it.each([
  [() => min(NaN), /A bound must be a number, .* not NaN/],
  [() => min(null), /not null/],
  [() => min(new Date(NaN)), /not Invalid Date/],
  [() => min('5'), /not '5'/],
  [() => min('2026-01-01', d.string), /not '2026-01-01'/],
  [() => min('2026-01-01T00:00:00Z', d.isoDateString), /valid text for its isoDay/],
  [() => min('2026-01-01', d.isoDate), /valid text for its isoDay/],
  [() => min('2026-02-30', d.isoDay), /not '2026-02-30'/],
  [() => max('2026-01-01', d.isoLocalDateTime), /valid text for its isoDay/],
  [() => min(NEW_YEAR, d.isoDay), /like the decoder's output/],
  [() => below(5, d.isoDate), /like the decoder's output.* not 5/],
  [() => above(5n, d.integer), /like the decoder's output.* not 5/],
  [() => between(1n, 5, d.bigint), /same type/],
  [() => between('22:00', '06:00', d.isoTime), /lower bound first/],
  [() => min(1n, null), /must be a decoder/],
])('throws for a bad definition: %#', (define, message) => {
  expect(define).toThrow(message);
});
