import type { Accept, Decoder, DecoderOf } from '../engine/decoder-type.js';
import { compose, createDecoder } from '../engine/decoder.js';
import { asDecoder, assertArgument } from '../engine/arguments.js';
import type { Run } from '../engine/run.js';
import { pipeRun } from '../engine/sequence.js';
import { acceptStep, transformStep } from '../engine/steps.js';

/** The run of a decoder that is all in the user's function. */
export function customRun(accept: Accept<unknown, unknown, Decoder<unknown>>): Run {
  const step = acceptStep(accept);
  return (input, context) => step(input, context, input);
}

/**
 * Makes a decoder from a function that returns `ok(value)` or `err(message)`. An exception in it is
 * a bug, and is not caught.
 *
 * @example
 * const even = define<number>((input, ok, err) =>
 *   typeof input === 'number' && input % 2 === 0 ? ok(input) : err('Must be even'),
 * );
 */
export function define<T>(accept: Accept<T>): Decoder<T, unknown, false> {
  return createDecoder({ kind: 'custom' }, customRun(accept as Accept<unknown>));
}

/**
 * Passes the input through `prepare` before `decoder` sees it. If `prepare` throws, decoding fails
 * with the exception's message.
 *
 * @example
 * prep((input) => String(input).trim(), email).verify(' a@example.com '); // 'a@example.com'
 */
export function prep<T>(
  prepare: (input: unknown) => unknown,
  decoder: DecoderOf<T>,
): Decoder<T, unknown, false> {
  const step = transformStep(prepare);
  assertArgument(decoder, 'decoder');
  // The callback is a child of its own, so that a walk that runs a parent twice can call it once.
  const first = createDecoder({ kind: 'custom' }, (input, context) => step(input, context, input));
  return compose([first, asDecoder(decoder)], pipeRun, {
    kind: 'prep',
    inner: asDecoder(decoder),
    prepare,
  }) as Decoder<T, unknown, false>;
}
