import { isPlainObject, type Decoder, type Scalar } from '@decant/core';
import {
  addChild,
  addMark,
  fail,
  hasKey,
  isFatal,
  missingKey,
  NOT_OBJECT,
  raise,
  sameInputChildrenOf,
  takeFault,
  traitsOf,
  unwrappedNodeOf,
  valueAt,
  valueMark,
  withStep,
} from '@decant/core/internal';
import type { FieldNode, NodeOf } from '@decant/core/internal';
import { customMark, type Fault } from '@decant/result/internal';
import { unionInverse, type ReportFailure } from './union.js';
import type { Invert } from './leaf-inverses.js';

type Union = NodeOf<'taggedUnion'>;

/** The variant that decodes an input with this tag. */
function variantFor(union: Union, tag: unknown): Decoder<unknown> | undefined {
  if (Object(tag) === tag) return undefined;
  const listed = union.variants.get(union.byText ? String(tag) : (tag as Scalar));
  return listed ?? (tag === undefined ? undefined : union.otherwise);
}

/** The field that reads the tag, if the variant is an object, perhaps with checks. */
function tagFieldOf(variant: Decoder<unknown>, key: string): FieldNode | undefined {
  const node = unwrappedNodeOf(variant);
  if (node.kind === 'refine') return tagFieldOf(node.inner, key);
  return 'fields' in node ? node.fields.find((field) => field.key === key) : undefined;
}

/** The tags in a variant's output at `name`, if each output has one, and each encodes to this variant. */
function outputTagsOf(
  union: Union,
  variant: Decoder<unknown>,
  name: string,
): readonly Scalar[] | undefined {
  const field = tagFieldOf(variant, union.key);
  if (field?.name !== name || field.presence === 'optional') return undefined;
  const wires = traitsOf(field.decoder, 'input', 0).values;
  const tags = traitsOf(field.decoder, 'output', 0).values;
  const mayLack = field.presence === 'implicit' && tags?.includes(undefined);
  return !mayLack && wires?.every((wire) => variantFor(union, wire) === variant) ? tags : undefined;
}

/** Encodes with a variant, and ensures that the wire form has a tag of that variant. */
function tagged(union: Union, variant: Decoder<unknown>, invert: Invert): Decoder<unknown> {
  const { key } = union;
  const tags = [...union.variants.keys()].filter((tag) => union.variants.get(tag) === variant);
  const wrongTag = tags.length > 0 ? valueMark(tags, 'tag') : customMark('Is the tag of a variant');
  return withStep(invert(variant), 'transform', (wire, context, value) => {
    if (!isPlainObject(wire)) return fail(context, value, NOT_OBJECT);
    if (variantFor(union, valueAt(wire, key)) === variant) return wire;
    if (!hasKey(wire, key)) {
      if (tags.length > 0) return { [key]: tags[0], ...wire };
      return raise(context, addMark(undefined, value, missingKey(key, [key])));
    }
    fail(context, wire[key], wrongTag);
    return raise(context, addChild(undefined, value, key, context));
  });
}

/** Reports the variant with the fewest issues. */
function closestOf(inverses: readonly Decoder<unknown>[]): ReportFailure {
  return (value, context, tried) => {
    let closest: Fault | undefined;
    for (const [index, inverse] of inverses.entries()) {
      if (!tried[index]) inverse['~run'](value, context);
      const fault = tried[index] ?? takeFault(context);
      if (isFatal(fault)) return raise(context, fault);
      if (!closest || fault.count < closest.count) closest = fault;
    }
    return raise(context, closest as Fault);
  };
}

/** A union of the variants' inverses by the tag in the output, if that tag tells all variants apart. */
function byOutputTag(union: Union, invert: Invert): Union | undefined {
  const listed = [...new Set(union.variants.values())];
  const key = tagFieldOf(listed[0] as Decoder<unknown>, union.key)?.name;
  if (key === undefined) return undefined;
  const variants = new Map<Scalar, Decoder<unknown>>();
  for (const variant of listed) {
    const tags = outputTagsOf(union, variant, key);
    if (!tags || tags.some((tag) => variants.has(tag))) return undefined;
    for (const tag of tags) variants.set(tag, invert(variant));
  }
  const node: Union = { kind: 'taggedUnion', key, variants, byText: false };
  const { otherwise } = union;
  if (!otherwise) return node;
  const isKept = traitsOf(otherwise, 'output', 0).keeps === 'value';
  const name = isKept ? union.key : tagFieldOf(otherwise, union.key)?.name;
  return name === key ? { ...node, otherwise: tagged(union, otherwise, invert) } : undefined;
}

/** The inverse of `taggedUnion`: the variant with the value's tag, or else the one that fits best. */
export function taggedInverse(
  decoder: Decoder<unknown>,
  union: Union,
  invert: Invert,
): Decoder<unknown> {
  const node = byOutputTag(union, invert);
  // A union from an older copy of `core` has no `~create`. The search below then finds the wire form.
  if (node && union['~create']) return union['~create'](node);
  const inverses = sameInputChildrenOf({ node: union }).map((variant) =>
    tagged(union, variant, invert),
  );
  return unionInverse(decoder, inverses, closestOf(inverses));
}
