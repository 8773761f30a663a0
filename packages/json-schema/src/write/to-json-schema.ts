import type { Decoder } from '@decant/core';
import { asDecoder } from '@decant/core/internal';
import type { JsonSchema } from '../keywords.js';
import { documentOf } from './document/document.js';
import { componentName } from './document/naming.js';
import { settingsOf, type JsonSchemaOptions } from './options.js';

/**
 * Describes the JSON that a decoder accepts or, with `io: 'output'`, returns. What JSON Schema has
 * no keyword for, such as a `refine`, is left out. A type that it cannot express, such as a `Date`,
 * is a `TypeError` that names its path.
 *
 * @example
 * toJsonSchema(object({ age: natural }), { target: 'openapi-3.0' });
 * // { type: 'object', properties: { age: { type: 'integer', minimum: 0 } }, required: ['age'] }
 */
export function toJsonSchema(
  decoder: Decoder<unknown>,
  options: JsonSchemaOptions = {},
): JsonSchema {
  asDecoder(decoder, 'The first argument of toJsonSchema()');
  const settings = settingsOf(options);
  const allowsAnyName = settings.target === 'draft-2020-12' || settings.target === 'draft-07';
  return documentOf(decoder, settings, allowsAnyName ? (name) => name : componentName);
}

/**
 * Like `toJsonSchema`, but names definitions as OpenAPI allows. A tool that asks for any draft may
 * move the definitions into an OpenAPI document.
 */
export function toSchemaWithComponentNames(
  decoder: Decoder<unknown>,
  options: JsonSchemaOptions,
): JsonSchema {
  return documentOf(decoder, settingsOf(options), componentName);
}
