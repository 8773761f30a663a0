import type { Decoder } from '../engine/decoder-type.js';
import type { NodeOf } from '../engine/node.js';

/** Every decoder that a tagged union may hand its input to. */
export function variantsOf({ variants, otherwise }: NodeOf<'taggedUnion'>): Decoder<unknown>[] {
  return [...new Set(otherwise ? [...variants.values(), otherwise] : variants.values())];
}
