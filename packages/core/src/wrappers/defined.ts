import type { Decoder } from '../engine/decoder-type.js';
import { withStep } from '../engine/decoder.js';
import type { DecoderNode } from '../engine/node.js';
import { refineStep } from '../engine/steps.js';
import { allows } from '../traits/algebra.js';
import { traitsOf } from '../traits/traits.js';
import { rebuild } from '../walks/rebuild.js';
import { isTransparent } from '../walks/transparent.js';
import { orAbsent } from './absence.js';

const OUTPUT_PASSING: readonly DecoderNode['kind'][] = [
  'refine',
  'constraint',
  'clean',
  'either',
  'lazy',
];

/** Takes `undefined` out of each `optional` that gets a decoder's input and has no default. */
function withoutOptional(decoder: Decoder<unknown>): Decoder<unknown> {
  const { node } = decoder;
  if (node.kind === 'optional' && node.fallback.length > 0) {
    // A default for `null` alone leaves `undefined` to the decoder inside.
    return node.accepts.includes(undefined) ? decoder : rebuild(decoder, withoutOptional);
  }
  if (node.kind === 'optional') {
    const inner = withoutOptional(node.inner);
    return node.accepts.includes(null) ? orAbsent(inner, [null], []) : inner;
  }
  // Not through a `transform`: a function that converts `undefined` supplies a default, which must stay.
  const passesOutput = isTransparent(node) || OUTPUT_PASSING.includes(node.kind);
  return passesOutput ? rebuild(decoder, withoutOptional) : decoder;
}

/** Makes a decoder refuse what it would decode to `undefined`. */
export function defined(decoder: Decoder<unknown>): Decoder<unknown> {
  const stricter = withoutOptional(decoder);
  const mayBeUndefined = allows(traitsOf(stricter, 'output', 0), undefined);
  if (!mayBeUndefined) return stricter;
  const step = refineStep((value) => value !== undefined, 'Is required');
  return withStep(stricter, 'refine', step, { '~isDefined': true });
}
