import type { Decoder } from '@decant/core';
import { runOf, withRun } from '@decant/core/internal';
import { toJsonSchema, type JsonSchemaOptions } from '@decant/json-schema';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

/** What `toStandardSchema` adds to a decoder: it is a Standard JSON Schema too. */
export interface WithJsonSchema<Input, Output> {
  readonly '~standard': StandardJSONSchemaV1.Props<Input, Output>;
}

function standardProps(
  this: Decoder<unknown>,
): StandardSchemaV1.Props & StandardJSONSchemaV1.Props {
  const converter =
    (io: 'input' | 'output') =>
    (options?: StandardJSONSchemaV1.Options): Record<string, unknown> =>
      // `toJsonSchema` throws on a target or an option that it does not know, as the standard asks.
      toJsonSchema(this, {
        io,
        target: options?.target,
        unrepresentable: options?.libraryOptions?.['unrepresentable'],
      } as JsonSchemaOptions);
  const inherited = Reflect.get(Object.getPrototypeOf(this) as Decoder<unknown>, '~standard', this);
  return { ...inherited, jsonSchema: { input: converter('input'), output: converter('output') } };
}

/**
 * Gives the same decoder, now also a Standard JSON Schema, for tools that document or advertise
 * what they validate. For validation alone there is no need: every decoder is a Standard Schema.
 *
 * A tool can pass `libraryOptions: { unrepresentable: 'any' }`, as `toJsonSchema` takes it.
 *
 * @example
 * toStandardSchema(string)['~standard'].jsonSchema.input({ target: 'openapi-3.0' }); // { type: 'string' }
 */
export function toStandardSchema<D extends Decoder<unknown>>(
  decoder: D,
): D & WithJsonSchema<D['~input'], D['~output']> {
  const run = runOf(decoder, 'The argument of toStandardSchema()');
  return Object.defineProperty(withRun(decoder, run), '~standard', {
    get: standardProps,
    configurable: true,
  }) as D & WithJsonSchema<D['~input'], D['~output']>;
}
