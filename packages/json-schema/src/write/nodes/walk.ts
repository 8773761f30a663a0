import type { Decoder } from '@decant/core';
import type { Key } from '@decant/result/internal';
import type { JsonSchema } from '../../keywords.js';
import type { Settings } from '../options.js';

/**
 * What the schema of one node needs from the walk over all. Its schemas are of draft 2020-12, and are
 * shared, so none may be changed. The text of a `$ref` is settled only after the walk.
 */
export interface Walk extends Settings {
  /** The schema of a decoder, which is for the value at `key` if one is given. */
  schemaOf(decoder: Decoder<unknown>, key?: Key): JsonSchema;
  /** Like `schemaOf`, but spells out what has a name, so that it can be merged with another. */
  inlined(decoder: Decoder<unknown>, key?: Key): JsonSchema;
  /** The schema of a decoder that only narrows another, so that leaving a part out is no error. */
  lenientSchemaOf(decoder: Decoder<unknown>): JsonSchema;
  /** The schema of a decoder that the user describes too: only its children must be expressible. */
  baseSchemaOf(decoder: Decoder<unknown>): JsonSchema;
  /** Like `schemaOf` without the values that a `secret` must not show. */
  redactedSchemaOf(decoder: Decoder<unknown>): JsonSchema;
  /** Takes in a whole schema from elsewhere, so that its references still hold. */
  adopt(document: JsonSchema): JsonSchema;
  /** Gives the schema of any value, and makes the walk end in an error if it is strict. */
  unrepresentable(what: string): JsonSchema;
}

/** A node that says for itself what its schema is, in draft 2020-12. */
export interface SelfDescribed {
  readonly '~jsonSchema'?: (walk: Walk) => JsonSchema;
}
