import { createObject } from '../objects/objects.js';
import type { Decoder } from '../engine/decoder-type.js';
import type { DecoderNode, NodeOf } from '../engine/node.js';

/** Gives the decoder that takes the place of a child. */
export type MapChild = (child: Decoder<unknown>) => Decoder<unknown>;

/** Makes the same decoder around other children. */
export type Rebuild = (mapChild: MapChild) => Decoder<unknown>;

/** What every decoder has besides its public interface. */
interface Parent {
  readonly '~rebuild': Rebuild | undefined;
  '~children'?: readonly Decoder<unknown>[];
}

function asParent(decoder: Decoder<unknown>): Parent {
  return decoder as unknown as Parent;
}

/** The function that makes a decoder again. One without children has none. */
export function rebuilderOf(decoder: Decoder<unknown>): Rebuild | undefined {
  return asParent(decoder)['~rebuild'];
}

/**
 * Makes a decoder again, around other children. That is how a walk passes through a kind of which it
 * knows nothing, and gets an array or a union without depending on its package. A `lazy` maps its
 * child when it is first used.
 */
export function rebuild(decoder: Decoder<unknown>, mapChild: MapChild): Decoder<unknown> {
  const { node } = decoder;
  const own = rebuilderOf(decoder);
  if (own) return own(mapChild);
  // These two are in nearly every program, and leave this code to the few that walk.
  if (node.kind === 'pipe') return mapChild(node.inner).pipe(mapChild(node.next));
  if (node.kind !== 'object') return decoder;
  const fields = node.fields.map((field) => ({ ...field, decoder: mapChild(field.decoder) }));
  return createObject({ ...node, fields });
}

/** The decoders directly inside a decoder. What a `lazy` stands for is not among them. */
export function childrenOf(decoder: Decoder<unknown>): readonly Decoder<unknown>[] {
  const parent = asParent(decoder);
  if (parent['~children']) return parent['~children'];
  const children: Decoder<unknown>[] = [];
  if (decoder.node.kind !== 'lazy') {
    rebuild(decoder, (child) => {
      children.push(child);
      return child;
    });
  }
  return (parent['~children'] = children);
}

function keptTargetOf(node: NodeOf<'lazy'>): Decoder<unknown> | undefined {
  try {
    const { decoder, isKept } = node['~resolve']();
    // A definition that is made anew at every level has no end, and repeats itself before this.
    return isKept ? decoder : undefined;
  } catch {
    // That is a bug of a function that no decode has needed so far, and is thrown by the first that does.
    return undefined;
  }
}

/** The nodes of a whole definition, behind `lazy` too. It calls the functions of those. */
export function nodesOf(root: Decoder<unknown>): DecoderNode[] {
  const decoders = new Set([root]);
  for (const decoder of decoders) {
    for (const child of childrenOf(decoder)) decoders.add(child);
    const target = decoder.node.kind === 'lazy' ? keptTargetOf(decoder.node) : undefined;
    if (target) decoders.add(target);
  }
  return [...decoders].map(({ node }) => node);
}

/** Is `rebuild`, but gives the decoder itself if no child has changed. */
export function rebuildIfChanged(decoder: Decoder<unknown>, mapChild: MapChild): Decoder<unknown> {
  if (decoder.node.kind === 'lazy') return rebuild(decoder, mapChild);
  const mapped = new Map(childrenOf(decoder).map((child) => [child, mapChild(child)]));
  const isSame = [...mapped].every(([child, now]) => child === now);
  return isSame ? decoder : rebuild(decoder, (child) => mapped.get(child) ?? mapChild(child));
}
