import { assertArgument, transformStep, withStep, type Step } from '@decant/core/internal';
import { codecOf, decoderStep, pairOf, writerOf } from './bridge.js';
import type { AnyChild, Child, DecoderResult, TinyCodec } from './types.js';

function transformed<Value, Decoded, Encoded>(
  name: string,
  child: AnyChild,
  transform: { decoder: unknown; encoder: (value: Decoded) => unknown },
  step: Step<Value>,
): TinyCodec<Decoded, Encoded> {
  const { reader, writer } = pairOf(child, `The first argument of ${name}()`);
  assertArgument(transform?.decoder, 'function', `The decoder of ${name}()`);
  assertArgument(transform.encoder, 'function', `The encoder of ${name}()`);
  const encoder = (value: Decoded): unknown => transform.encoder(value);
  return codecOf(
    withStep(reader, 'transform', step as Step, { encoder }),
    writerOf(encoder, writer),
  );
}

/**
 * Passes what `codec` decodes through `decoder`, and what it encodes through `encoder` first. If
 * `decoder` throws, that is an error with the exception's message.
 *
 * @example
 * const tags = map(array(string), {
 *   decoder: (items) => new Set(items),
 *   encoder: (set) => [...set],
 * });
 */
export function map<const Decoded, Encoded, NewDecoded>(
  codec: Child<Decoded, Encoded>,
  transform: {
    decoder: (value: Decoded) => NewDecoded;
    encoder: (value: NewDecoded) => Readonly<Decoded>;
  },
): TinyCodec<NewDecoded, Encoded> {
  const step = transformStep((value: Decoded) => transform.decoder(value));
  return transformed('map', codec, transform, step);
}

/**
 * Like `map`, for a `decoder` that may refuse, and so returns a `DecoderResult`.
 *
 * @example
 * const even = flatMap(number, {
 *   decoder: (value) =>
 *     value % 2 === 0
 *       ? { tag: 'Valid', value }
 *       : { tag: 'DecoderError', error: { tag: 'custom', message: 'Must be even', path: [] } },
 *   encoder: (value) => value,
 * });
 */
export function flatMap<const Decoded, Encoded, NewDecoded>(
  codec: Child<Decoded, Encoded>,
  transform: {
    decoder: (value: Decoded) => DecoderResult<NewDecoded>;
    encoder: (value: NewDecoded) => Readonly<Decoded>;
  },
): TinyCodec<NewDecoded, Encoded> {
  const step = decoderStep((value: Decoded) => transform.decoder(value));
  return transformed('flatMap', codec, transform, step);
}
