import type { Decoder, DecoderNode } from '@decant/core';
import { sameInputChildrenOf, unwrappedNodeOf } from '@decant/core/internal';
import { constantsOf, expectedBy, lists, valueLeavesOf } from './leaves.js';
import { once, type Normalizer } from './source.js';

/**
 * What the empty text is to a decoder.
 *
 * - `value`: a valid value, as for `string`.
 * - `invalid`: text of the right type that a built-in constraint rejects, as for `email`.
 * - `absent`: no value, because the decoder does not expect free text, as for `number`.
 */
type EmptyText = 'value' | 'invalid' | 'absent';

/** How a decoder treats a value that is empty or absent. */
export interface EmptyRules {
  readonly emptyText: EmptyText;
  readonly trims: boolean;
  readonly mayBeAbsent: boolean;
  readonly mayBeNull: boolean;
}

/**
 * The children that get the same text as their parent. We expect `prep` to keep empty text empty.
 */
function textChildrenOf(decoder: Decoder<unknown>, seen: Set<object>): Decoder<unknown>[] {
  const { node } = decoder;
  if (node.kind === 'taggedUnion') return [];
  return node.kind === 'prep' ? [node.inner] : sameInputChildrenOf(decoder, seen);
}

/**
 * True if a decoder is a string with only built-in constraints, so that running it calls no user
 * code.
 */
function isPlainString(decoder: Decoder<unknown>): boolean {
  const node = unwrappedNodeOf(decoder);
  return node.kind === 'constraint' || node.kind === 'clean'
    ? isPlainString(node.inner)
    : node.kind === 'string';
}

function emptyTextOfLeaf(leaf: DecoderNode): EmptyText {
  if (leaf.kind === 'multi') return leaf.types.includes('string') ? 'value' : 'absent';
  if (leaf.kind === 'separated') {
    // The empty text is how `separated` writes a list without items.
    const mayBeEmpty = valueLeavesOf(leaf.inner).some((list) => list.kind === 'array' && !list.min);
    return mayBeEmpty ? 'value' : 'invalid';
  }
  const expected = expectedBy(leaf);
  const isValue = expected === 'string' || expected === 'any' || constantsOf(leaf).includes('');
  return isValue ? 'value' : 'absent';
}

function emptyTextOf(decoder: Decoder<unknown>, seen: Set<object>): EmptyText {
  const { node } = decoder;
  if (node.kind === 'convert') return 'absent';
  if (node.kind === 'constraint' && isPlainString(decoder))
    return decoder.decode('').ok ? 'value' : 'invalid';
  const answers = textChildrenOf(decoder, seen).map((child) => emptyTextOf(child, seen));
  if (answers.length === 0) return node.kind === 'lazy' ? 'absent' : emptyTextOfLeaf(node);
  // One branch of a union is enough to make it a value. An intersection needs all its members.
  const order: EmptyText[] = ['value', 'invalid', 'absent'];
  if (node.kind === 'intersection') order.reverse();
  return order.find((answer) => answers.includes(answer)) as EmptyText;
}

function trims(decoder: Decoder<unknown>, seen: Set<object>): boolean {
  const { node } = decoder;
  return (
    (node.kind === 'clean' && node.how === 'trim') ||
    textChildrenOf(decoder, seen).some((child) => trims(child, seen))
  );
}

/**
 * Finds a decoder's rules without calling user checks. `isOptional` is true if its key may be left
 * out.
 */
export function emptyRulesOf(decoder: Decoder<unknown>, isOptional: boolean): EmptyRules {
  return {
    emptyText: emptyTextOf(decoder, new Set()),
    trims: trims(decoder, new Set()),
    mayBeAbsent: isOptional || lists(decoder, undefined),
    mayBeNull: lists(decoder, null),
  };
}

/** True if a raw value is text that is empty or only white space. */
export function isBlank(raw: unknown): raw is string {
  return typeof raw === 'string' && raw.trim() === '';
}

/**
 * True if a raw value is text that means "no value". For a string that is not trimmed, a space is a
 * value.
 */
export function isEmpty(raw: unknown, { emptyText, trims }: EmptyRules): boolean {
  if (emptyText === 'value' || !isBlank(raw)) return false;
  return emptyText === 'absent' || raw === '' || trims;
}

/**
 * What a decoder gets in place of empty text or `undefined`. `fallback` is for a required value.
 */
export function inPlaceOfEmpty(raw: unknown, rules: EmptyRules, fallback?: unknown): unknown {
  if (rules.mayBeAbsent) return undefined;
  if (raw === undefined) return fallback;
  // Empty text is the only way to write `null`.
  if (rules.mayBeNull) return null;
  // For a required string, the constraint's own message is better than "Missing key".
  return rules.emptyText === 'invalid' ? raw : fallback;
}

/** Makes the normalizer that replaces empty text and changes nothing else. */
export function emptyTextNormalizerOf(decoder: Decoder<unknown>, isOptional: boolean): Normalizer {
  const rules = once(() => emptyRulesOf(decoder, isOptional));
  return (raw) => (isBlank(raw) && isEmpty(raw, rules()) ? inPlaceOfEmpty(raw, rules()) : raw);
}
