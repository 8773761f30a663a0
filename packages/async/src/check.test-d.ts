import { checkAsync } from '@decant/async';
import { array, withRest } from '@decant/collections';
import { extend, isoDate, number, object, string } from '@decant/core';
import { expectTypeOf, it } from 'vitest';
import { typesOf } from '../../../scripts/testing/types.js';

const event = object({ at: isoDate, name: string });

it('keeps the types of the decoder, which can no longer encode', () => {
  const list = checkAsync(array(isoDate), async (dates, _report, { signal }) => {
    expectTypeOf(dates).toEqualTypeOf<Date[]>();
    expectTypeOf(signal).toEqualTypeOf<AbortSignal>();
  });
  typesOf(list).toEqualTypeOf<[Date[], string[], 'one-way']>();
});

it('gives the callback only its keys, and leaves an object to build on', () => {
  const checked = checkAsync(event, ['at'], async (value) => {
    expectTypeOf(value).toEqualTypeOf<{ at: Date }>();
  });
  typesOf(extend(checked, { n: number })).toEqualTypeOf<
    [{ at: Date; name: string; n: number }, { at: string; name: string; n: number }, 'one-way']
  >();
  expectTypeOf(withRest(checked, string)['~twoWay']).not.toEqualTypeOf<true>();
  // @ts-expect-error The object has no such field.
  checkAsync(event, ['on'], async () => {});
});
