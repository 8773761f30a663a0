import { unknown, type Decoder, type DecoderNode } from '@decant/core';
import { childrenOf, containerOf, sameInputChildrenOf, type Child } from '@decant/core/internal';
import type { Key } from '@decant/result/internal';

// Where the outputs of two members differ, their definitions may tell which output counts.

/** True if a leaf returns its input without decoding the values in it. */
function isUnchecked({ kind }: DecoderNode): boolean {
  return kind === 'unknown' || kind === 'json' || kind === 'pojo' || kind === 'poja';
}

/** The leaves whose output a decoder may return as its own. */
function outputLeavesOf(decoder: Decoder<unknown>, seen: Set<object>): DecoderNode[] {
  const { node } = decoder;
  if (node.kind === 'pipe') return outputLeavesOf(node.next, seen);
  if (containerOf(node) || node.kind === 'transform' || node.kind === 'convert') return [node];
  const children =
    node.kind === 'lazy'
      ? sameInputChildrenOf(decoder, seen)
      : childrenOf(decoder).map((child) => child.decoder);
  return children.length > 0 ? children.flatMap((child) => outputLeavesOf(child, seen)) : [node];
}

/** The child that gives a container's output its value at `name`. A key that is kept has `unknown`. */
function producerAt(node: DecoderNode, name: Key): Child[] {
  const children = childrenOf({ node });
  const child =
    children.find((each) => each.name === name) ?? children.find(({ role }) => role === 'rest');
  if (child) return child.decoder.node.kind === 'ignored' ? [] : [child];
  const isKept = node.kind === 'object' ? node.extraKeys === 'keep' : isUnchecked(node);
  return isKept ? [{ role: 'rest', decoder: unknown }] : [];
}

/** For the whole output and for each key of `path`, the children that may have produced the value. */
function producersAlong(member: Decoder<unknown>, path: readonly Key[]): Child[][] {
  let producers: Child[] = [{ role: 'same', decoder: member }];
  const along = [producers];
  for (const name of path) {
    producers = producers
      .flatMap(({ decoder }) => outputLeavesOf(decoder, new Set()))
      .flatMap((leaf) => producerAt(leaf, name));
    along.push(producers);
  }
  return along;
}

/** True if a member may pass the input at `path` on to its output without decoding it. */
export function passesOn(member: Decoder<unknown>, path: readonly Key[]): boolean {
  const producers = producersAlong(member, path).at(-1) ?? [];
  return producers.some(({ decoder }) => outputLeavesOf(decoder, new Set()).some(isUnchecked));
}

/** True if two members have one decoder for the value at `path`, or for a value around it. */
export function shareDecoder(
  first: Decoder<unknown>,
  second: Decoder<unknown>,
  path: readonly Key[],
): boolean {
  const others = producersAlong(second, path);
  for (const [depth, own] of producersAlong(first, path).entries()) {
    const [one] = own;
    const both = [...own, ...(others[depth] ?? [])];
    if (!one || both.length === own.length || both.some(({ key }) => key !== one.key)) return false;
    if (both.every(({ decoder }) => decoder.node === one.decoder.node)) return true;
  }
  return false;
}
