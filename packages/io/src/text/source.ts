import type { Decoder, DecoderNode } from '@decant/core';
import { compose, type Run } from '@decant/core/internal';

// A "reader" is a decoder that is rebuilt to convert text: the reader of `number` also accepts
// '1.5'.

/** The character between the whole part and the fraction of a number. */
export type DecimalMark = '.' | ',';

/** Returns the reader of a decoder. */
export type ReaderOf = (decoder: Decoder<unknown>) => Decoder<unknown>;

/** The `ReaderOf` of one source, for each decimal mark. */
export type Readers = Readonly<Record<DecimalMark, ReaderOf>>;

/** Changes the raw value of a field or an item before it is decoded. `undefined` means absent. */
export type Normalizer = (raw: unknown) => unknown;

/** How one source of text, such as a form or the environment, writes lists and absent values. */
export interface TextSource {
  /** Makes the normalizer for a decoder. `isOptional` is true if the key may be left out. */
  readonly normalizerOf: (decoder: Decoder<unknown>, isOptional: boolean) => Normalizer;
  /** Returns a reader to use in place of the usual one, or `undefined`. */
  readonly override?: (decoder: Decoder<unknown>, walk: Walk) => Decoder<unknown> | undefined;
  /**
   * Makes the reader of an array or a tuple. `items` reads a list of raw items, and `single` reads
   * a list that was made from one value. Without `single`, one value must not become a list.
   */
  readonly list?: (
    decoder: Decoder<unknown>,
    items: Decoder<unknown>,
    single: Decoder<unknown> | undefined,
  ) => Decoder<unknown>;
  /** Changes a raw value where an object is expected. */
  readonly toObject?: Normalizer;
}

/** What is needed to build the reader of a container. */
export interface Walk extends TextSource {
  readonly decimal: DecimalMark;
  readonly readerOf: ReaderOf;
}

/** The node of `coerce`, `fromText` or `separated`, which convert text themselves. */
export type TextNode = DecoderNode & {
  /** Makes this decoder's reader inside another reader. `undefined` leaves the decoder as it is. */
  readonly '~within'?: (readers: Readers, decimal: DecimalMark) => Decoder<unknown> | undefined;
};

/** Makes a decoder that passes its input through `prepare`, which may fail, and then to `inner`. */
export function prepared(inner: Decoder<unknown>, prepare: Run, node?: TextNode): Decoder<unknown> {
  return compose(
    [inner],
    (run) => (input, context) => {
      const value = prepare(input, context);
      return context.fault ? undefined : run(value, context);
    },
    node,
  );
}

/**
 * Delays `make` until its value is needed, since a `lazy` may refer to a decoder that is not yet
 * defined.
 */
export function once<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
}
