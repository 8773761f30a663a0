import type { Identities } from '@decant/collections/internal';
import type { Decoder } from '@decant/core';
import type { JsonSchema } from '../../keywords.js';
import type { ParsedSchema } from '../document/parsed-schema.js';
import type { Identify } from './identities.js';
import type { Summary } from './summaries.js';

/** What the keywords of a schema share while their decoders are built. */
export interface BuildContext {
  readonly parsed: ParsedSchema;
  readonly checksFormats: boolean;
  /** The identities of the values in `const` and `enum`. */
  readonly constants: Identities;
  readonly identify: Identify;
  /** The decoder of a schema. Each is built once. */
  decoderOf(schema: JsonSchema): Decoder<unknown>;
  /** Like `decoderOf`, but caches verdicts if an `unevaluated…` keyword may ask for them again. */
  branchOf(schema: JsonSchema): Decoder<unknown>;
  summaryOf(schema: JsonSchema): Summary;
}
