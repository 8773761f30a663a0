import type { Decoder } from '@decant/core';
import { callUser, createDecoder, raise, type Context, type NodeOf } from '@decant/core/internal';
import type { SelfDescribed } from '@decant/json-schema/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import { ownSchemaOf } from './described.js';
import { faultOfIssues } from './issues.js';

/**
 * Makes a decoder of a schema from zod, valibot, arktype or any other Standard Schema library. Its
 * issues keep their paths and messages, and have the code `custom`. A schema that answers with a
 * promise needs `decodeAsync`. Its JSON Schema is the schema's own, if it has one.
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
  const node: NodeOf<'custom'> & SelfDescribed = {
    kind: 'custom',
    '~jsonSchema': (walk) => ownSchemaOf(standard, walk),
  };
  return createDecoder(node, (input, context) => {
    if (!context.waiter) return settle(callUser(context, validate, input), input, context);
    // Any schema may be async, so every call goes through the waiter, which limits concurrent
    // calls.
    return context.waiter.wait(
      context,
      () => validate(input),
      (answer, later) => settle(callUser(later, answer, undefined), input, later),
    );
  });
}

function settle(answer: unknown, input: unknown, context: Context): unknown {
  const result = answer as StandardSchemaV1.Result<unknown>;
  return result.issues ? raise(context, faultOfIssues(input, result.issues)) : result.value;
}
