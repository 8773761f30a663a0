import { fields, isDecoder, type Decoder, type Scalar, type Shape } from '@decant/core';
import {
  assertArgument,
  sameInputChildrenOf,
  shapeKeysOf,
  traitsOf,
  unwrappedNodeOf,
} from '@decant/core/internal';
import type { FieldNode, NodeOf } from '@decant/core/internal';
import { constantText, quote } from '@decant/format/internal';

/** The variants of a tagged union by their tags, and the key at which the input has those. */
export type Variants = Pick<NodeOf<'taggedUnion'>, 'key' | 'variants' | 'byText'>;

/**
 * For each object that a variant may be, its field called `name`, or `undefined` if it has none.
 */
function tagFieldsOf(variant: Decoder<unknown>, name: string): (FieldNode | undefined)[] {
  const node = unwrappedNodeOf(variant);
  if (node.kind === 'either') return node.branches.flatMap((branch) => tagFieldsOf(branch, name));
  if (node.kind === 'taggedUnion')
    return sameInputChildrenOf({ node }).flatMap((each) => tagFieldsOf(each, name));
  return [traitsOf(variant, 'input', 0).fields?.find((field) => field.name === name)];
}

/** The tags of a variant on the wire and in the output, and their key. `lead` names the variant. */
function tagsOf(
  variant: Decoder<unknown>,
  name: string,
  lead: string,
): { key: string; wires: Scalar[]; values: Scalar[] }[] {
  return tagFieldsOf(variant, name).map((field) => {
    const wires = field && traitsOf(field.decoder, 'input', 0).values;
    if (!field || !wires) {
      const cause =
        unwrappedNodeOf(variant).kind === 'lazy'
          ? 'is lazy; make its fields lazy instead'
          : `has no tag(), constant() or oneOf() at ${quote(name)}`;
      throw new TypeError(`${lead} ${cause}`);
    }
    const values = traitsOf(field.decoder, 'output', 0).values ?? [];
    return {
      key: field.key,
      wires: field.presence === 'optional' ? [...wires, undefined] : [...wires],
      values: [...values],
    };
  });
}

/** A variant that is given as a shape is read as by `fields`, and must have a `tag`. */
function fromShape(
  shape: Shape,
  name: string,
  lead: string,
  options: object | undefined,
): Decoder<unknown> {
  const variant = fields(shape, options);
  const field = (variant.node as NodeOf<'object'>).fields.find((each) => each.name === name);
  if (field && unwrappedNodeOf(field.decoder).kind === 'tag') return variant;
  throw new TypeError(`${lead} has no tag() at ${quote(name)}`);
}

/** Reads a list of shapes and object decoders, each of which has its tags in the field `name`. */
export function listedVariants(
  name: string,
  list: readonly (Shape | Decoder<unknown>)[],
  options: object | undefined,
): Variants {
  const variants = new Map<Scalar, Decoder<unknown>>();
  const byValue = new Map<Scalar, Decoder<unknown>>();
  let first: string | undefined;
  list.forEach((entry, index) => {
    const lead = `Variant ${index} of taggedUnion()`;
    const variant = isDecoder(entry) ? entry : fromShape(entry, name, lead, options);
    const tags = tagsOf(variant, name, lead);
    for (const { key, wires, values } of tags) {
      first ??= key;
      if (key !== first)
        throw new Error(`${lead} reads its tag from key ${quote(key)}, not ${quote(first)}`);
      const taken = [
        ...wires.filter((wire) => variants.has(wire)),
        ...values.filter((value) => byValue.has(value)),
      ];
      if (taken.length > 0)
        throw new Error(`${lead} has a duplicate tag: ${constantText(taken[0])}`);
    }
    for (const wire of tags.flatMap(({ wires }) => wires)) variants.set(wire, variant);
    for (const value of tags.flatMap(({ values }) => values)) byValue.set(value, variant);
  });
  return { key: first ?? name, variants, byText: false };
}

/** Reads an object of decoders, whose keys are the tags as text. */
export function namedVariants(key: string, decoders: Record<string, Decoder<unknown>>): Variants {
  const entries = shapeKeysOf(decoders).map((tag) => {
    const variant = assertArgument(
      decoders[tag] as Decoder<unknown>,
      'decoder',
      `Variant ${quote(tag)} of taggedUnion()`,
    );
    return [tag, variant] as const;
  });
  return { key, variants: new Map(entries), byText: true };
}
