import type { Decoder, DecoderNode, Scalar } from '@decant/core';
import {
  allLeavesOf,
  childrenOf,
  containerOf,
  leavesOf,
  unwrappedNodeOf,
} from '@decant/core/internal';
import type { FieldNode, ObjectNode } from '@decant/core/internal';

/**
 * The input that a leaf expects. A `scalar` is one value that is not free text, such as a number.
 */
export type Expected = 'string' | 'scalar' | 'array' | 'object' | 'any';

/**
 * What a leaf expects. A kind that is not listed may take anything, so it gets its input unchanged.
 */
export function expectedBy(leaf: DecoderNode): Expected {
  switch (leaf.kind) {
    case 'string':
      return 'string';
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'truthy':
    case 'date':
    case 'flexDate':
    case 'utcDate':
    case 'url':
    case 'instanceOf':
    case 'literal':
    case 'tag':
    case 'always':
    case 'never':
    case 'jsonText':
    case 'separated':
      return 'scalar';
    case 'poja':
      return 'array';
    case 'pojo':
    case 'taggedUnion':
      return 'object';
    default:
      return containerOf(leaf) ?? 'any';
  }
}

/** The constants that a leaf accepts. */
export function constantsOf(leaf: DecoderNode): readonly Scalar[] {
  return leaf.kind === 'literal' ? leaf.values : leaf.kind === 'tag' ? [leaf.wire] : [];
}

/** True if a decoder accepts only string constants, which need no conversion. */
export function isTextConstant(decoder: Decoder<unknown>): boolean {
  const node = unwrappedNodeOf(decoder);
  if (node.kind === 'either') return node.branches.every(isTextConstant);
  const constants = constantsOf(node);
  return (
    constants.length > 0 &&
    constants.every((value) => typeof value === 'string' && !value.includes('\n'))
  );
}

/**
 * True if a decoder lists `null` or `undefined` as a value. `unknown` accepts both, but lists
 * neither.
 */
export function lists(decoder: Decoder<unknown>, value: null | undefined): boolean {
  return leavesOf(decoder).some(
    (leaf) =>
      constantsOf(leaf).includes(value) ||
      (leaf.kind === 'multi' && leaf.types.includes(`${value}`)),
  );
}

/** True if a leaf accepts only `null` or `undefined`. */
function isNullish(leaf: DecoderNode): boolean {
  return leaf.kind === 'literal' && leaf.values.every((value) => value == null);
}

/** The leaves of a decoder that accept more than `null` or `undefined`. */
export function valueLeavesOf(decoder: Decoder<unknown>): DecoderNode[] {
  return leavesOf(decoder).filter((leaf) => !isNullish(leaf));
}

/** The fields of an object, without those that another member of an intersection decodes. */
export function decodedFieldsOf({ fields }: ObjectNode): FieldNode[] {
  return fields.filter(({ decoder }) => decoder.node.kind !== 'ignored');
}

/** The children of a list: the number at fixed positions, and the decoder of all further items. */
export function itemsOf(list: DecoderNode): { fixed: number; rest: Decoder<unknown> | undefined } {
  const children = childrenOf({ node: list });
  const rest = children.find(({ role }) => role === 'rest')?.decoder;
  return { fixed: children.length - (rest ? 1 : 0), rest };
}

/** The leaves that may read the keys of a decoder's input. We expect `prep` to keep the keys. */
export function keyLeavesOf(
  decoder: Decoder<unknown>,
  seen: Set<object> = new Set(),
): DecoderNode[] {
  return allLeavesOf(decoder, seen).flatMap((leaf) =>
    leaf.kind === 'prep' ? keyLeavesOf(leaf.inner, seen) : isNullish(leaf) ? [] : leaf,
  );
}

/**
 * The keys that a leaf declares, or `undefined` if it has no list of keys, as a record has none.
 */
export function keysOf(leaf: DecoderNode): string[] | undefined {
  if (leaf.kind === 'taggedUnion') return [leaf.key];
  return 'fields' in leaf ? leaf.fields.map(({ key }) => key) : undefined;
}
