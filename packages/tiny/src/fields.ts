import { fields as fieldsOf, isPlainObject, type Decoder, type Shape } from '@decant/core';
import { assertArray, createConstant, createDecoder, shapeKeysOf } from '@decant/core/internal';
import { quote } from '@decant/format/internal';
import { tag as tagOf, taggedUnion as unionOf } from '@decant/unions';
import { codecOf, pairOf } from './bridge.js';
import type {
  AnyField,
  DecodedFields,
  EncodedFields,
  Field,
  FieldOptions,
  Mapping,
  Tagged,
  Variant,
} from './field-types.js';
import type { AnyChild, Child, Primitive, TinyCodec } from './types.js';

/** Gives a decoder the node of a tag, by which `taggedUnion` finds the variant. */
function asTag(decoder: Decoder<unknown>, value: Primitive, wire: Primitive): Decoder<unknown> {
  return createDecoder({ kind: 'tag', value, wire }, decoder['~run']);
}

/** A definition as two of Decant's shapes: one decodes, and one encodes. */
function shapesOf(mapping: Mapping): { reader: Shape; writer: Shape } {
  const entries = shapeKeysOf(mapping).map((name) => {
    const entry = mapping[name];
    const own: AnyField =
      'codec' in Object(entry) ? (entry as AnyField) : { codec: entry as AnyChild };
    const { optional, renameFrom: key = name, tag: mark } = own;
    let { reader, writer } = pairOf(own.codec, `Field ${quote(name)}`);
    if (mark) {
      reader = asTag(reader, mark.decoded, mark.encoded);
      writer = asTag(writer, mark.encoded, mark.decoded);
    }
    return {
      reader: [name, { decoder: reader, optional, renameFrom: key }],
      writer: [key, { decoder: writer, optional, renameFrom: name }],
    };
  });
  return {
    reader: Object.fromEntries(entries.map(({ reader }) => reader)) as Shape,
    writer: Object.fromEntries(entries.map(({ writer }) => writer)) as Shape,
  };
}

/** Makes a writer accept any value that has the fields, such as an `Error` or a `URL`. The types allow those. */
function structural(writer: Decoder<unknown>, mappings: readonly Mapping[]): Decoder<unknown> {
  const names = mappings.flatMap((mapping) => Object.keys(mapping));
  const plain = (value: unknown): unknown => {
    if (value == null || isPlainObject(value)) return value;
    const source = Object(value) as Record<string, unknown>;
    const present = names.filter((name) => name in source);
    return Object.fromEntries(present.map((name) => [name, source[name]]));
  };
  const run = writer['~run'];
  return createDecoder({ kind: 'custom' }, (value, context) => run(plain(value), context));
}

/**
 * Accepts objects with these fields. Every key must be present unless its `field` is optional. Other
 * keys are dropped or, with `allowExtraFields: false`, refused; the encoder always drops them.
 *
 * @example
 * fields({ id: number }).decoder({ id: 1, age: 33 }); // { tag: 'Valid', value: { id: 1 } }
 */
export function fields<M extends Mapping>(
  mapping: M,
  options?: { allowExtraFields?: boolean },
): TinyCodec<DecodedFields<M>, EncodedFields<M>> {
  const { reader, writer } = shapesOf(mapping);
  return codecOf(fieldsOf(reader, options), structural(fieldsOf(writer), [mapping]));
}

/**
 * Makes a field optional, or reads it from another key.
 *
 * @example
 * fields({ userId: field(number, { renameFrom: 'user_id' }) }).encoder({ userId: 1 }); // { user_id: 1 }
 */
export function field<Decoded, Encoded, const Options extends FieldOptions>(
  codec: Child<Decoded, Encoded>,
  options: Options,
): Field<Decoded, Encoded, Options> {
  const { reader, writer } = pairOf(codec, 'The first argument of field()');
  return { codec: codec.decoder ? codec : codecOf(reader, writer), ...options };
}

/**
 * Makes the field that names a variant of a `taggedUnion`. Any primitive can be a tag.
 *
 * @example
 * fields({ kind: tag('circle') }).decoder({ kind: 'circle' }); // { tag: 'Valid', value: { kind: 'circle' } }
 */
export function tag<const Decoded extends Primitive>(
  decoded: Decoded,
): Field<Decoded, Decoded, Tagged>;
/** The tag has another value in the input. */
export function tag<const Decoded extends Primitive, const Encoded extends Primitive>(
  decoded: Decoded,
  options: { renameTagFrom: Encoded },
): Field<Decoded, Encoded, Tagged>;
/** The tag has another key in the input. */
export function tag<const Decoded extends Primitive, const Key extends string>(
  decoded: Decoded,
  options: { renameFieldFrom: Key },
): Field<Decoded, Decoded, { renameFrom: Key; tag: Tagged['tag'] }>;
/** The tag has another value and another key in the input. */
export function tag<
  const Decoded extends Primitive,
  const Encoded extends Primitive,
  const Key extends string,
>(
  decoded: Decoded,
  options: { renameTagFrom: Encoded; renameFieldFrom: Key },
): Field<Decoded, Encoded, { renameFrom: Key; tag: Tagged['tag'] }>;
export function tag(
  decoded: Primitive,
  options: { renameTagFrom?: Primitive; renameFieldFrom?: string } = {},
): AnyField {
  const { decoder, renameFrom } = tagOf(decoded, options);
  const encoded = 'renameTagFrom' in options ? options.renameTagFrom : decoded;
  const codec = codecOf(decoder, createConstant(encoded, decoded, 'tag'));
  return { codec, renameFrom, tag: { decoded, encoded } };
}

/**
 * Accepts objects of several shapes, which the `tag` in the field `name` tells apart. Each shape is
 * read as by `fields`.
 *
 * @example
 * const shape = taggedUnion('kind', [
 *   { kind: tag('circle'), radius: number },
 *   { kind: tag('square'), side: number },
 * ]);
 */
export function taggedUnion<
  const Name extends keyof Variants[number],
  Variants extends readonly [Variant<Name>, ...Variant<Name>[]],
>(
  name: keyof EncodedFields<Variants[number]> extends never
    ? ['All variants must read their tag from the same key', never]
    : Name,
  variants: Variants,
  options?: { allowExtraFields?: boolean },
): TinyCodec<DecodedFields<Variants[number]>, EncodedFields<Variants[number]>> {
  const union = unionOf as unknown as (
    name: string,
    shapes: Shape[],
    options?: object,
  ) => Decoder<unknown>;
  const field = String(name);
  const shapes = assertArray(variants, 'The second argument of taggedUnion()').map(shapesOf);
  const reader = union(
    field,
    shapes.map(({ reader }) => reader),
    options,
  );
  const key = (variants[0][field] as AnyField).renameFrom ?? field;
  return codecOf(
    reader,
    structural(
      union(
        key,
        shapes.map(({ writer }) => writer),
      ),
      variants,
    ),
  );
}
