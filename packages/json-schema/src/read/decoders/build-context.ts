import type { Identities } from '@decant/collections/internal';
import type { Decoder } from '@decant/core';
import type { JsonSchema } from '../../keywords.js';
import type { ParsedSchema } from '../document/parsed-schema.js';
import type { Identify } from './identities.js';
import type { Summary } from './summaries.js';

/** What the decoders of one keyword need from the building of a whole schema. */
export interface BuildContext {
  readonly parsed: ParsedSchema;
  readonly checksFormats: boolean;
  /** The numbers of the schema's constants. */
  readonly constants: Identities;
  readonly identify: Identify;
  /** The decoder of a schema, which is made once. */
  decoderOf(schema: JsonSchema): Decoder<unknown>;
  /** Like `decoderOf`, for a schema whose verdict `unevaluated…` may ask for again. */
  branchOf(schema: JsonSchema): Decoder<unknown>;
  summaryOf(schema: JsonSchema): Summary;
}
