import type { Decoder } from './decoder-type.js';
import { createDecoder, rebuilderOf } from './decoder.js';
import type { Run } from './run.js';

/** Copies to `copy` the properties that only `original` has, such as a `shape` or a JSON Schema. */
export function withExtrasOf<D extends Decoder<unknown>>(original: D, copy: Decoder<unknown>): D {
  for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(original))) {
    // An older installed copy of this package caches the children of a decoder in `~children`.
    if (!Object.hasOwn(copy, key) && key !== '~children')
      Object.defineProperty(copy, key, property);
  }
  return copy as D;
}

/** Makes a copy of a decoder that has another run. To a walk, the copy is the same decoder. */
export function withRun<D extends Decoder<unknown>>(decoder: D, run: Run): D {
  return withExtrasOf(decoder, createDecoder(decoder.node, run, rebuilderOf(decoder)));
}
