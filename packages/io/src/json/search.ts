import type { Decoder, DecoderNode } from '@decant/core';
import { unwrappedNodeOf, nodesOf, valueAt } from '@decant/core/internal';
import { hasLargeNumber } from './digits.js';

/** Tells whether a parsed value may have a number past 2^53 where its digits matter. */
type Search = (parsed: unknown) => boolean;

const searches = /* @__PURE__ */ new WeakMap<Decoder<unknown>, Search | undefined>();

/** Tells whether a node accepts a `bigint`. */
export function isBigintNode(node: DecoderNode): boolean {
  return (
    node.kind === 'bigint' ||
    (node.kind === 'multi' && node.types.includes('bigint')) ||
    (node.kind === 'literal' && node.values.some((value) => typeof value === 'bigint'))
  );
}

function needsDigits(node: DecoderNode): boolean {
  return isBigintNode(node) || (node.kind === 'constraint' && node.constraint.type === 'integer');
}

function build(decoder: Decoder<unknown>): Search | undefined {
  const node = unwrappedNodeOf(decoder);
  switch (node.kind) {
    case 'object': {
      const fields = node.fields.flatMap((field) => {
        const search = searchOf(field.decoder);
        return search ? { key: field.key, search } : [];
      });
      if (fields.length === 0) return undefined;
      return (parsed) =>
        typeof parsed === 'object' &&
        parsed !== null &&
        fields.some(({ key, search }) => search(valueAt(parsed, key)));
    }
    case 'array': {
      const search = searchOf(node.item);
      return search && ((parsed) => Array.isArray(parsed) && parsed.some(search));
    }
    case 'optional':
    case 'refine':
    case 'transform':
      return searchOf(node.inner);
    default:
      return nodesOf(decoder).some(needsDigits) ? hasLargeNumber : undefined;
  }
}

/**
 * The search of a decoder, unless it has no `integer` or `bigint`. It goes only the ways that lead to
 * one, and through all of a value where those are not known, as under a union.
 */
export function searchOf(decoder: Decoder<unknown>): Search | undefined {
  if (!searches.has(decoder)) searches.set(decoder, build(decoder));
  return searches.get(decoder);
}
