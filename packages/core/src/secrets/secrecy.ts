import type { Key } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { memoize } from '../engine/memoize.js';
import { childrenOf, containerOf } from '../walks/children.js';
import { nodesOf } from '../walks/descendants.js';
import { allLeavesOf, sameInputChildrenOf } from '../walks/leaves.js';

/** The parts of a value that its decoders declare secret. */
export interface Secrecy {
  /** True if the whole value is secret. */
  readonly isSecret: boolean;
  /** The secrecy of the value at a key, or `undefined` if nothing there is secret. */
  readonly at: (key: Key) => Secrecy | undefined;
  /** The keys that the decoders read, whether they hold a secret or not. */
  readonly keys: () => ReadonlySet<string>;
}

/** A generic union that is its own branch has no end. Past this many decoders, we assume a secret. */
const MAX_DECODERS = 10_000;

/** The secrecy of a value that is secret as a whole. */
export const ALL: Secrecy = { isSecret: true, at: () => ALL, keys: () => new Set() };

const holdsSecret: (decoder: Decoder<unknown>) => boolean = /* @__PURE__ */ memoize((decoder) =>
  nodesOf(decoder).some(({ kind }) => kind === 'secret'),
);

/** All the decoders directly inside a decoder. A value that is computed from a secret is secret too. */
function innerDecodersOf(decoder: Decoder<unknown>): Decoder<unknown>[] {
  return [...sameInputChildrenOf(decoder), ...childrenOf(decoder).map((child) => child.decoder)];
}

/** The decoders for the value at `key` of a container. The key may be the input's or the output's. */
function decodersAt(container: Decoder<unknown>, key: Key): readonly Decoder<unknown>[] {
  const { node } = container;
  const children = childrenOf(container);
  const named = children.filter((child) => String(child.key) === String(key) || child.name === key);
  const isList = containerOf(node) === 'array';
  const others = children.filter(({ role }) => isList || role === 'rest');
  const found = (named.length > 0 ? named : others).map((child) => child.decoder);
  // Input of the wrong shape is echoed too. If a list stands for an object, each item is such an object.
  return found.length === 0 && !isList && typeof key === 'number' ? [container] : found;
}

/**
 * The containers that get a value, or `'secret'` if a `secret` gets it. With `withItems`, the items of
 * each list get the value too.
 */
function containersOf(
  roots: readonly Decoder<unknown>[],
  withItems: boolean,
): Decoder<unknown>[] | 'secret' {
  const decoders = new Set(roots.filter(holdsSecret));
  const containers: Decoder<unknown>[] = [];
  for (const decoder of decoders) {
    const { kind } = decoder.node;
    if (kind === 'secret' || decoders.size > MAX_DECODERS) return 'secret';
    const isContainer = !!containerOf(decoder.node);
    const isList = containerOf(decoder.node) === 'array';
    if (isContainer) containers.push(decoder);
    if (isContainer && !(isList && withItems)) continue;
    for (const part of innerDecodersOf(decoder).filter(holdsSecret)) decoders.add(part);
  }
  return containers;
}

function keysOf(decoders: readonly Decoder<unknown>[]): Set<string> {
  const leaves = decoders.flatMap((decoder) => allLeavesOf(decoder));
  const keys = leaves.flatMap((node) =>
    node.kind === 'taggedUnion' ? node.key : childrenOf({ node }).flatMap(({ key }) => key ?? []),
  );
  return new Set(keys.map(String));
}

/**
 * Finds what decoders declare secret, or gives `undefined` if that is nothing. It reads the definition,
 * because a decode may stop before it gets to a secret.
 */
export function secrecyOf(decoders: readonly Decoder<unknown>[]): Secrecy | undefined {
  const containers = containersOf(decoders, false);
  if (containers === 'secret') return ALL;
  if (containers.length === 0) return undefined;
  const at = (key: Key): Secrecy | undefined => {
    // If an object stands for a list, it is treated as an item of that list.
    const meant = typeof key === 'string' ? containersOf(containers, true) : containers;
    return meant === 'secret'
      ? ALL
      : secrecyOf(meant.flatMap((container) => decodersAt(container, key)));
  };
  return { isSecret: false, at, keys: () => keysOf([...decoders, ...containers]) };
}
