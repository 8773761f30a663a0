import type { Decoder, DecoderNode } from '@decant/core';
import { childrenOf, isTransparent, type NodeOf } from '@decant/core/internal';

const verdicts = /* @__PURE__ */ new WeakMap<Decoder<unknown>, boolean>();

/** Tells whether a wrapper does nothing about a valid value. A `secret` takes note of it. */
export function isInert(node: DecoderNode): node is NodeOf<'meta' | 'describe' | 'messages'> {
  return isTransparent(node) && node.kind !== 'secret';
}

function isPureNode(node: DecoderNode): boolean {
  switch (node.kind) {
    case 'object':
      return !node['~checks'];
    case 'optional':
      return typeof node.fallback[0] !== 'function';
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
    case 'record':
    case 'either':
    case 'taggedUnion':
      return true;
    default:
      return isInert(node);
  }
}

/**
 * Tells whether a decoder accepts without the user's code and without recursion. Such a one needs
 * nothing of the decode around it, and nobody can tell if it runs twice.
 */
export function isPure(decoder: Decoder<unknown>): boolean {
  let verdict = verdicts.get(decoder);
  if (verdict === undefined) {
    verdict =
      isPureNode(decoder.node) && childrenOf(decoder).every((child) => isPure(child.decoder));
    verdicts.set(decoder, verdict);
  }
  return verdict;
}
