import type { Decoder } from '@decant/core';
import { traitsOf } from '@decant/core/internal';

/** Tells whether a decoder says that it takes a `bigint`. */
export function takesBigint(decoder: Decoder<unknown>): boolean {
  return !!traitsOf(decoder, 'input').types?.includes('bigint');
}
