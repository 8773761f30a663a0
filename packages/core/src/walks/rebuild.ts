import type { Decoder } from '../engine/decoder-type.js';
import { rebuilderOf, type MapChild } from '../engine/decoder.js';
import { createObject, mapFields } from '../objects/create-object.js';

function remake(decoder: Decoder<unknown>, mapChild: MapChild): Decoder<unknown> {
  const { node } = decoder;
  const own = rebuilderOf(decoder);
  if (own) return own(mapChild);
  // Nearly every program has pipes and objects, and few have a walk. So this code is not with them.
  if (node.kind === 'pipe') return mapChild(node.inner).pipe(mapChild(node.next));
  if (node.kind !== 'object') return decoder;
  return createObject({ ...node, fields: mapFields(node.fields, mapChild) });
}

/**
 * Makes the same decoder around other children, or returns `decoder` if no child has changed. This is
 * how a walk passes through a kind that it does not know.
 *
 * `mapChild` gets the decoders that the parent runs. These may be helpers that `childrenOf` does not
 * list: `fromText` runs a reader that it has built from its child. A `lazy` calls `mapChild` when it
 * is first used.
 */
export function rebuild(decoder: Decoder<unknown>, mapChild: MapChild): Decoder<unknown> {
  let hasChanged = decoder.node.kind === 'lazy';
  const rebuilt = remake(decoder, (child) => {
    const mapped = mapChild(child);
    hasChanged ||= mapped !== child;
    return mapped;
  });
  return hasChanged ? rebuilt : decoder;
}

/**
 * Is `rebuild` for a walk that changes what the children accept, such as `snakeCased`. A wrapper that
 * builds helpers from its child builds them again, from the new child.
 */
export function redefine(decoder: Decoder<unknown>, mapChild: MapChild): Decoder<unknown> {
  const { node } = decoder;
  if (node.kind === 'intersection' && node['~intersect']) {
    const members = node.members.map((member) => mapChild(member));
    const isSame = members.every((member, index) => member === node.members[index]);
    return isSame ? decoder : node['~intersect'](members);
  }
  if (!('~around' in node && node['~around'])) return rebuild(decoder, mapChild);
  const inner = mapChild(node.inner);
  return inner === node.inner ? decoder : node['~around'](inner);
}
