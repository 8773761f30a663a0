import type { Decoder } from '../engine/decoder-type.js';
import type { DecoderNode, NodeOf } from '../engine/node.js';
import { unwrappedNodeOf } from './transparent.js';

/** A definition with more lazy decoders than this at its top is made anew at every level. */
const MAX_LAZY = 1000;

/** Tells whether the first decoder of a pipe hands on any input of its type as it is. */
export function passesThrough({ inner }: NodeOf<'pipe'>): boolean {
  return ['unknown', 'pojo', 'poja'].includes(unwrappedNodeOf(inner).kind);
}

/**
 * The nodes that meet a decoder's input: what is left of it without wrappers and choices. Where
 * `traitsOf` says which values may fit, these say as what they would be read.
 */
export function leavesOf(decoder: Decoder<unknown>, seen: Set<object> = new Set()): DecoderNode[] {
  const of = (child: Decoder<unknown>): DecoderNode[] => leavesOf(child, seen);
  const { node } = decoder;
  if (node.kind === 'either') return node.branches.flatMap(of);
  if (node.kind === 'intersection') return node.members.flatMap(of);
  if (node.kind === 'optional')
    return [{ kind: 'literal', values: node.accepts }, ...of(node.inner)];
  if (node.kind === 'pipe' && passesThrough(node)) return of(node.next);
  if (node.kind === 'lazy') {
    if (seen.has(node.source) || seen.size >= MAX_LAZY) return [];
    seen.add(node.source);
    return of(node['~resolve']().decoder);
  }
  // The children of these meet something else than the input.
  if (node.kind === 'prep' || node.kind === 'jsonText') return [node];
  return 'inner' in node ? of(node.inner) : [node];
}
