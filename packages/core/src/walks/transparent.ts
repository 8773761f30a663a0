import { childrenOf } from './children.js';
import type { Decoder } from '../engine/decoder-type.js';
import type { DecoderNode, NodeOf } from '../engine/node.js';

/** The node of a wrapper that changes how issues read, or nothing: never a verdict or an output. */
export type TransparentNode = NodeOf<'meta' | 'describe' | 'messages' | 'secret'>;

/** Tells whether a wrapper accepts and returns exactly what its child does. */
export function isTransparent(node: DecoderNode): node is TransparentNode {
  return ['meta', 'describe', 'messages', 'secret'].includes(node.kind);
}

/** The node that is left of a decoder without its transparent wrappers. */
export function unwrappedNodeOf({ node }: Decoder<unknown>): Exclude<DecoderNode, TransparentNode> {
  return isTransparent(node) ? unwrappedNodeOf(node.inner) : node;
}

/** Tells whether a `lazy` is anywhere in a decoder, so that it may go down to any depth. */
export function containsLazy(root: Decoder<unknown>): boolean {
  const decoders = new Set([root]);
  for (const decoder of decoders) {
    if (decoder.node.kind === 'lazy') return true;
    for (const child of childrenOf(decoder)) decoders.add(child);
  }
  return false;
}
