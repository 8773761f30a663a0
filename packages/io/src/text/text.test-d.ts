import { encode } from '@decant/codec';
import { array, record, tuple } from '@decant/collections';
import { bigint, boolean, date, isoDate, nullable, number, object, optional } from '@decant/core';
import { string, type Decoder, type InferEncoded } from '@decant/core';
import { coerce, fromText, separated } from '@decant/io';
import { oneOf } from '@decant/unions';
import { expectTypeOf, it } from 'vitest';

it('coerce keeps the output, and also takes text', () => {
  const row = coerce(
    object({
      n: number,
      on: boolean,
      at: date,
      iso: isoDate,
      plan: optional(oneOf(['free'])),
      pair: tuple(bigint, string),
      prices: record(nullable(number)),
    }),
  );
  expectTypeOf<InferEncoded<typeof row>>().toEqualTypeOf<{
    n: number | string;
    on: boolean | string;
    at: Date | string;
    iso: string;
    plan?: 'free' | '' | undefined;
    pair: [bigint | string, string];
    prices: Record<string, number | string | null>;
  }>();
  expectTypeOf(coerce(array(date), { decimal: ',' }).verify([])).toEqualTypeOf<Date[]>();
  // @ts-expect-error There is no such decimal mark.
  coerce(number, { decimal: ';' });
  // @ts-expect-error A transform works one way only.
  encode(coerce(number.transform(String)), '1');
});

it('fromText takes text for a date', () => {
  const form = fromText(object({ at: date }), { decimal: ',' });
  expectTypeOf<InferEncoded<typeof form>>().toEqualTypeOf<{ at: Date | string }>();
});

it('separated takes text or the list', () => {
  const point = separated(tuple(number, isoDate));
  expectTypeOf(point.verify('')).toEqualTypeOf<[number, Date]>();
  expectTypeOf<InferEncoded<typeof point>>().toEqualTypeOf<string | [number, string]>();
  encode(point, [1, new Date()]);
  // @ts-expect-error It takes the list's decoder, not the item's.
  separated(number);
});

it('keeps types through generic helpers', () => {
  const listOf = <T, Input>(item: Decoder<T, Input>) => separated(array(item));
  const anyList = <T>(list: Decoder<T[]>) => separated(list, ';');
  const rowOf = <T>(row: Decoder<T>) => coerce(row);
  expectTypeOf(listOf(isoDate).verify('')).toEqualTypeOf<Date[]>();
  expectTypeOf(anyList(array(number)).verify('')).toEqualTypeOf<number[]>();
  expectTypeOf(rowOf(object({ n: number })).verify({})).toEqualTypeOf<{ n: number }>();
});
