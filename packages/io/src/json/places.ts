import type { Decoder, DecoderNode } from '@decant/core';
import { leavesOf, traitsOf, variantsOf } from '@decant/core/internal';
import type { Key } from '@decant/result/internal';

/** The decoder to which a container hands its value at `key`, if it is one that does. */
export function childAt(node: DecoderNode, key: Key): Decoder<unknown> | undefined {
  if (node.kind === 'object') return node.fields.find((field) => field.key === key)?.decoder;
  if (node.kind === 'record') return node.value;
  if (node.kind === 'array') return node.item;
  return node.kind === 'tuple' ? node.items[key as number] : undefined;
}

/** The decoders that the value at `key` may meet, if one of `decoders` meets its container. */
export function decodersAt(decoders: readonly Decoder<unknown>[], key: Key): Decoder<unknown>[] {
  const found = decoders
    .flatMap((decoder) => leavesOf(decoder))
    .flatMap((leaf) =>
      leaf.kind === 'taggedUnion' ? decodersAt(variantsOf(leaf), key) : (childAt(leaf, key) ?? []),
    );
  return [...new Set(found)];
}

/** Tells whether a decoder says that it takes a `bigint`. */
export function takesBigint(decoder: Decoder<unknown>): boolean {
  return !!traitsOf(decoder, 'input').types?.includes('bigint');
}
