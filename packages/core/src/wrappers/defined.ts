import type { Decoder } from '../engine/decoder-type.js';
import { allows } from '../traits/algebra.js';
import { traitsOf } from '../traits/traits.js';
import { rebuild } from '../walks/rebuild.js';
import { isTransparent } from '../walks/transparent.js';
import { orAbsent } from './absence.js';
import { hasDefault } from './has-default.js';

/** Takes `undefined` out of each `optional` that gets a decoder's input and has no default. */
function withoutOptional(decoder: Decoder<unknown>): Decoder<unknown> {
  const { node } = decoder;
  if (node.kind === 'optional' && node.fallback.length === 0) {
    const inner = withoutOptional(node.inner);
    return node.accepts.includes(null) ? orAbsent(inner, [null], []) : inner;
  }
  // A function that converts `undefined` supplies a default, which must stay.
  const isWrapper = isTransparent(node) || node.kind === 'refine' || node.kind === 'constraint';
  const passesOutput =
    isWrapper || node.kind === 'either' || node.kind === 'optional' || node.kind === 'clean';
  return passesOutput && !hasDefault(decoder) ? rebuild(decoder, withoutOptional) : decoder;
}

/** Makes a decoder refuse what it would decode to `undefined`. */
export function defined(decoder: Decoder<unknown>): Decoder<unknown> {
  const stricter = withoutOptional(decoder);
  const mayBeUndefined = allows(traitsOf(stricter, 'output', 0), undefined);
  return mayBeUndefined ? stricter.refine((value) => value !== undefined, 'Is required') : stricter;
}
