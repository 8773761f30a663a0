import { isPlainObject, type Decoder } from '@decant/core';
import { createDecoder, type NodeOf } from '@decant/core/internal';
import type { SelfDescribed } from '../write/nodes/walk.js';
import { Builder } from './decoders/builder.js';
import { dialectNamed } from './document/drafts.js';
import { Reader } from './document/reader.js';
import { documentOfParsed, type ParsedSchema } from './document/parsed-schema.js';
import { Resources } from './document/resources.js';

/** The options of `fromJsonSchema`. */
export interface FromJsonSchemaOptions {
  /** The other schemas that a `$ref` may refer to, by their URI. Nothing is ever fetched. */
  readonly documents?: Readonly<Record<string, unknown>> | undefined;
  /**
   * Whether `format` is checked. By default it is only an annotation, as the specification says.
   */
  readonly formats?: boolean | undefined;
  /** The draft of a schema that has no `$schema`, such as a schema from OpenAPI 3.0. */
  readonly dialect?:
    | 'draft-2020-12'
    | 'draft-2019-09'
    | 'draft-07'
    | 'draft-06'
    | 'draft-04'
    | 'openapi-3.0'
    | undefined;
}

/**
 * The decoder of a whole schema. Under `fromText`, one keyword may accept a text that a later
 * keyword converts. So once `inner` has been rebuilt, the original decoder checks its output again.
 */
function whole(
  inner: Decoder<unknown>,
  asWritten: Decoder<unknown>,
  parsed: ParsedSchema,
): Decoder<unknown> {
  const node: NodeOf<'meta'> & SelfDescribed = {
    kind: 'meta',
    inner,
    meta: {},
    '~jsonSchema': (walk) => walk.adopt(documentOfParsed(parsed)),
  };
  const run = (inner.node === asWritten.node ? inner : inner.pipe(asWritten))['~run'];
  return createDecoder(node, run, (mapChild) => whole(mapChild(inner), asWritten, parsed));
}

/**
 * Makes a decoder of a JSON Schema, without generating code. It gives the specification's verdict,
 * and returns a valid value as it is: nothing is dropped, and no default is filled in.
 *
 * It reads drafts 2020-12 (the default), 2019-09, 7, 6 and 4, and OpenAPI 3.0. For a schema that it
 * cannot read it throws a `TypeError`, which names the keyword and its place. If the cause is a missing
 * document, the error's property `document` is the key to add to `documents`.
 *
 * @example
 * const page = fromJsonSchema({ type: 'integer', minimum: 1 });
 * page.decode(0).error?.issues[0]?.message; // 'Too low, must be at least 1'
 */
export function fromJsonSchema(
  schema: unknown,
  { documents = {}, formats = false, dialect }: FromJsonSchemaOptions = {},
): Decoder<unknown> {
  if (!isPlainObject(documents)) {
    throw new TypeError('The documents of fromJsonSchema() must be an object of schemas by URI');
  }
  const resources = new Resources(schema, documents, dialectNamed(dialect));
  const parsed = new Reader(resources, formats).read();
  const decoder = new Builder(parsed, formats).build();
  return whole(decoder, decoder, parsed);
}
