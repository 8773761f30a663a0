import type { Decoder, ObjectDecoder, Shape } from '@decant/core';
import { checked, checkKey, dispatch } from '@decant/core/internal';
import type { Tag } from './tag.js';
import { listedVariants, namedVariants } from './variants.js';

/** What every form of `taggedUnion` takes. */
interface Fallback<Otherwise> {
  /** Decodes an object whose tag no variant has. It never gets a known variant that is broken. */
  readonly otherwise?: Otherwise | undefined;
}

type Variant<Name extends string> = Shape & Readonly<Record<Name, Tag>>;

type VariantDecoder<S> = S extends Shape ? ObjectDecoder<S, 'fields'> : never;

type WireKey<T, Name> = T extends { renameFrom: infer Key extends string } ? Key : Name;

type IsOne<Key, All = Key> = Key extends unknown ? ([All] extends [Key] ? true : false) : never;

type UnionOf<D extends Decoder<unknown>> = Decoder<D['~output'], D['~input'], D['~twoWay']>;

/**
 * Accepts objects of several shapes, which the `tag` in the field `name` tells apart. Each shape is
 * read as by `fields`. PlacedMark the variant takes constant time, and only its issues are reported.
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
  name: Name &
    (false extends IsOne<WireKey<Shapes[number][Name], Name>>
      ? 'All variants must read their tag from the same key'
      : unknown),
  shapes: Shapes,
  options?: { readonly allowExtraFields?: boolean | undefined } & Fallback<Otherwise>,
): UnionOf<VariantDecoder<Shapes[number]> | NoInfer<Otherwise>>;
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
  Ds extends readonly Decoder<unknown>[],
  Otherwise extends Decoder<unknown> = never,
>(
  name: string,
  decoders: Ds,
  options?: Fallback<Otherwise>,
): UnionOf<Ds[number] | NoInfer<Otherwise>>;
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
>(
  key: string,
  decoders: Ds,
  options?: Fallback<Otherwise>,
): UnionOf<Ds[keyof Ds] | NoInfer<Otherwise>>;
export function taggedUnion(
  key: string,
  given: readonly (Shape | Decoder<unknown>)[] | Record<string, Decoder<unknown>>,
  options?: Fallback<Decoder<unknown>>,
): Decoder<unknown> {
  const found = Array.isArray(given)
    ? listedVariants(key, given as Shape[], options)
    : namedVariants(key, given as Record<string, Decoder<unknown>>);
  if (found.variants.size === 0) throw new Error('Pass at least one variant to taggedUnion()');
  checkKey(checked(found.key, 'string', 'The key of taggedUnion()'));
  const otherwise = options?.otherwise;
  if (otherwise !== undefined) checked(otherwise, 'decoder', 'The otherwise of taggedUnion()');
  return dispatch({ kind: 'taggedUnion', ...found, ...(otherwise && { otherwise }) });
}
