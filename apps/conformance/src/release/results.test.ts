// Results of 2b36748 that a later change once got wrong.
import * as d from '@decant/all';
import { expect, it } from 'vitest';

it('makes no row for an index that a form skips', () => {
  const row = d.object({ qty: d.optional(d.number), gift: d.boolean });
  const form = new URLSearchParams('items[3].qty=2&items[1042].qty=1');
  expect(d.parseForm(d.object({ items: d.array(row) }), form).value).toEqual({
    items: [
      { qty: 2, gift: false },
      { qty: 1, gift: false },
    ],
  });
});

it('reads an unticked checkbox as false, also in a union', () => {
  const settings = d.object({ sync: d.either(d.boolean, d.oneOf(['auto'])) });
  expect(d.parseForm(settings, new URLSearchParams()).value).toEqual({ sync: false });
});

it('calls a refine once for each value that it encodes', () => {
  const seen: number[] = [];
  const id = d.numeric.refine(
    (value) => !seen.includes(value) && seen.push(value) > 0,
    'Is repeated',
  );
  expect(d.encode(d.array(id), [1, 2])).toEqual(['1', '2']);
  expect(seen).toEqual([1, 2]);
});
