import { unknown, type Decoder, type DecoderNode } from '@decant/core';
import { childrenOf, containerOf, sameInputChildrenOf, valueAt } from '@decant/core/internal';
import type { Child } from '@decant/core/internal';
import type { Key } from '@decant/result/internal';

// Where the outputs of two members differ, their definitions may tell which output counts.

/** The value that one member of an intersection has at a place in its output. */
export interface Part {
  readonly value: unknown;
  /** The part that holds this one, and this one's key in it. A member's whole output has neither. */
  readonly parent?: Part;
  readonly name?: Key;
  /** Below the top, it is worked out only when there is a conflict. */
  origin?: Origin;
}

/** Where a part comes from. */
interface Origin {
  readonly input: unknown;
  /** The children that may have produced the part. */
  readonly producers: readonly Child[];
}

/** The part that is a member's whole output. */
export function partOf(member: Decoder<unknown>, input: unknown, value: unknown): Part {
  return { value, origin: { input, producers: [{ role: 'same', decoder: member }] } };
}

/** True if a leaf returns its input without decoding the values in it. */
function isUnchecked({ kind }: DecoderNode): boolean {
  return kind === 'unknown' || kind === 'json' || kind === 'pojo' || kind === 'poja';
}

/** The kinds that make their output from something other than their input's values. */
const CONVERTING: readonly DecoderNode['kind'][] = [
  'transform',
  'convert',
  'jsonText',
  'separated',
];

/** The leaves whose output a decoder may return as its own. */
function outputLeavesOf(decoder: Decoder<unknown>, seen: Set<object> = new Set()): DecoderNode[] {
  const { node } = decoder;
  if (node.kind === 'pipe') return outputLeavesOf(node.next, seen);
  if (containerOf(node) || CONVERTING.includes(node.kind)) return [node];
  const children =
    node.kind === 'lazy'
      ? sameInputChildrenOf(decoder, seen)
      : childrenOf(decoder).map((child) => child.decoder);
  return children.length > 0 ? children.flatMap((child) => outputLeavesOf(child, seen)) : [node];
}

function leavesAt({ producers }: Origin): DecoderNode[] {
  return [...new Set(producers.flatMap(({ decoder }) => outputLeavesOf(decoder)))];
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

function originOf(part: Part): Origin {
  if (part.origin) return part.origin;
  const name = part.name as Key;
  const above = originOf(part.parent as Part);
  const producers = leavesAt(above).flatMap((leaf) => producerAt(leaf, name));
  const input = valueAt(Object(above.input) as object, String(producers[0]?.key ?? name));
  return (part.origin = { input, producers });
}

/** True if a member has only passed its input on. In a union, the value shows which branch has run. */
export function isPassedOn(part: Part): boolean {
  const origin = originOf(part);
  const leaves = leavesAt(origin);
  return (
    leaves.some(isUnchecked) && (leaves.every(isUnchecked) || Object.is(part.value, origin.input))
  );
}

/** The producers of a part and of each part around it, from the top down. */
function producersAbove(part: Part | undefined): (readonly Child[])[] {
  const all: (readonly Child[])[] = [];
  for (; part; part = part.parent) all.push(originOf(part).producers);
  return all.reverse();
}

/** True if one decoder has produced both parts from the same input, or values around them. */
export function shareDecoder(first: Part, second: Part): boolean {
  const others = producersAbove(second);
  for (const [depth, own] of producersAbove(first).entries()) {
    const [one] = own;
    const both = [...own, ...(others[depth] ?? [])];
    if (!one || both.length === own.length || both.some(({ key }) => key !== one.key)) return false;
    if (both.every(({ decoder }) => decoder.node === one.decoder.node)) return true;
  }
  return false;
}
