import { asDecoder } from '../engine/arguments.js';
import type { Accept, Decoder, DecoderOf } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import { acceptStep, transformStep } from '../engine/steps.js';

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
  const step = acceptStep(accept as Accept<unknown>);
  return createDecoder({ kind: 'custom' }, (input, context) => step(input, context, input));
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
  // The callback is a decoder of its own. `decodeAsync` may run a parent twice, but a child only once.
  const first = createDecoder({ kind: 'custom' }, (input, context) => step(input, context, input));
  return createPrep(prepare, first, asDecoder(decoder)) as Decoder<T, unknown, false>;
}

function createPrep(
  prepare: (input: unknown) => unknown,
  first: Decoder<unknown>,
  inner: Decoder<unknown>,
): Decoder<unknown> {
  const run = first.pipe(inner)['~run'];
  return createDecoder({ kind: 'prep', inner, prepare }, run, (mapChild) =>
    createPrep(prepare, mapChild(first), mapChild(inner)),
  );
}
