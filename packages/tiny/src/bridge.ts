import { inverseOf } from '@decant/codec/internal';
import { isDecoder, unknown, type Decoder } from '@decant/core';
import { callUser, createDecoder, withRun, type Step } from '@decant/core/internal';
import { asResult, failureOf, settle } from './errors.js';
import type { AnyChild, Codec, DecoderResult, TinyCodec } from './types.js';

/**
 * A codec as two of Decant's decoders. `writer` is not the inverse that `encode` uses. The encoders of
 * `tiny-decoders` trust the types, so `writer` only rearranges a value, and does not validate it.
 */
export interface Pair {
  readonly reader: Decoder<unknown>;
  readonly writer: Decoder<unknown>;
}

interface Paired {
  readonly '~writer'?: Decoder<unknown>;
}

/** Gives a reader the `decoder` and `encoder` of a codec. The caller must get the types right. */
export function codecOf<Decoded, Encoded>(
  reader: Decoder<unknown>,
  writer: Decoder<unknown> = unknown,
): TinyCodec<Decoded, Encoded> {
  const codec = Object.assign(withRun(reader, reader['~run']), {
    decoder(input: unknown): DecoderResult<unknown> {
      const result = reader.decode(input);
      return result.ok ? { tag: 'Valid', value: result.value } : failureOf(result.error);
    },
    encoder: (value: unknown): unknown => writer.verify(value),
    '~writer': writer,
  });
  // A copy such as `{ ...codec, decoder }` must run its own `decoder`, so it must not get `~run`.
  Object.defineProperty(codec, '~run', { enumerable: false });
  return codec as unknown as TinyCodec<Decoded, Encoded>;
}

/** The step of the user's `decoder`, whose exceptions are bugs. */
export function decoderStep<T>(decoder: (value: T) => DecoderResult<unknown>): Step<T> {
  const call = (value: T): DecoderResult<unknown> => asResult(decoder(value));
  return (value, context, input) => settle(callUser(context, call, value), value, context, input);
}

/**
 * A writer that passes a value through `encoder`, and then to `next`. An exception in `encoder`
 * reaches the caller as it is.
 */
export function writerOf(
  encoder: (value: never) => unknown,
  next: Decoder<unknown> = unknown,
): Decoder<unknown> {
  // The result is wrapped in a list, because an encoder may return a promise, which `callUser` refuses.
  const call = (value: unknown): [unknown] => [encoder(value as never)];
  const run = next['~run'];
  return createDecoder({ kind: 'custom' }, (value, context) =>
    run(callUser(context, call, value)[0], context),
  );
}

/** The pair for any kind of codec. `role` names the argument in an error. */
export function pairOf(child: AnyChild, role: string): Pair {
  if (isDecoder(child)) {
    return { reader: child, writer: (child as Paired)['~writer'] ?? inverseOf(child) };
  }
  const codec = Object(child) as Codec<unknown>;
  if (typeof codec.decoder !== 'function' || typeof codec.encoder !== 'function') {
    throw new TypeError(
      `${role} must be a codec: an object with a decoder and an encoder function`,
    );
  }
  const step = decoderStep((input) => codec.decoder(input));
  const encoder = (value: unknown): unknown => codec.encoder(value);
  return {
    reader: createDecoder({ kind: 'custom', encoder }, (input, context) =>
      step(input, context, input),
    ),
    writer: writerOf(encoder),
  };
}
