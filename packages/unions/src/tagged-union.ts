import { fields, type Decoder, type ObjectDecoder, type Scalar, type Shape } from '@decant/core';
import {
  checked,
  checkKey,
  createDecoder,
  dispatchRun,
  namesOf,
  runOf,
} from '@decant/core/internal';
import type { NodeOf } from '@decant/core/internal';
import { constantText, quote } from '@decant/format/internal';
import type { Tag } from './tag.js';

type Variants = Map<Scalar, Decoder<unknown>>;

function dispatch(key: string, variants: Variants, byText: boolean): Decoder<unknown> {
  if (variants.size === 0) throw new Error('Pass at least one variant to taggedUnion()');
  checkKey(checked(key, 'string', 'The key of taggedUnion()'));
  const node: NodeOf<'taggedUnion'> = { kind: 'taggedUnion', key, variants, byText };
  return createDecoder(node, dispatchRun(node), (mapChild) =>
    dispatch(key, new Map([...variants].map(([tag, variant]) => [tag, mapChild(variant)])), byText),
  );
}

function fromShapes(name: string, shapes: readonly Shape[], options?: object): Decoder<unknown> {
  const variants: Variants = new Map();
  const values = new Set<Scalar>();
  let key: string | undefined;
  shapes.forEach((shape, index) => {
    const variant = fields(shape, options);
    const field = (variant.node as NodeOf<'object'>).fields.find((each) => each.name === name);
    const node = field?.decoder.node;
    const lead = `Variant ${index} of taggedUnion()`;
    if (!field || node?.kind !== 'tag')
      throw new TypeError(`${lead} has no tag() at ${quote(name)}`);
    if (field.key !== (key ??= field.key)) {
      throw new Error(`${lead} reads its tag from key ${quote(field.key)}, not ${quote(key)}`);
    }
    if (variants.has(node.wire) || values.has(node.value)) {
      const taken = variants.has(node.wire) ? node.wire : node.value;
      throw new Error(`${lead} has a duplicate tag: ${constantText(taken)}`);
    }
    variants.set(node.wire, variant);
    values.add(node.value);
  });
  return dispatch(key ?? name, variants, false);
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
>(
  name: Name &
    (false extends IsOne<WireKey<Shapes[number][Name], Name>>
      ? 'All variants must read their tag from the same key'
      : unknown),
  shapes: Shapes,
  options?: { readonly allowExtraFields?: boolean | undefined },
): UnionOf<VariantDecoder<Shapes[number]>>;
/**
 * Decodes an object with the decoder that is named by the primitive at `key`.
 *
 * @example
 * taggedUnion('kind', {
 *   circle: object({ kind: constant('circle'), radius: number }),
 *   square: object({ kind: constant('square'), side: number }),
 * });
 */
export function taggedUnion<Ds extends Record<string, Decoder<unknown>>>(
  key: string,
  decoders: Ds,
): UnionOf<Ds[keyof Ds]>;
export function taggedUnion(
  key: string,
  variants: readonly Shape[] | Record<string, Decoder<unknown>>,
  options?: object,
): Decoder<unknown> {
  if (Array.isArray(variants)) return fromShapes(key, variants as Shape[], options);
  const decoders = variants as Record<string, Decoder<unknown>>;
  const entries = namesOf(decoders).map((tag) => [tag, decoders[tag] as Decoder<unknown>] as const);
  for (const [tag, variant] of entries) runOf(variant, `Variant ${quote(tag)} of taggedUnion()`);
  return dispatch(key, new Map(entries), true);
}
