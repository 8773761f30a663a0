import type { Decoder } from '@decant/core';
import { nodesOf } from '@decant/core/internal';
import { once } from '../text/dialect.js';
import { noteSpellings, spellingsIn } from './digits.js';
import { valueReader, withDigits } from './integers.js';
import { isBigintNode, searchOf } from './search.js';

/** How parsed JSON gets to a decoder with its integers exact. */
export interface ExactReading {
  /** Decodes what `prepare` gives. */
  readonly reader: () => Decoder<unknown>;
  /** Gives the input for `reader`, in a list, or nothing if the decoder itself will do. */
  readonly prepare: (text: string, parsed: unknown) => [unknown] | undefined;
}

const readings = /* @__PURE__ */ new WeakMap<Decoder<unknown>, ExactReading>();

/**
 * `JSON.parse` rounds integers past 2^53. This gives their digits to `bigint`, and makes `integer`
 * refuse those that it would change. Only text that has such a number is read a second time.
 */
export function exactReadingOf(decoder: Decoder<unknown>): ExactReading {
  const known = readings.get(decoder);
  if (known) return known;
  const facts = once(() => ({
    search: searchOf(decoder),
    hasBigint: nodesOf(decoder).some(isBigintNode),
  }));
  const reading: ExactReading = {
    reader: once(() => valueReader(decoder)),
    prepare(text, parsed) {
      const { search, hasBigint } = facts();
      if (!search?.(parsed)) return hasBigint ? [parsed] : undefined;
      const box: [unknown] = [parsed];
      noteSpellings(text, box);
      return withDigits({ kind: 'tuple', items: [decoder] }, box, spellingsIn(box)) as [unknown];
    },
  };
  readings.set(decoder, reading);
  return reading;
}
