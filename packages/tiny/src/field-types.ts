import type { AnyChild, Codec, DecodedBy, EncodedBy, Primitive } from './types.js';

/** The options of a field's key. */
export type FieldOptions = {
  /** The key in the input, if it is not the field's name. */
  renameFrom?: string | undefined;
  /** The key may be absent, and then is absent in the output too. */
  optional?: boolean | undefined;
};

/** The property that marks a field as the tag of a variant. */
export type Tagged = { tag: { decoded: Primitive; encoded: Primitive } };

/** A codec with options about its key, as `field` and `tag` make it. */
export type Field<Decoded, Encoded, Options> = Options & { codec: Codec<Decoded, Encoded> };

/** A field of any type. */
export type AnyField = FieldOptions & { codec: AnyChild; tag?: Tagged['tag'] | undefined };

/** The definition of an object: a codec or a field for each key of the output. */
export type Mapping = Record<string, AnyChild | AnyField>;

/** A definition with a tag in the field `Name`. */
export type Variant<Name extends PropertyKey> = Record<Name, AnyField & Tagged> & Mapping;

type CodecIn<Entry> = Entry extends { codec: infer Inner extends AnyChild } ? Inner : Entry;

type IfOptional<Entry, Then, Else> = [Entry] extends [{ optional: true }] ? Then : Else;

type WireKey<Entry, Name> = [Entry] extends [{ renameFrom: infer Key }]
  ? Key extends string
    ? Key
    : Name
  : Name;

type Flat<T> = T extends unknown ? { [K in keyof T]: T[K] } : never;

/** What a definition, or each of a union of them, decodes to. */
export type DecodedFields<M> = M extends unknown
  ? Flat<
      { [K in keyof M as IfOptional<M[K], never, K>]: DecodedBy<CodecIn<M[K]>> } & {
        [K in keyof M as IfOptional<M[K], K, never>]?: DecodedBy<CodecIn<M[K]>>;
      }
    >
  : never;

/** What a definition, or each of a union of them, encodes to. */
export type EncodedFields<M> = M extends unknown
  ? Flat<
      { [K in keyof M as IfOptional<M[K], never, WireKey<M[K], K>>]: EncodedBy<CodecIn<M[K]>> } & {
        [K in keyof M as IfOptional<M[K], WireKey<M[K], K>, never>]?: EncodedBy<CodecIn<M[K]>>;
      }
    >
  : never;
