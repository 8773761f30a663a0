import type { Decoder, DecoderNode } from '@decant/core';
import { createDecoder, pipeRun, type Context } from '@decant/core/internal';

/** Gives the decoder that reads from text what a decoder accepts. */
export type ReaderOf = (decoder: Decoder<unknown>) => Decoder<unknown>;

/** What sets one source of text apart from another: how it spells containers and absence. */
export interface Dialect {
  /** Gives the reader of a decoder if the dialect has its own, and else leaves it to the walk. */
  readonly special: (decoder: Decoder<unknown>) => Decoder<unknown> | undefined;
  /** What stands in for a value that is required but was left out, if anything does. */
  readonly omitted: (decoder: Decoder<unknown>) => unknown;
}

/** A decoder that changes the input before `inner` meets it. `prepare` fails as a run does. */
export function prepared(
  inner: Decoder<unknown>,
  prepare: (input: unknown, context: Context) => unknown,
  node: DecoderNode = { kind: 'custom' },
): Decoder<unknown> {
  return createDecoder(node, pipeRun(prepare, inner['~run']));
}

/** Makes a value when it is first needed: a `lazy` may refer to what is still being built. */
export function once<T>(make: () => T): () => T {
  let made: [T] | undefined;
  return () => (made ??= [make()])[0];
}
