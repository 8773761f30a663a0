import type { Codec, Decoder, Infer, InferEncoded } from '@decant/core';
import { expectTypeOf } from 'vitest';

/** A decoder's output type, its input type, and whether it can encode. */
type Types<D extends Decoder<unknown>> = [
  output: Infer<D>,
  input: InferEncoded<D>,
  ways: D extends Codec<unknown> ? 'two-way' : 'one-way',
];

/** Starts an assertion about all three types of a decoder. */
export function typesOf<D extends Decoder<unknown>>(
  _decoder: D,
): ReturnType<typeof expectTypeOf<Types<D>>> {
  return expectTypeOf<Types<D>>();
}

/** The types of a codec that returns what it accepts. */
export type Same<T> = [T, T, 'two-way'];
