import { isPlainObject, type Decoder } from '@decant/core';
import { asDecoder, assertArgument } from '@decant/core/internal';
import { quote } from '@decant/format/internal';
import type { JsonSchema } from '../keywords.js';
import { componentsOf } from './document/document.js';
import { choose, settingsOf, type JsonSchemaOptions } from './options.js';

const COMPONENTS = '#/components/schemas/';

/** The options of `toJsonSchemas`. */
export interface JsonSchemasOptions extends JsonSchemaOptions {
  /** The kind of schema to write. The default, `'draft-2020-12'`, is for OpenAPI 3.1. */
  readonly target?: 'draft-2020-12' | 'draft-07' | 'openapi-3.0' | undefined;
  /** The start of every `$ref`: `'#/components/schemas/'` by default. */
  readonly refPrefix?: string | undefined;
}

/**
 * Describes several decoders as named schemas that refer to each other, ready for the
 * `components.schemas` of an OpenAPI document. A decoder inside them that has an `id` or contains
 * itself is added. A name that OpenAPI does not allow is changed: `Page<User>` to `Page_User`.
 *
 * @example
 * const User = object({ name: string });
 * toJsonSchemas({ User, Team: array(User) }).Team;
 * // { type: 'array', items: { '$ref': '#/components/schemas/User' } }
 */
export function toJsonSchemas<Name extends string>(
  decoders: Readonly<Record<Name, Decoder<unknown>>>,
  options: JsonSchemasOptions = {},
): Record<Name, JsonSchema> & Record<string, JsonSchema> {
  if (!isPlainObject(decoders) || '~run' in decoders) {
    throw new TypeError('The first argument of toJsonSchemas() must be an object of decoders');
  }
  const entries = Object.entries<Decoder<unknown>>(decoders);
  for (const [name, decoder] of entries) asDecoder(decoder, `${quote(name)} in toJsonSchemas()`);
  choose('target', options.target, ['draft-2020-12', 'draft-07', 'openapi-3.0']);
  const prefix = assertArgument(options.refPrefix ?? COMPONENTS, 'string', 'The refPrefix');
  const settings = settingsOf(options);
  const isOpenApi31 = settings.target === 'draft-2020-12' && prefix.endsWith(COMPONENTS);
  const isOpenApi = settings.isOpenApi || isOpenApi31;
  return componentsOf(entries, { ...settings, isOpenApi }, prefix) as Record<Name, JsonSchema>;
}
