import type { Decoder, DecoderNode } from '@decant/core';
import {
  allLeavesOf,
  allows,
  childrenOf,
  leavesOf,
  sameInputChildrenOf,
  traitsOf,
} from '@decant/core/internal';
import type { FieldNode } from '@decant/core/internal';

/** What a decoder expects of a file's columns. */
export interface Expected {
  /** The keys that the decoder reads. */
  readonly keys: readonly string[];
  /** The keys without which every row would fail. */
  readonly required: readonly string[];
  /** What happens to a column that is none of the `keys`. */
  readonly others: 'drop' | 'reject' | 'keep';
}

/** True for the kinds of which `fromJsonSchema` gives the input to children whose role is not listed. */
function isOpaque({ node }: Decoder<unknown>): boolean {
  return node.kind === 'intersection' || node.kind === 'custom';
}

/** The decoders that may get the whole row, without the wrappers and unions that only pass it on. */
function rowDecodersOf(root: Decoder<unknown>): Decoder<unknown>[] {
  const decoders = new Set([root]);
  const lazies = new Set<object>();
  const found: Decoder<unknown>[] = [];
  for (const decoder of decoders) {
    const children = isOpaque(decoder)
      ? childrenOf(decoder).map((child) => child.decoder)
      : sameInputChildrenOf(decoder, lazies);
    for (const child of children) decoders.add(child);
    if (children.length === 0 || isOpaque(decoder)) found.push(decoder);
  }
  return found;
}

function tagKeysOf(nodes: readonly DecoderNode[]): string[] {
  return nodes.flatMap((node) => (node.kind === 'taggedUnion' ? node.key : []));
}

function isRequired({ presence, decoder }: FieldNode): boolean {
  if (presence !== 'implicit') return presence === 'required';
  return !allows(traitsOf(decoder, 'input'), undefined);
}

/** Finds the columns of an object decoder, through wrappers and unions. */
export function expectedBy(decoder: Decoder<unknown>): Expected {
  const { types, fields = [] } = traitsOf(decoder, 'input');
  if (types?.includes('object') === false) {
    throw new TypeError(
      `The first argument of parseCsv() must decode one row as an object, but it takes: ${types.join(', ')}`,
    );
  }
  const objects = rowDecodersOf(decoder);
  const keys = objects
    .flatMap(childrenOf)
    .flatMap(({ key }) => (typeof key === 'string' ? key : []));
  const leaves = leavesOf(decoder);
  const requiredTag = leaves.length === 1 ? tagKeysOf(leaves) : [];
  const [others = 'keep', ...differing] = new Set(
    objects.map(({ node }) => (node.kind === 'object' ? node.extraKeys : 'keep')),
  );
  return {
    keys: [...new Set([...tagKeysOf(allLeavesOf(decoder)), ...keys])],
    required: [...new Set([...requiredTag, ...fields.filter(isRequired).map(({ key }) => key)])],
    others: differing.length === 0 ? others : 'keep',
  };
}

function folded(name: string): string {
  return name.trim().normalize().toLowerCase();
}

/**
 * The key of each column of a header: the key that the decoder reads, or else the column's name. Case and
 * the spaces around a name do not count, unless they tell two of the decoder's keys apart.
 */
export function keysOf(header: readonly string[], { keys }: Expected): string[] {
  const exact = new Set(keys);
  const byFolded = new Map<string, string | undefined>();
  for (const key of keys) byFolded.set(folded(key), byFolded.has(folded(key)) ? undefined : key);
  return header.map((name) =>
    exact.has(name) ? name : (byFolded.get(folded(name)) ?? name.trim()),
  );
}
