import type { DecodeResult } from '@decant/result';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { Decoder } from './decoder-type.js';

/** The `validate` of Standard Schema. An async step supplies one that returns a promise. */
export type Validate = (
  decoder: Decoder<unknown>,
  input: unknown,
) => StandardSchemaV1.Result<unknown> | Promise<StandardSchemaV1.Result<unknown>>;

/** A result in the form of Standard Schema. */
export function standardResultOf({
  error,
  value,
}: DecodeResult<unknown>): StandardSchemaV1.Result<unknown> {
  return error ? { issues: error.issues } : { value };
}
