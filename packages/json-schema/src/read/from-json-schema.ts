import type { Decoder } from '@decant/core';

/** Makes a decoder of a JSON Schema. */
export function fromJsonSchema(_schema: unknown): Decoder<unknown> {
  throw new Error('Not built yet');
}
