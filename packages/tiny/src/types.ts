import type { Codec as DecantCodec } from '@decant/core';
import type { DecoderError } from '@decant/format/internal';

// A user's declaration files may have to name these types, and can import only from this package.
// So only the exported types `TinyCodec` and `DecoderError` refer to other `@decant` packages.

/** Any value that is not an object or a function. */
export type Primitive = bigint | boolean | number | string | symbol | null | undefined;

/** What a `decoder` returns: the value, or the first fault that it found. */
export type DecoderResult<Decoded> =
  { tag: 'DecoderError'; error: DecoderError } | { tag: 'Valid'; value: Decoded };

/**
 * A function that decodes and one that encodes. Any such pair is a codec, also one written by hand.
 *
 * @example
 * const text: Codec<string, string> = {
 *   decoder: (value) => ({ tag: 'Valid', value: String(value) }),
 *   encoder: (value) => value,
 * };
 */
export type Codec<Decoded, Encoded = unknown> = {
  decoder: (value: unknown) => DecoderResult<Decoded>;
  encoder: (value: Decoded) => Encoded;
};

/**
 * What the functions of this package make: a `Codec` that is also a Decant codec, so it works in
 * `object`, `encode`, `compile` and the rest.
 */
export interface TinyCodec<Decoded, Encoded = unknown>
  extends Codec<Decoded, Encoded>, DecantCodec<Decoded, Encoded> {}

/** The argument of a container: a `Codec` or a Decant codec. */
export type Child<Decoded, Encoded> =
  | Codec<Decoded, Encoded>
  // This is covariant, so without the `never` a `TinyCodec` would pass for a wider one.
  | { '~output': Decoded; '~input': Encoded; '~twoWay': true; decoder?: never };

// Only `any` admits every codec and still lets an inline `encoder` use its parameter. It is used
// only in constraints, and never reaches an inferred type.
// oxlint-disable-next-line typescript/no-explicit-any
type Whatever = any;

/** A `Codec` of any type. */
export type AnyCodec = Codec<Whatever>;

/** A `Child` of any type. */
export type AnyChild = Child<Whatever, unknown>;

/**
 * The type that a codec decodes to.
 *
 * @example
 * const user = fields({ id: number });
 * type User = Infer<typeof user>; // { id: number }
 */
export type Infer<T extends AnyCodec> = Extract<
  ReturnType<T['decoder']>,
  { tag: 'Valid' }
>['value'];

/** The type that a codec encodes to. */
export type InferEncoded<T extends AnyCodec> = ReturnType<T['encoder']>;

/** `Infer` for a `Child`. */
export type DecodedBy<T> = T extends AnyCodec
  ? Infer<T>
  : T extends { '~output': infer Decoded }
    ? Decoded
    : never;

/** `InferEncoded` for a `Child`. */
export type EncodedBy<T> = T extends AnyCodec
  ? InferEncoded<T>
  : T extends { '~input': infer Encoded }
    ? Encoded
    : never;
