import type { Decoder } from '../engine/decoder-type.js';
import type { DecoderNode, NodeOf } from '../engine/node.js';
import { childrenOf } from './children.js';

/** The decoder behind a `lazy`, unless a walk must stop there. */
function keptDecoderOf(node: NodeOf<'lazy'>): Decoder<unknown> | undefined {
  try {
    const { decoder, isKept } = node['~resolve']();
    // A generic definition makes new decoders without end. The kept ones show all that it holds.
    return isKept ? decoder : undefined;
  } catch {
    // The function has a bug. The first decode that needs the function will throw it.
    return undefined;
  }
}

/** The nodes of a whole definition. It calls the function of each `lazy` to look behind it. */
export function nodesOf(root: Decoder<unknown>): DecoderNode[] {
  const decoders = new Set([root]);
  for (const decoder of decoders) {
    for (const child of childrenOf(decoder)) decoders.add(child.decoder);
    const resolved = decoder.node.kind === 'lazy' && keptDecoderOf(decoder.node);
    if (resolved) decoders.add(resolved);
  }
  return [...decoders].map(({ node }) => node);
}

/** True if a decoder has a `lazy` anywhere in it, so that its input may have any depth. */
export function containsLazy(root: Decoder<unknown>): boolean {
  const decoders = new Set([root]);
  for (const decoder of decoders) {
    if (decoder.node.kind === 'lazy') return true;
    for (const child of childrenOf(decoder)) decoders.add(child.decoder);
  }
  return false;
}
