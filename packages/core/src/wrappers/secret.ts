import type { Decoder } from '../engine/decoder-type.js';
import { wrap } from '../engine/decoder.js';

/** Declares a value that no message may show. */
export function secret<D extends Decoder<unknown>>(
  decoder: D,
): Decoder<D['~output'], D['~input'], D['~twoWay']> {
  return wrap({ kind: 'secret', inner: decoder }, (run) => run);
}
