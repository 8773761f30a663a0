import type { Decoder } from '@decant/core';
import { wrap } from '@decant/core/internal';

/** Makes a decoder that reads text by the rules of `parseForm`. */
export function fromText<D extends Decoder<unknown>>(
  decoder: D,
): Decoder<D['~output'], unknown, D['~twoWay']> {
  return wrap({ kind: 'fromText', inner: decoder }, (run) => run);
}
