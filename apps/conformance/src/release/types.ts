// Unlike the packages' own type tests, these read a decoder's types from the built declarations.
import type { Codec, Decoder, Infer, InferEncoded } from '@decant/core';
import type { ExpectTypeOf } from 'vitest';

/** Starts an assertion about a decoder's output, its input, and whether `encode` takes it. */
export declare function typesOf<D extends Decoder<unknown>>(
  decoder: D,
): ExpectTypeOf<
  [Infer<D>, InferEncoded<D>, D extends Codec<unknown> ? 'two-way' : 'one-way'],
  { positive: true }
>;

/** The types of a codec that returns what it accepts. */
export type Same<T> = [T, T, 'two-way'];
