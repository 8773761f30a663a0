import type { Decoder, DecoderNode, Scalar } from '@decant/core';
import { bareNodeOf, leavesOf, passesThrough } from '@decant/core/internal';

/** The constants that a leaf accepts. */
export function constantsOf(leaf: DecoderNode): readonly Scalar[] {
  return leaf.kind === 'literal' ? leaf.values : leaf.kind === 'tag' ? [leaf.wire] : [];
}

/** Tells whether a decoder accepts `null` or `undefined`, as far as its nodes say. */
export function takes(decoder: Decoder<unknown>, nothing: null | undefined): boolean {
  return leavesOf(decoder).some(
    (leaf) =>
      constantsOf(leaf).includes(nothing) ||
      (leaf.kind === 'multi' && leaf.types.includes(nothing === null ? 'null' : 'undefined')),
  );
}

/** Tells whether a leaf accepts nothing but `null` or `undefined`. */
export function isNothing(leaf: DecoderNode): boolean {
  return leaf.kind === 'literal' && leaf.values.every((value) => value == null);
}

/** Tells whether a leaf accepts objects only. */
export function isObjectLeaf({ kind }: DecoderNode): boolean {
  return kind === 'object' || kind === 'record' || kind === 'taggedUnion' || kind === 'pojo';
}

/** Tells whether a leaf accepts arrays only. */
export function isListLeaf({ kind }: DecoderNode): boolean {
  return kind === 'array' || kind === 'tuple' || kind === 'poja';
}

/**
 * What the empty text is to a decoder. `value`: a string like any other. `refused`: a string, but
 * one that a built-in constraint rules out. `absent`: no value, since the decoder is for no string.
 */
export type Emptiness = 'value' | 'refused' | 'absent';

/** Works out what the empty text is to a decoder, without calling a callback of the user's. */
export function emptinessOf(decoder: Decoder<unknown>, seen: Set<object> = new Set()): Emptiness {
  const { node } = decoder;
  const of = (child: Decoder<unknown>): Emptiness => emptinessOf(child, seen);
  if (node.kind === 'convert') return 'absent';
  if (node.kind === 'either') {
    const all = node.branches.map(of);
    return all.includes('value') ? 'value' : all.includes('refused') ? 'refused' : 'absent';
  }
  if (node.kind === 'lazy') {
    return seen.has(node.source)
      ? 'absent'
      : emptinessOf(node['~target']().decoder, seen.add(node.source));
  }
  if (node.kind === 'pipe' && passesThrough(node)) return of(node.next);
  if (node.kind === 'constraint' && isPlainString(decoder)) {
    return decoder.decode('').ok ? 'value' : 'refused';
  }
  if ('inner' in node) return of(node.inner);
  if (node.kind === 'multi') return node.types.includes('string') ? 'value' : 'absent';
  const isOpen = ['string', 'unknown', 'json', 'custom'].includes(node.kind);
  return isOpen || constantsOf(node).includes('') ? 'value' : 'absent';
}

function isPlainString(decoder: Decoder<unknown>): boolean {
  const node = bareNodeOf(decoder);
  return node.kind === 'constraint' ? isPlainString(node.inner) : node.kind === 'string';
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
        for (const variant of leaf.variants.values()) add(variant);
      } else if (!isNothing(leaf)) declared.isOpen = true;
    }
  };
  add(decoder);
  return declared;
}
