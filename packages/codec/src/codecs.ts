import { define } from '@decant/core';
import type { Annotation, Codec, Decoder, DecodeResult, Err, Ok } from '@decant/core';
import {
  acceptStep,
  asDecoder,
  assertArgument,
  createDecoder,
  transformStep,
  withStep,
} from '@decant/core/internal';
import type { Accept, DecoderOf } from '@decant/core/internal';

/** As the function of `define`, but with an `ok` from whose argument the output's type is inferred. */
type Decode<Value, Output> = (
  value: Value,
  ok: <T>(value: T) => Ok<T>,
  err: (message: string | Annotation) => Err<Annotation>,
) => DecodeResult<Output>;

function checkBoth(ways: { decoder: unknown; encoder: unknown }, caller: string): void {
  assertArgument(ways?.decoder, 'function', `The decoder of ${caller}()`);
  assertArgument(ways.encoder, 'function', `The encoder of ${caller}()`);
}

/**
 * Is `transform` with a way back. If either function throws, that is a failure with the exception's
 * message. What `encoder` returns is checked as `codec` encodes it.
 *
 * @example
 * const seconds = map(number, {
 *   decoder: (value) => new Date(value * 1000),
 *   encoder: (date) => date.getTime() / 1000,
 * });
 */
export function map<Value, Input, TwoWay extends boolean, Output>(
  codec: DecoderOf<Value, Input, TwoWay>,
  ways: {
    readonly decoder: (value: Value) => Output;
    readonly encoder: (output: Output) => Readonly<NoInfer<Value>>;
  },
): Decoder<Output, Input, TwoWay> {
  checkBoth(ways, 'map');
  return withStep(asDecoder(codec), 'transform', transformStep(ways.decoder), {
    encoder: ways.encoder,
  });
}

/**
 * Is `map` for a `decoder` that may refuse: it returns `ok(output)` or `err(message)`, as in `define`.
 * `encode` checks that it accepts what `encoder` returns.
 *
 * @example
 * const big = flatMap(string, {
 *   decoder: (text, ok, err) => (/^\d+$/.test(text) ? ok(BigInt(text)) : err('Must be digits')),
 *   encoder: (value: bigint) => String(value),
 * });
 */
export function flatMap<Value, Input, TwoWay extends boolean, Output>(
  codec: DecoderOf<Value, Input, TwoWay>,
  ways: {
    readonly decoder: Decode<Value, Output>;
    readonly encoder: (output: Output) => Readonly<NoInfer<Value>>;
  },
): Decoder<Output, Input, TwoWay> {
  checkBoth(ways, 'flatMap');
  const step = acceptStep(ways.decoder as Accept<unknown, Value>);
  return withStep(asDecoder(codec), 'transform', step, { encoder: ways.encoder, mayRefuse: true });
}

/**
 * Is `define` with a way back. What `encoder` returns must be something that `decoder` accepts, and
 * `encode` checks that it is.
 *
 * @example
 * const flag = defineCodec<boolean, 0 | 1>({
 *   decoder: (input, ok, err) => (input === 0 || input === 1 ? ok(input === 1) : err('Must be 0 or 1')),
 *   encoder: (value) => (value ? 1 : 0),
 * });
 */
export function defineCodec<Output, Input = unknown>(ways: {
  readonly decoder: Decode<unknown, Output>;
  readonly encoder: (output: Output) => Input;
}): Codec<Output, Input> {
  checkBoth(ways, 'defineCodec');
  const run = define(ways.decoder as Accept<unknown>)['~run'];
  return createDecoder({ kind: 'custom', encoder: ways.encoder }, run);
}
