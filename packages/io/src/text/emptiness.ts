import type { Decoder } from '@decant/core';
import { sameInputChildrenOf, unwrappedNodeOf } from '@decant/core/internal';
import { constantsOf } from './expectation.js';

/**
 * What the empty text is to a decoder. `value`: a string like any other. `refused`: a string, but
 * one that a built-in constraint rules out. `absent`: no value, since the decoder is for no string.
 */
export type Emptiness = 'value' | 'refused' | 'absent';

/** The decoders that meet the same text as this one. */
function partsOf(decoder: Decoder<unknown>, seen: Set<object>): readonly Decoder<unknown>[] {
  const { node } = decoder;
  if (node.kind === 'taggedUnion') return [];
  return node.kind === 'prep' ? [node.inner] : sameInputChildrenOf(decoder, seen);
}

/** Tells whether a decoder is a string with built-in conditions alone, and so may be tried. */
function isPlainString(decoder: Decoder<unknown>): boolean {
  const node = unwrappedNodeOf(decoder);
  return node.kind === 'constraint' || node.kind === 'clean'
    ? isPlainString(node.inner)
    : node.kind === 'string';
}

/** Works out what the empty text is to a decoder, without calling a check of the user's. */
export function emptinessOf(decoder: Decoder<unknown>, seen: Set<object> = new Set()): Emptiness {
  const { node } = decoder;
  if (node.kind === 'convert') return 'absent';
  if (node.kind === 'constraint' && isPlainString(decoder))
    return decoder.decode('').ok ? 'value' : 'refused';
  const parts = partsOf(decoder, seen).map((part) => emptinessOf(part, seen));
  const order: Emptiness[] =
    node.kind === 'intersection' ? ['absent', 'refused', 'value'] : ['value', 'refused', 'absent'];
  if (parts.length > 0) return order.find((each) => parts.includes(each)) as Emptiness;
  if (node.kind === 'multi') return node.types.includes('string') ? 'value' : 'absent';
  const isOpen = ['string', 'unknown', 'json', 'custom'].includes(node.kind);
  return isOpen || constantsOf(node).includes('') ? 'value' : 'absent';
}

/** Tells whether a decoder trims its text, so that white space is as good as none. */
export function isTrimming(decoder: Decoder<unknown>, seen: Set<object> = new Set()): boolean {
  const { node } = decoder;
  return (
    (node.kind === 'clean' && node.how === 'trim') ||
    partsOf(decoder, seen).some((part) => isTrimming(part, seen))
  );
}

/** Tells whether a raw value is text with nothing in it but white space. */
export function isBlank(raw: unknown): raw is string {
  return typeof raw === 'string' && raw.trim() === '';
}
