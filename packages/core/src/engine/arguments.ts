import type { Decoder, DecoderOf } from './decoder-type.js';
import type { Run } from './run.js';

/** Tells whether a value is a decoder, from whichever installed copy of Decant. */
export function isDecoder(value: unknown): value is Decoder<unknown> {
  return !!(value as Decoder<unknown> | undefined)?.['~run'];
}

/** Gives back a part of a definition, or throws if it is not of the type that its `role` needs. */
export function assertArgument<T>(
  value: T,
  type: 'decoder' | 'function' | 'string',
  role: string = 'The argument',
): T {
  const given = isDecoder(value) ? 'decoder' : value === null ? 'null' : typeof value;
  if (given === type) return value;
  throw new TypeError(`${role} must be a ${type}, not ${given}`);
}

/** The run of what must be a decoder. `role` names its place in a definition. */
export function runOf<T>(decoder: Decoder<T>, role?: string): Run<T> {
  return assertArgument(decoder, 'decoder', role)['~run'];
}

/** Gives back a part of a definition, or throws if it is not the list that its `role` needs. */
export function checkedList<T extends readonly unknown[]>(value: T, role: string): T {
  if (Array.isArray(value)) return value;
  throw new TypeError(`${role} must be an array, not ${value === null ? 'null' : typeof value}`);
}

/** Gives a parameter the type of the decoder that it is. */
export function asDecoder<Output, Input, TwoWay extends boolean>(
  decoder: DecoderOf<Output, Input, TwoWay>,
): Decoder<Output, Input, TwoWay> {
  return decoder as Decoder<Output, Input, TwoWay>;
}
