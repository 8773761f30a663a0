import type { Decoder } from '@decant/core';
import type { Side } from '@decant/core/internal';
import type { Key } from '@decant/result/internal';
import type { JsonSchema } from '../schema.js';

/** What the schema of one node needs from the walk over all. Its schemas are of draft 2020-12. */
export interface Walk {
  readonly side: Side;
  /** Whether what cannot be expressed is an error. */
  readonly isStrict: boolean;
  /** The schema of a decoder, which is for the value at `key` if one is given. */
  schemaOf(decoder: Decoder<unknown>, key?: Key): JsonSchema;
  /** The schema of a decoder that only narrows another, so that leaving a part out is no error. */
  hintOf(decoder: Decoder<unknown>): JsonSchema;
  /** Throws, or gives the schema of any value. */
  inexpressible(what: string): JsonSchema;
}

/** A node that says for itself what its schema is, in draft 2020-12. */
export interface SelfDescribed {
  readonly '~jsonSchema'?: (walk: Walk) => JsonSchema;
}
