import type { Key } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import type { DecoderNode } from '../engine/node.js';
import { childrenOf, passesThrough, type Child, type Described } from './children.js';

/** A walk stops after this many `lazy` decoders for one value. A generic definition may have no end. */
const MAX_LAZY = 1000;

/**
 * The children that decide what a decoder's input means: those that get the same input. For
 * `pojo.pipe(next)` that is `next` alone. For a `lazy` it is the decoder behind it, unless `seen` shows
 * that the walk has been there.
 */
export function sameInputChildrenOf(
  decoder: Described,
  seen: Set<object> = new Set(),
): Decoder<unknown>[] {
  const { node } = decoder;
  if (node.kind === 'pipe' && passesThrough(node.inner)) return [node.next];
  if (node.kind !== 'lazy') {
    return childrenOf(decoder).flatMap((child) => (child.role === 'same' ? child.decoder : []));
  }
  if (seen.has(node.source) || seen.size >= MAX_LAZY) return [];
  seen.add(node.source);
  return [node['~resolve']().decoder];
}

/**
 * The nodes that read a decoder's input, found by going through wrappers and unions. The leaves of
 * `optional(either(number, trimmed(email)))` are the literal `undefined`, `number` and `string`.
 * A tagged union is a leaf, because it reads the tag itself.
 */
export function leavesOf(decoder: Described, seen: Set<object> = new Set()): DecoderNode[] {
  const { node } = decoder;
  if (node.kind === 'taggedUnion') return [node];
  const children = sameInputChildrenOf(decoder, seen);
  if (children.length === 0 && node.kind !== 'lazy') return [node];
  const leaves = children.flatMap((child) => leavesOf(child, seen));
  if (node.kind === 'prefault') return [{ kind: 'literal', values: [undefined] }, ...leaves];
  return node.kind === 'optional' ? [{ kind: 'literal', values: node.accepts }, ...leaves] : leaves;
}

/** Is `leavesOf`, but has the leaves of a tagged union's variants after the union itself. */
export function allLeavesOf(decoder: Described, seen: Set<object> = new Set()): DecoderNode[] {
  return leavesOf(decoder, seen).flatMap((node) => {
    const variants = node.kind === 'taggedUnion' ? sameInputChildrenOf({ node }) : [];
    return [node, ...variants.flatMap((variant) => allLeavesOf(variant, seen))];
  });
}

/** The child to which a container hands the value at `key`. With `name`, the key is the output's. */
export function childAt(
  node: DecoderNode,
  key: Key,
  side: 'key' | 'name' = 'key',
): Child | undefined {
  const children = childrenOf({ node });
  return (
    children.find((child) => child.role === 'atKey' && String(child[side]) === String(key)) ??
    children.find(({ role }) => role === 'rest')
  );
}

/** The decoders that may get the value at `key`, if one of `decoders` gets the value around it. */
export function decodersAt(decoders: readonly Described[], key: Key): Decoder<unknown>[] {
  const leaves = decoders.flatMap((decoder) => allLeavesOf(decoder));
  return [...new Set(leaves.flatMap((leaf) => childAt(leaf, key)?.decoder ?? []))];
}
