import { date, instanceOf, natural, urlString, type Decoder } from '@decant/core';
import { addMark, allows, raise, traitsOf, withStep } from '@decant/core/internal';
import type { Context, NodeOf } from '@decant/core/internal';
import { primitiveText } from '@decant/format/internal';
import { isoText } from './iso-text.js';
import { unpacking } from './parts.js';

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

/** Accepts a value of the type that a built-in converts to, and returns what it converts from. */
export function unconvert({ to, inner }: NodeOf<'convert'>): Decoder<unknown> {
  switch (to) {
    case 'Date':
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
export function urlInverse(): Decoder<unknown> {
  return withStep(instanceOf(URL), 'transform', (value) => value.href).pipe(urlString);
}
