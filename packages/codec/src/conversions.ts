import { date, instanceOf, natural, type Decoder } from '@decant/core';
import { addMark, allows, raise, traitsOf, withStep } from '@decant/core/internal';
import type { Context, NodeOf } from '@decant/core/internal';
import { primitiveText } from '@decant/format/internal';
import { acceptedBy } from './checks.js';
import { isoText } from './iso-text.js';
import { unpacking } from './leaf-inverses.js';

function entriesOf(map: Map<unknown, unknown>, context: Context): unknown {
  for (const key of map.keys()) {
    if (typeof key !== 'string') {
      const name = Object(key) === key ? typeof key : primitiveText(key);
      const problem = {
        code: 'invalid_key',
        message: `Invalid key ${name}: Must be string`,
      } as const;
      return raise(context, addMark(undefined, map, { key: name, problem }));
    }
  }
  return Object.fromEntries(map as Map<string, unknown>);
}

/** The inverse of a built-in conversion, such as from text to a `Date`. */
export function convertInverse({ to, inner }: NodeOf<'convert'>): Decoder<unknown> {
  switch (to) {
    case 'Date':
      // `unixSeconds` is the only conversion from a number to a `Date`.
      if (allows(traitsOf(inner, 'output'), 0)) {
        return withStep(date, 'transform', (instant) => instant.getTime() / 1000);
      }
      return withStep(date, 'transform', isoText);
    case 'number':
      return withStep(natural, 'transform', (value) => String(value));
    case 'Set':
      return unpacking('Set', (set: Set<unknown>) => [...set]);
    case 'Map':
      return unpacking('Map', entriesOf);
  }
}

/** The inverse of `url`. */
export function urlInverse(decoder: Decoder<unknown>): Decoder<unknown> {
  return withStep(instanceOf(URL), 'transform', (value) => value.href).pipe(acceptedBy(decoder));
}

/** The inverse of a decoder that accepts a `Date` or its ISO text. */
export function dateInverse(decoder: Decoder<unknown>): Decoder<unknown> {
  return withStep(date, 'transform', (value, context) => {
    const text = isoText(value);
    // A year before 0 or after 9999 has a sign, which `decoder` reports.
    return text.length === '2026-01-01T00:00:00.000Z'.length
      ? text
      : decoder['~run'](text, context);
  });
}
