import type { Decoder, DecoderOf } from './decoder-type.js';

/** Tells whether a value is a decoder, from whichever installed copy of Decant. */
export function isDecoder(value: unknown): value is Decoder<unknown> {
  return !!(value as Decoder<unknown> | undefined)?.['~run'];
}

/** Returns an argument, or throws if it has the wrong type. `role` names the argument in the error. */
export function assertArgument<T>(
  value: T,
  type: 'decoder' | 'function' | 'string',
  role: string = 'The argument',
): T {
  const given = isDecoder(value) ? 'decoder' : value === null ? 'null' : typeof value;
  if (given === type) return value;
  throw new TypeError(`${role} must be a ${type}, not ${given}`);
}

/** Is `assertArgument` for an array. */
export function assertArray<T>(value: T, role: string): T {
  if (Array.isArray(value)) return value;
  throw new TypeError(`${role} must be an array, not ${value === null ? 'null' : typeof value}`);
}

/** Returns an argument with the type `Decoder`, or throws if it is no decoder. */
export function asDecoder<Output, Input, TwoWay extends boolean>(
  decoder: DecoderOf<Output, Input, TwoWay>,
  role?: string,
): Decoder<Output, Input, TwoWay> {
  return assertArgument(decoder, 'decoder', role) as Decoder<Output, Input, TwoWay>;
}
