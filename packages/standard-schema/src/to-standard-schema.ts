import type { Decoder } from '@decant/core';
import { asDecoder, withExtrasOf, withRun } from '@decant/core/internal';
import type { JsonSchemaOptions } from '@decant/json-schema';
import { isForModels, settingsOf, toSchemaWithComponentNames } from '@decant/json-schema/internal';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';
import { readingNulls } from './nulls.js';

/** What `toStandardSchema` adds to a decoder: it is a Standard JSON Schema too. */
export interface WithJsonSchema<Input, Output> {
  readonly '~standard': StandardJSONSchemaV1.Props<Input, Output>;
}

/**
 * Merges a tool's options over the user's. An invalid option throws later, as the standard
 * requires.
 */
function optionsFor(
  side: 'input' | 'output',
  asked: StandardJSONSchemaV1.Options | undefined,
  { target, unrepresentable, io = side }: JsonSchemaOptions,
): JsonSchemaOptions {
  // An output may lack optional keys, so it would not fit a strict schema.
  const isKept = isForModels(target) && io === 'input';
  return {
    io,
    target: isKept ? target : (asked?.target ?? (isForModels(target) ? undefined : target)),
    unrepresentable: asked?.libraryOptions?.['unrepresentable'] ?? unrepresentable,
  } as JsonSchemaOptions;
}

function standardProps(
  decoder: Decoder<unknown>,
  defaults: JsonSchemaOptions,
): StandardSchemaV1.Props & StandardJSONSchemaV1.Props {
  const converter =
    (io: 'input' | 'output') =>
    (asked?: StandardJSONSchemaV1.Options): Record<string, unknown> =>
      toSchemaWithComponentNames(decoder, optionsFor(io, asked, defaults));
  const prototype = Object.getPrototypeOf(decoder) as Decoder<unknown>;
  const inherited = Reflect.get(prototype, '~standard', decoder);
  return { ...inherited, jsonSchema: { input: converter('input'), output: converter('output') } };
}

/**
 * Returns a copy of a decoder that is also a Standard JSON Schema, for tools that publish a schema.
 * Validation alone does not need this: every decoder is a Standard Schema.
 *
 * The options are those of `toJsonSchema`. The tool's own choices win, with two exceptions:
 *
 * - With the target `'strict'` or `'portable'`, the input always has that schema. The copy then reads
 *   a `null` in the place of an optional key as absent.
 * - With `io`, the tool always gets that side. Use `'input'` for a response that `encode` writes.
 *
 * @example
 * toStandardSchema(string)['~standard'].jsonSchema.input({ target: 'openapi-3.0' }); // { type: 'string' }
 * toStandardSchema(object({ unit: optional(string, 'km') }), { target: 'strict' }).verify({ unit: null }); // { unit: 'km' }
 */
export function toStandardSchema<D extends Decoder<unknown>>(
  decoder: D,
  options: JsonSchemaOptions = {},
): D & WithJsonSchema<D['~input'], D['~output']> {
  const run = asDecoder(decoder, 'The argument of toStandardSchema()')['~run'];
  const defaults = { ...options };
  const readsNulls = isForModels(settingsOf(defaults).target);
  const copy = readsNulls ? withExtrasOf(decoder, readingNulls(decoder)) : withRun(decoder, run);
  return Object.defineProperty(copy, '~standard', {
    // `meta` and `compile` copy this getter, so it must describe `this` and not `decoder`.
    get(this: Decoder<unknown>) {
      return standardProps(this, defaults);
    },
    configurable: true,
  }) as D & WithJsonSchema<D['~input'], D['~output']>;
}
