import type { Decoder } from '@decant/core';
import {
  childrenOf,
  leavesOf,
  createObject,
  passesThrough,
  rebuild,
  rebuildIfChanged,
  variantsOf,
} from '@decant/core/internal';
import type { FieldNode } from '@decant/core/internal';

type Sibling = Pick<FieldNode, 'name' | 'key'>;

/** The fields that a decoder may read from an object. */
function fieldsOf(decoder: Decoder<unknown>, seen: Set<object>): Sibling[] {
  return leavesOf(decoder, seen).flatMap((leaf): readonly Sibling[] => {
    if (leaf.kind === 'object') return leaf.fields;
    if (leaf.kind === 'prep') return fieldsOf(leaf.inner, seen);
    if (leaf.kind !== 'taggedUnion') return [];
    return [
      { name: leaf.key, key: leaf.key },
      ...variantsOf(leaf).flatMap((variant) => fieldsOf(variant, seen)),
    ];
  });
}

/** The children that get the same object as their parent, or what `prep` made of it. */
function peersOf(decoder: Decoder<unknown>): readonly Decoder<unknown>[] {
  const { node } = decoder;
  if (node.kind === 'pipe') return [passesThrough(node) ? node.next : node.inner];
  const isChoice = ['either', 'taggedUnion', 'intersection'].includes(node.kind);
  return isChoice || ('inner' in node && node.kind !== 'jsonText') ? childrenOf(decoder) : [];
}

/** Tells the objects at the top of a decoder that these fields are another's to read. */
function knowing(decoder: Decoder<unknown>, siblings: () => readonly Sibling[]): Decoder<unknown> {
  const { node } = decoder;
  if (node.kind === 'lazy') return rebuild(decoder, (target) => knowing(target, siblings));
  if (node.kind === 'object') {
    if (node.extraKeys === 'drop') return decoder;
    const own = node['~siblings'];
    return createObject({ ...node, '~siblings': own ? () => [...own(), ...siblings()] : siblings });
  }
  const peers = peersOf(decoder);
  return rebuildIfChanged(decoder, (child) =>
    peers.includes(child) ? knowing(child, siblings) : child,
  );
}

/** The members of an intersection, of which none takes another's key for an extra one. */
export function withSiblings(members: readonly Decoder<unknown>[]): Decoder<unknown>[] {
  return members.map((member, index) => {
    // Found on first use: a `lazy` member may refer to what does not exist yet.
    let found: Sibling[] | undefined;
    const others = members.filter((_, at) => at !== index);
    return knowing(member, () => (found ??= others.flatMap((other) => fieldsOf(other, new Set()))));
  });
}
