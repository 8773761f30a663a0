import type { Decoder } from '../engine/decoder-type.js';
import type { DecoderNode, NodeOf } from '../engine/node.js';

/** The node of a wrapper that never changes a verdict or an output. It may change a message. */
export type TransparentNode = NodeOf<'meta' | 'describe' | 'messages' | 'secret'>;

/** True if a wrapper accepts and returns exactly what its child does. */
export function isTransparent(node: DecoderNode): node is TransparentNode {
  return ['meta', 'describe', 'messages', 'secret'].includes(node.kind);
}

/** The first node of a decoder that is not a transparent wrapper. */
export function unwrappedNodeOf({
  node,
}: Pick<Decoder<unknown>, 'node'>): Exclude<DecoderNode, TransparentNode> {
  return isTransparent(node) ? unwrappedNodeOf(node.inner) : node;
}
