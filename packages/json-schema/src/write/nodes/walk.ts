import type { Decoder } from '@decant/core';
import type { Key } from '@decant/result/internal';
import type { JsonSchema } from '../../keywords.js';
import type { Settings } from '../options.js';

/**
 * The functions with which a node gets the schemas of its children. The schemas are of draft
 * 2020-12. They are shared, so they must not be changed. A `$ref` holds a label until the walk
 * ends.
 */
export interface Walk extends Settings {
  /** The schema of a child. `key` is the child's key in the value, if it has one. */
  schemaOf(decoder: Decoder<unknown>, key?: Key): JsonSchema;
  /**
   * Like `schemaOf`, but inlines a named decoder, so that its schema can be merged with another.
   */
  inlined(decoder: Decoder<unknown>, key?: Key): JsonSchema;
  /**
   * Like `schemaOf`, but an unrepresentable part is no error. It is for a child that only narrows.
   */
  lenientSchemaOf(decoder: Decoder<unknown>): JsonSchema;
  /** Like `schemaOf`, but only the children must be representable. The user describes the rest. */
  baseSchemaOf(decoder: Decoder<unknown>): JsonSchema;
  /** Like `schemaOf`, but without the values that a `secret` must not show. */
  redactedSchemaOf(decoder: Decoder<unknown>): JsonSchema;
  /** A schema without the values that a `secret` must not show. */
  redact(schema: JsonSchema): JsonSchema;
  /** Embeds a whole document, and keeps its references working. */
  adopt(document: JsonSchema): JsonSchema;
  /** Returns `{}`, and records an error that is thrown unless `unrepresentable` is `'any'`. */
  unrepresentable(what: string): JsonSchema;
}

/** A node that supplies its own schema, in draft 2020-12. */
export interface SelfDescribed {
  readonly '~jsonSchema'?: (walk: Walk) => JsonSchema;
}
