import type { Decoder, DecoderNode } from '@decant/core';
import { compose } from '@decant/core/internal';
import { jsonText } from '../json/json-text.js';
import { slipIn } from '../source/scan.js';
import { objectReader } from '../text/containers.js';
import { once, type Dialect, type ReaderOf } from '../text/dialect.js';
import { isObjectLeaf, valueLeavesOf } from '../text/expectation.js';
import { cached, createReaderOf, multiReader } from '../text/reader.js';
import { absenceOf, isEmpty, withoutValue } from '../text/slots.js';

/** Tells a JSON container, even a mistyped one, from other text such as `[::1]:80,[::2]:80`. */
function looksLikeJson(text: string): boolean {
  return /^\s*(?:\{|\[\s*["'[{])/.test(text) || (/^\s*\[/.test(text) && !slipIn(text));
}

/** Decodes the texts that `isJson` picks as JSON, in which nothing is converted. */
function orJson(
  decoder: Decoder<unknown>,
  isJson: (text: string) => boolean,
  otherwise: Decoder<unknown> = decoder,
): Decoder<unknown> {
  return compose(
    [jsonText(decoder), otherwise],
    (json, other) => (input, context) =>
      (typeof input === 'string' && isJson(input) ? json : other)(input, context),
    { kind: 'fromText', inner: decoder },
  );
}

/** The items of comma-separated text. A comma at the end starts no item, unless a tuple needs one more. */
function splitAtCommas(text: string, node: DecoderNode): string[] {
  const items = text.split(',').map((item) => item.trim());
  const isSpare = items.length > (node.kind === 'tuple' ? node.items.length : 1);
  return isSpare && items.at(-1) === '' ? items.slice(0, -1) : items;
}

const slotOf: Dialect['slotOf'] = (decoder, isOptional) => {
  const absence = once(() => absenceOf(decoder, isOptional));
  return (raw) =>
    raw === undefined || isEmpty(raw, absence())
      ? withoutValue(raw, absence(), () => undefined)
      : raw;
};

/** How the value of a variable is spelt. */
const VALUES: Dialect = {
  slotOf,
  special(decoder) {
    const { node } = decoder;
    const leaves = valueLeavesOf(decoder);
    if (leaves.length > 0 && leaves.every(isObjectLeaf)) return orJson(decoder, () => true);
    if (node.kind === 'json') return orJson(decoder, looksLikeJson);
    if (node.kind !== 'multi' || node.types.includes('string')) return undefined;
    return orJson(decoder, looksLikeJson, multiReader(decoder, node));
  },
  list(decoder, items, single) {
    const split = compose(
      [items, single ?? items],
      (run, runSingle) => (input, context) =>
        typeof input === 'string' && single
          ? runSingle(splitAtCommas(input, decoder.node), context)
          : run(input, context),
    );
    return orJson(decoder, looksLikeJson, split);
  },
};

/** The walk for the environment as a whole, where no object sees another's variables. */
export const environmentReaderOf: () => ReaderOf = /* @__PURE__ */ once(() => {
  const valueReaderOf = createReaderOf(VALUES);
  const readerOf = createReaderOf({
    ...VALUES,
    special: ({ node }) =>
      node.kind === 'object' ? objectReader(node, valueReaderOf, VALUES, () => ({})) : undefined,
  });
  return cached((inner) => compose([readerOf(inner)], (run) => run, { kind: 'fromText', inner }));
});
