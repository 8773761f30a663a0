import type { Decoder, DecoderNode } from '@decant/core';
import { nodesOf } from '@decant/core/internal';
import { hasLargeNumber, noteSpellings } from './digits.js';
import { valueReader, withDigits } from './integers.js';

/** What a definition holds that cares for the digits of a number. */
function integersIn(decoder: Decoder<unknown>): { hasBigint: boolean; hasInteger: boolean } {
  const nodes = nodesOf(decoder);
  const isBigint = (node: DecoderNode): boolean =>
    node.kind === 'bigint' ||
    (node.kind === 'multi' && node.types.includes('bigint')) ||
    (node.kind === 'literal' && node.values.some((value) => typeof value === 'bigint'));
  return {
    hasBigint: nodes.some(isBigint),
    hasInteger: nodes.some(
      (node) => node.kind === 'constraint' && node.constraint.type === 'integer',
    ),
  };
}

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
  let reader: Decoder<unknown> | undefined;
  let holds: ReturnType<typeof integersIn> | undefined;
  const reading: ExactReading = {
    reader: () => (reader ??= valueReader(decoder)),
    prepare(text, parsed) {
      const { hasBigint, hasInteger } = (holds ??= integersIn(decoder));
      if (!(hasBigint || hasInteger) || !hasLargeNumber(parsed))
        return hasBigint ? [parsed] : undefined;
      const box: [unknown] = [parsed];
      noteSpellings(text, box);
      return withDigits({ kind: 'tuple', items: [decoder] }, box) as [unknown];
    },
  };
  readings.set(decoder, reading);
  return reading;
}
