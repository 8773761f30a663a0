import { define } from '@decant/core';
import type { Annotation, Codec, Decoder, DecodeResult, Err, Ok } from '@decant/core';
import {
  asDecoder,
  assertArgument,
  createDecoder,
  transformStep,
  withStep,
} from '@decant/core/internal';
import type { Accept, DecoderOf, NodeOf, Step } from '@decant/core/internal';

/** The function that `define` takes. Its `ok` is generic, so that the output type can be inferred. */
type Decode<Value, Output> = (
  value: Value,
  ok: <T>(value: T) => Ok<T>,
  err: (message: string | Annotation) => Err<Annotation>,
) => DecodeResult<Output>;

function assertFunctions(ways: { decoder: unknown; encoder: unknown }, caller: string): void {
  assertArgument(ways?.decoder, 'function', `The decoder of ${caller}()`);
  assertArgument(ways.encoder, 'function', `The encoder of ${caller}()`);
}

/**
 * Like `transform`, but can also encode. If either function throws, the exception's message becomes an
 * issue. `codec` checks and encodes what `encoder` returns.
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
  assertFunctions(ways, 'map');
  return withStep(asDecoder(codec), 'transform', transformStep(ways.decoder), {
    encoder: ways.encoder,
  });
}

/**
 * Like `map`, for a `decoder` that can fail: it returns `ok(output)` or `err(message)`, as in `define`.
 * `encode` checks that `decoder` accepts what `encoder` returns.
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
  assertFunctions(ways, 'flatMap');
  const inner = asDecoder(codec);
  const chained = inner.chain(ways.decoder as Accept<unknown, Value>).node as NodeOf<'transform'>;
  const step = chained['~step'] as Step<Value>;
  return withStep(inner, 'transform', step, { encoder: ways.encoder, mayRefuse: true });
}

/**
 * Like `define`, but can also encode. `encode` checks that `decoder` accepts what `encoder` returns.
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
  assertFunctions(ways, 'defineCodec');
  const run = define(ways.decoder as Accept<unknown>)['~run'];
  return createDecoder({ kind: 'custom', encoder: ways.encoder }, run);
}
