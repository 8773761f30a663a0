import type { Decoder } from '../engine/decoder-type.js';

/** True if a decoder, or one that it wraps, replaces `undefined` with a default. */
export function hasDefault({ node }: Decoder<unknown>): boolean {
  if (node.kind === 'prefault') return true;
  if (node.kind === 'optional' && node.accepts.includes(undefined)) return node.fallback.length > 0;
  if (node.kind === 'lazy') return hasDefault(node['~resolve']().decoder);
  return 'inner' in node && hasDefault(node.inner);
}
