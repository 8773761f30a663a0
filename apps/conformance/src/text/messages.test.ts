import * as d from '@decant/all';
import { de, en } from '@decant/locales';
import { expect, it } from 'vitest';

const limits = [d.min(0.5), d.multipleOf(0.5), d.constant(0.5)];

it.each([
  ['.', '0.4'],
  [',', '0,4'],
] as const)('shows numbers that can be typed, with the decimal mark %j', (decimal, wrong) => {
  for (const read of [d.coerce, d.fromText]) {
    for (const limit of limits) {
      const reader = read(limit, { decimal });
      const worded = [de, en].flatMap((language) => [
        d.localize(reader, language),
        read(d.localize(limit, language), { decimal }),
      ]);
      for (const decoder of [reader, ...worded]) {
        const shown = /\d[.,]\d/.exec(decoder.decode(wrong).error!.issues[0]!.message)?.[0];
        expect(decoder.decode(shown).value).toBe(0.5);
      }
    }
  }
});

it('names the cause of a thousands separator and of a missing zone in the language', () => {
  const form = d.fromText(d.object({ price: d.number, at: d.date }), { decimal: ',' });
  const { error } = d.localize(form, de).decode({ price: '1.250', at: '2026-03-09T08:15' });
  expect(d.flatten(error!).fieldErrors).toEqual({
    price: [expect.stringContaining('Dezimalkomma')],
    at: [expect.stringContaining('Zeitzone')],
  });
});
