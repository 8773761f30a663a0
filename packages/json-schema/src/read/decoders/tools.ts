import type { Decoder } from '@decant/core';
import type { JsonSchema } from '../../keywords.js';
import type { Reading } from '../document/reading.js';
import type { Identify, Identities } from './identities.js';
import type { Outline } from './outlines.js';

/** What the decoders of one keyword need from the building of a whole schema. */
export interface Tools {
  readonly reading: Reading;
  readonly checksFormats: boolean;
  /** The numbers of the schema's constants. */
  readonly constants: Identities;
  readonly identify: Identify;
  /** The decoder of a schema, which is made once. */
  decoderOf(schema: JsonSchema): Decoder<unknown>;
  /** Is `decoderOf`, for a schema whose verdict `unevaluated…` may ask for again. */
  branchOf(schema: JsonSchema): Decoder<unknown>;
  outlineOf(schema: JsonSchema): Outline;
}
