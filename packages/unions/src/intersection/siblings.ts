import { lazy, type Decoder, type DecoderNode } from '@decant/core';
import {
  allLeavesOf,
  createObject,
  createObjectWithRest,
  ignored,
  rebuild,
  redefine,
  sameInputChildrenOf,
} from '@decant/core/internal';
import type { FieldNode } from '@decant/core/internal';

/** A field that another member of an intersection declares. */
type Sibling = Pick<FieldNode, 'name' | 'key'>;

/** The leaves that read an object, also behind `prep`, which is expected to keep the keys. */
function objectLeavesOf(decoder: Decoder<unknown>, seen: Set<object>): DecoderNode[] {
  return allLeavesOf(decoder, seen).flatMap((leaf) =>
    leaf.kind === 'prep' ? objectLeavesOf(leaf.inner, seen) : leaf,
  );
}

/** The fields that a decoder may read from an object. */
function siblingsIn(decoder: Decoder<unknown>): Sibling[] {
  return objectLeavesOf(decoder, new Set()).flatMap((leaf): readonly Sibling[] => {
    if (leaf.kind === 'taggedUnion') return [{ name: leaf.key, key: leaf.key }];
    return 'fields' in leaf ? leaf.fields : [];
  });
}

/** The children that get the same object as their parent. */
function peersOf(decoder: Decoder<unknown>): readonly Decoder<unknown>[] {
  return decoder.node.kind === 'prep' ? [decoder.node.inner] : sameInputChildrenOf(decoder);
}

/** True if the fields of a decoder cannot be listed without calling the function of a `lazy`. */
function startsWithLazy(decoder: Decoder<unknown>): boolean {
  return decoder.node.kind === 'lazy' || peersOf(decoder).some(startsWithLazy);
}

/** Adds to `fields` an ignored field for each sibling that they do not have. */
function withIgnored(fields: readonly FieldNode[], siblings: readonly Sibling[]): FieldNode[] {
  const all = [...fields];
  for (const { name, key } of siblings) {
    if (all.some((field) => field.key === key && field.name === name)) continue;
    all.push({ name, key, decoder: ignored, presence: 'implicit' });
  }
  return all;
}

/** True if a record's key decoder refuses a key. One that cannot answer at once does not. */
function refuses(keyDecoder: Decoder<string>, key: string): boolean {
  try {
    return !keyDecoder.decode(key).ok;
  } catch {
    // The decoder is async or has a bug. A decode will meet that again, and deal with it.
    return false;
  }
}

type Adapter = (siblings: Sibling[]) => Decoder<unknown>;

/** The function that makes a leaf leave the keys of siblings alone, if the leaf needs that. */
function adapterOf(leaf: Decoder<unknown>): Adapter | undefined {
  const { node } = leaf;
  if (node.kind === 'object' && node.extraKeys !== 'drop') {
    return (siblings) => createObject({ ...node, fields: withIgnored(node.fields, siblings) });
  }
  if (node.kind !== 'record') return undefined;
  return (siblings) => {
    const refused = siblings.filter(({ key }) => node.key && refuses(node.key, key));
    // The name of a renamed field belongs to that field, so the record must not put a value there.
    const names = siblings
      .filter(
        (sibling) =>
          !refused.includes(sibling) && siblings.every(({ key }) => key !== sibling.name),
      )
      .map(({ name }) => ({ name, key: name }));
    const fields = withIgnored([], [...refused, ...names]);
    if (fields.length === 0) return leaf;
    return createObjectWithRest({ fields, presence: 'implicit' }, leaf);
  };
}

/** Makes a member of an intersection leave alone the keys that the other members declare. */
export function withSiblings(
  member: Decoder<unknown>,
  others: readonly Decoder<unknown>[],
): Decoder<unknown> {
  const adapt = (decoder: Decoder<unknown>): Decoder<unknown> => {
    const { node } = decoder;
    if (node.kind === 'lazy') return rebuild(decoder, adapt);
    const adapter = adapterOf(decoder);
    if (adapter) {
      const make = (): Decoder<unknown> => adapter(others.flatMap(siblingsIn));
      // A `lazy` may refer to a decoder that does not exist yet, so its fields are listed on first use.
      return others.some(startsWithLazy) ? lazy(make) : make();
    }
    const peers = peersOf(decoder);
    if (peers.length === 0) return decoder;
    // Only one of the two parts of a pipe reads the object.
    return redefine(decoder, (child) =>
      node.kind === 'pipe' && child !== peers[0] ? child : adapt(child),
    );
  };
  return adapt(member);
}
