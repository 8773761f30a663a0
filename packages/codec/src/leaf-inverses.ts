import type { Decoder } from '@decant/core';
import {
  compose,
  createDecoder,
  fail,
  raise,
  transformStep,
  typeMark,
} from '@decant/core/internal';
import type { Run, Traits } from '@decant/core/internal';
import { customMark } from '@decant/result/internal';

/** Returns the decoder that encodes what a decoder returns. */
export type Invert = (decoder: Decoder<unknown>) => Decoder<unknown>;

/** Makes an inverse from a run. `traits` describe the values that the run may accept. */
export function customInverse(run: Run, traits: Traits = {}): Decoder<unknown> {
  return createDecoder({ kind: 'custom', '~input': traits }, run);
}

/** Fails for a decoder that cannot encode. The fault is fatal, because another branch would be wrong. */
export function oneWay(decoder: Decoder<unknown>, what: string): Decoder<unknown> {
  const mark = customMark(`Cannot encode through ${what}, which works one way only`);
  // With `decoder` as its child, the error hides the secrets that `decoder` declares.
  return compose(
    [decoder],
    () => (input, context) => raise(context, { input, marks: [mark], count: Infinity }),
  );
}

/** Passes a value through the user's encoder, whose exceptions are failures. */
export function encoderOf(encoder: (value: never) => unknown): Decoder<unknown> {
  const step = transformStep(encoder as (value: unknown) => unknown);
  return customInverse((value, context) => step(value, context, value));
}

/** Accepts a `Set` or a `Map`, and returns its contents as `unpack` arranges them. */
export function unpacking(
  type: 'Set' | 'Map',
  unpack: (value: never, context: Parameters<Run>[1]) => unknown,
): Decoder<unknown> {
  const mark = typeMark(type, `Must be a ${type}`);
  return customInverse(
    (value, context) =>
      Object.prototype.toString.call(value) === `[object ${type}]`
        ? unpack(value as never, context)
        : fail(context, value, mark),
    { types: ['instance'] },
  );
}
