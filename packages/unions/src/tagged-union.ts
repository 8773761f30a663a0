import type { Decoder, ObjectDecoder, Shape } from '@decant/core';
import { assertArgument, createTaggedUnion } from '@decant/core/internal';
import type { Tag } from './tag.js';
import { listedVariants, namedVariants } from './variants.js';

/** What every form of `taggedUnion` takes. */
interface Fallback<Otherwise> {
  /** Decodes an object whose tag no variant has. It never gets a known variant that is broken. */
  readonly otherwise?: Otherwise | undefined;
}

type Variant<Name extends string> = Shape & Readonly<Record<Name, Tag>>;

/** Any decoder, but an object decoder must have the tag's field. */
type Listed<Name extends string> = Decoder<unknown> & { readonly shape?: Record<Name, unknown> };

/** The variant itself if it is valid, or else a text for the compiler's error. */
type Advised<V, Name extends string> =
  V extends Decoder<unknown>
    ? V extends Listed<Name>
      ? V
      : `This variant has no field '${Name}'`
    : V extends Variant<Name>
      ? V
      : `A variant must be an object decoder, or fields with tag() at '${Name}'`;

type VariantDecoder<S> = S extends Shape ? ObjectDecoder<S, 'fields'> : never;

type WireKey<T, Name> = T extends { renameFrom: infer Key extends string } ? Key : Name;

type IsOne<Key, All = Key> = Key extends unknown ? ([All] extends [Key] ? true : false) : never;

type OneKey<S, Name> =
  false extends IsOne<WireKey<S[Name & keyof S], Name>>
    ? 'All variants must read their tag from the same key'
    : unknown;

/** Refuses an empty list. A conditional type would also refuse the list of a generic helper. */
interface ByLength {
  readonly 0: never;
  readonly [length: number]: unknown;
}

type AsDecoder<V> = V extends Decoder<unknown> ? V : VariantDecoder<V>;

interface ShapeOptions {
  readonly allowExtraFields?: boolean | undefined;
}

// Core's operations read `~union`. The type is not imported from there, because a user's declaration
// file would then have to import `/internal` to name it.
type TaggedUnionDecoder<Variant extends Decoder<unknown>, Tag> = Decoder<
  Variant['~output'],
  Variant['~input'],
  Variant['~twoWay']
> & {
  readonly '~union'?: { readonly variant: Variant; readonly tag: Tag };
};

/**
 * Accepts objects of several shapes, which the `tag` in the field `name` tells apart. Each shape is
 * read as by `fields`. Finding the variant takes constant time, and only its issues are reported.
 *
 * @example
 * taggedUnion('kind', [
 *   { kind: tag('circle'), radius: number },
 *   { kind: tag('square'), side: number },
 * ]).verify({ kind: 'square', side: 2 }); // { kind: 'square', side: 2 }
 */
export function taggedUnion<
  const Name extends string,
  Shapes extends readonly [Variant<Name>, ...Variant<Name>[]],
  Otherwise extends Decoder<unknown> = never,
>(
  name: Name & OneKey<Shapes[number], Name>,
  shapes: Shapes,
  options?: ShapeOptions & Fallback<Otherwise>,
): TaggedUnionDecoder<VariantDecoder<Shapes[number]> | NoInfer<Otherwise>, Name>;
/**
 * Accepts what any of these object decoders accepts, which the `constant`, `oneOf` or `tag` in their
 * field `name` tells apart.
 *
 * @example
 * const circle = object({ kind: constant('circle'), radius: number });
 * const box = object({ kind: oneOf(['square', 'cube']), side: number });
 * taggedUnion('kind', [circle, box]).verify({ kind: 'cube', side: 2 }); // { kind: 'cube', side: 2 }
 */
export function taggedUnion<
  const Name extends string,
  Ds extends readonly [] | readonly Listed<Name>[],
  Otherwise extends Decoder<unknown> = never,
>(
  name: Name & ByLength[Ds['length']],
  decoders: Ds,
  options?: Fallback<Otherwise>,
): TaggedUnionDecoder<Ds[number] | NoInfer<Otherwise>, Name>;
/**
 * Decodes an object with the decoder that is named by the primitive at `key`.
 *
 * @example
 * taggedUnion('kind', {
 *   circle: object({ kind: constant('circle'), radius: number }),
 *   square: object({ kind: constant('square'), side: number }),
 * });
 */
export function taggedUnion<
  Ds extends Record<string, Decoder<unknown>>,
  Otherwise extends Decoder<unknown> = never,
  const Key extends string = string,
>(
  key: Key,
  decoders: Ds,
  options?: Fallback<Otherwise>,
): TaggedUnionDecoder<Ds[keyof Ds] | NoInfer<Otherwise>, Key>;
/**
 * Takes a list of both shapes and object decoders. The compiler reports only this last overload, so
 * its types also say what is wrong with a variant.
 */
export function taggedUnion<
  const Name extends string,
  Vs extends readonly [unknown, ...unknown[]] | Record<string, unknown>,
  Otherwise extends Decoder<unknown> = never,
>(
  name: Name & OneKey<Vs extends readonly (infer V)[] ? Exclude<V, Decoder<unknown>> : never, Name>,
  variants: {
    [K in keyof Vs]: Vs extends readonly unknown[]
      ? Advised<Vs[K], Name>
      : Vs[K] extends Decoder<unknown>
        ? Vs[K]
        : 'A named variant must be a decoder; wrap its fields in object()';
  },
  options?: ShapeOptions & Fallback<Otherwise>,
): TaggedUnionDecoder<
  AsDecoder<Vs extends readonly (infer V)[] ? V : Vs[keyof Vs]> | NoInfer<Otherwise>,
  Name
>;
export function taggedUnion(
  key: string,
  given: readonly (Shape | Decoder<unknown>)[] | Record<string, Decoder<unknown>>,
  options?: Fallback<Decoder<unknown>>,
): Decoder<unknown> {
  const found = Array.isArray(given)
    ? listedVariants(key, given as Shape[], options)
    : namedVariants(key, given as Record<string, Decoder<unknown>>);
  if (found.variants.size === 0) throw new Error('Pass at least one variant to taggedUnion()');
  assertArgument(found.key, 'string', 'The key of taggedUnion()');
  const otherwise = options?.otherwise;
  if (otherwise !== undefined)
    assertArgument(otherwise, 'decoder', 'The otherwise of taggedUnion()');
  return createTaggedUnion({ kind: 'taggedUnion', ...found, ...(otherwise && { otherwise }) });
}
