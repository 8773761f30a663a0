import { rebuilderOf } from '../walks/children.js';
import type { Decoder } from './decoder-type.js';
import { createDecoder } from './decoder.js';
import type { Run } from './run.js';

/** Gives `made` what else `original` has, such as a `shape` or a JSON Schema. */
export function withExtrasOf<D extends Decoder<unknown>>(original: D, made: Decoder<unknown>): D {
  for (const [key, property] of Object.entries(Object.getOwnPropertyDescriptors(original))) {
    // The list of children is remembered for the original's node.
    if (!Object.hasOwn(made, key) && key !== '~children')
      Object.defineProperty(made, key, property);
  }
  return made as D;
}

/** Makes a decoder that every walk takes for `decoder`, but that has this run. */
export function withRun<D extends Decoder<unknown>>(decoder: D, run: Run): D {
  return withExtrasOf(decoder, createDecoder(decoder.node, run, rebuilderOf(decoder)));
}
