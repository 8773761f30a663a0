import type { Decoder, DecoderNode } from '@decant/core';
import { childrenOf, isTransparent, memoize, type NodeOf } from '@decant/core/internal';

/** True if a wrapper does nothing when its child succeeds. A `secret` does something: it records the value. */
export function ignoresValidInput(
  node: DecoderNode,
): node is NodeOf<'meta' | 'describe' | 'messages'> {
  return isTransparent(node) && node.kind !== 'secret';
}

/** A kind that is not listed here counts as impure, which is always safe. */
function isPureNode(node: DecoderNode): boolean {
  switch (node.kind) {
    case 'object':
    case 'objectWithRest':
      return !node['~checks'];
    case 'optional':
      return typeof node.fallback[0] !== 'function';
    case 'prefault':
      return typeof node.input !== 'function';
    case 'always':
      return typeof node.value !== 'function';
    case 'unknown':
    case 'ignored':
    case 'never':
    case 'string':
    case 'number':
    case 'boolean':
    case 'truthy':
    case 'bigint':
    case 'date':
    case 'flexDate':
    case 'utcDate':
    case 'url':
    case 'pojo':
    case 'poja':
    case 'literal':
    case 'tag':
    case 'multi':
    case 'constraint':
    case 'convert':
    case 'clean':
    case 'pipe':
    case 'array':
    case 'tuple':
    case 'tupleWithRest':
    case 'record':
    case 'either':
    case 'taggedUnion':
      return true;
    default:
      return ignoresValidInput(node);
  }
}

/**
 * True if a decoder accepts an input without recursion and without calling the user's code. Such a
 * decoder needs nothing from the context, and may run twice.
 */
export const isPure: (decoder: Decoder<unknown>) => boolean = /* @__PURE__ */ memoize(
  (decoder) =>
    isPureNode(decoder.node) && childrenOf(decoder).every((child) => isPure(child.decoder)),
);
