import type { Decoder, DecoderNode, Scalar } from '@decant/core';
import { containerOf, leavesOf, sameInputChildrenOf } from '@decant/core/internal';

/** The constants that a leaf accepts. */
export function constantsOf(leaf: DecoderNode): readonly Scalar[] {
  return leaf.kind === 'literal' ? leaf.values : leaf.kind === 'tag' ? [leaf.wire] : [];
}

/** Tells whether a decoder names `null` or `undefined` as a value. To `unknown`, neither means anything. */
export function takes(decoder: Decoder<unknown>, nothing: null | undefined): boolean {
  return leavesOf(decoder).some(
    (leaf) =>
      constantsOf(leaf).includes(nothing) ||
      (leaf.kind === 'multi' && leaf.types.includes(nothing === null ? 'null' : 'undefined')),
  );
}

/** The leaves of a decoder that accept more than `null` or `undefined`. */
export function valueLeavesOf(decoder: Decoder<unknown>): DecoderNode[] {
  return leavesOf(decoder).filter((leaf) => !isNothing(leaf));
}

/** Tells whether a leaf accepts nothing but `null` or `undefined`. */
export function isNothing(leaf: DecoderNode): boolean {
  return leaf.kind === 'literal' && leaf.values.every((value) => value == null);
}

/** Tells whether a leaf accepts objects only. */
export function isObjectLeaf(leaf: DecoderNode): boolean {
  return containerOf(leaf) === 'object' || leaf.kind === 'taggedUnion' || leaf.kind === 'pojo';
}

/** Tells whether a leaf accepts arrays only. */
export function isListLeaf(leaf: DecoderNode): boolean {
  return containerOf(leaf) === 'array' || leaf.kind === 'poja';
}

/** The keys that a decoder reads from an object, and whether it may read others too. */
export function declaredBy(decoder: Decoder<unknown>): { keys: Set<string>; isOpen: boolean } {
  const declared = { keys: new Set<string>(), isOpen: false };
  const seen = new Set<object>();
  const add = (each: Decoder<unknown>): void => {
    for (const leaf of leavesOf(each, seen)) {
      if (leaf.kind === 'object') for (const { key } of leaf.fields) declared.keys.add(key);
      else if (leaf.kind === 'prep') add(leaf.inner);
      else if (leaf.kind === 'taggedUnion') {
        declared.keys.add(leaf.key);
        for (const variant of sameInputChildrenOf({ node: leaf })) add(variant);
      } else if (!isNothing(leaf)) declared.isOpen = true;
    }
  };
  add(decoder);
  return declared;
}
