import type { Decoder } from '@decant/core';
import { compose, memoize } from '@decant/core/internal';
import { jsonText } from '../json/json-text.js';
import { syntaxErrorIn } from '../source/scan.js';
import { objectReader } from '../text/containers.js';
import { emptyTextNormalizerOf } from '../text/empty.js';
import { expectedBy, itemsOf, valueLeavesOf } from '../text/leaves.js';
import { createReaders, multiReader } from '../text/reader.js';
import { once, type ReaderOf, type Readers, type TextSource } from '../text/source.js';
import { split } from '../text/split.js';

/** True for a JSON array or object, even with a typing mistake. False for `[::1]:80,[::2]:80`. */
function looksLikeJson(text: string): boolean {
  return /^\s*(?:\{|\[\s*["'[{])/.test(text) || (/^\s*\[/.test(text) && !syntaxErrorIn(text));
}

/** Parses a text as JSON if `isJson` says so. Strings inside JSON are not converted. */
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

/** How the value of one variable is written. */
const VARIABLE: TextSource = {
  normalizerOf: emptyTextNormalizerOf,
  override(decoder, { decimal }) {
    const { node } = decoder;
    const leaves = valueLeavesOf(decoder);
    if (leaves.length > 0 && leaves.every((leaf) => expectedBy(leaf) === 'object'))
      return orJson(decoder, () => true);
    if (node.kind === 'json') return orJson(decoder, looksLikeJson);
    if (node.kind !== 'multi' || node.types.includes('string')) return undefined;
    return orJson(decoder, looksLikeJson, multiReader(decoder, node, decimal));
  },
  list(decoder, items, single) {
    const { fixed } = itemsOf(decoder.node);
    const commaSeparated = compose(
      [items, single ?? items],
      (run, runSingle) => (input, context) =>
        typeof input === 'string' && single
          ? runSingle(split(input, ',', fixed), context)
          : run(input, context),
    );
    return orJson(decoder, looksLikeJson, commaSeparated);
  },
};

/** The readers of the whole environment. Each object sees only the variables that it declares. */
const environmentReaders: () => Readers = /* @__PURE__ */ once(() => {
  const variableReaders = createReaders(VARIABLE);
  return createReaders({
    normalizerOf: emptyTextNormalizerOf,
    override: ({ node }, walk) =>
      'fields' in node
        ? objectReader(node, { ...walk, readerOf: variableReaders[walk.decimal] }, () => ({}))
        : undefined,
  });
});

/** Returns the decoder that reads an object of variables for `inner`. */
export const environmentReaderOf: ReaderOf = /* @__PURE__ */ memoize((inner) =>
  compose([environmentReaders()['.'](inner)], (run) => run, { kind: 'fromText', inner }),
);
