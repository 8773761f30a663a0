import type { Decoder, DecoderNode } from '@decant/core';
import { compose, pipeRun, type Run } from '@decant/core/internal';

/** Gives the decoder that reads from text what a decoder accepts. */
export type ReaderOf = (decoder: Decoder<unknown>) => Decoder<unknown>;

/** What sets one source of text apart from another: how it spells containers and absence. */
export interface Dialect {
  /** Gives the reader of a decoder if the dialect has its own, and else leaves it to the walk. */
  readonly special?: (
    decoder: Decoder<unknown>,
    readerOf: ReaderOf,
  ) => Decoder<unknown> | undefined;
  /**
   * Makes the reader of an array or a tuple. `items` reads a list of raw items, and `single` a list
   * that was made of one text. Without `single`, no text may be made a list.
   */
  readonly list: (
    decoder: Decoder<unknown>,
    items: Decoder<unknown>,
    single: Decoder<unknown> | undefined,
  ) => Decoder<unknown>;
  /** Makes the slot of a decoder. With `isOptional`, its container does not need it to have a value. */
  readonly slotOf: (decoder: Decoder<unknown>, isOptional: boolean) => Slot;
}

/** Gives what a decoder gets for the raw value of a field or an item. `undefined` is absence. */
export type Slot = (raw: unknown) => unknown;

/** A decoder that changes the input before `inner` meets it. `prepare` fails as a run does. */
export function prepared(
  inner: Decoder<unknown>,
  prepare: Run,
  node?: DecoderNode,
): Decoder<unknown> {
  return compose([inner], (run) => pipeRun(prepare, run), node);
}

/** Makes a value when it is first needed: a `lazy` may refer to what is still being built. */
export function once<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
}
