import type { Decoder } from '@decant/core';
import { callUser, createDecoder, raise } from '@decant/core/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { faultOfIssues } from './issues.js';

/**
 * Makes a decoder of a schema from zod, valibot, arktype or any other Standard Schema library. Its
 * issues keep their paths and messages, and have the code `custom`. If the schema answers with a
 * promise, decoding throws a `TypeError`.
 *
 * @example
 * import { z } from 'zod';
 *
 * object({ age: fromStandardSchema(z.number().min(18)) }).verify({ age: 33 }); // { age: 33 }
 */
export function fromStandardSchema<Schema extends StandardSchemaV1>(
  schema: Schema,
): Decoder<StandardSchemaV1.InferOutput<Schema>, StandardSchemaV1.InferInput<Schema>, false> {
  const standard = (schema as Partial<StandardSchemaV1> | undefined)?.['~standard'];
  if (standard?.version !== 1 || typeof standard.validate !== 'function') {
    throw new TypeError(
      'The argument of fromStandardSchema() must be a Standard Schema, version 1',
    );
  }
  const validate = (input: unknown): unknown => standard.validate(input);
  return createDecoder({ kind: 'custom' }, (input, context) => {
    const result = callUser(context, validate, input) as StandardSchemaV1.Result<unknown>;
    return result.issues ? raise(context, faultOfIssues(input, result.issues)) : result.value;
  });
}
