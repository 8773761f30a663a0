import type { Key } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { memoize } from '../engine/memoize.js';
import { childrenOf, containerOf } from '../walks/children.js';
import { nodesOf } from '../walks/descendants.js';

/** What the decoders that may meet a value declare secret in it. */
export interface Secrecy {
  /** Whether all of the value is. */
  readonly isSecret: boolean;
  /** The secrecy of the value at a key, unless nothing there is secret. */
  readonly at: (key: Key) => Secrecy | undefined;
}

/** More decoders than this for one value are taken to hold a secret. */
const MAX_DECODERS = 10_000;

/** The secrecy of a value that is secret through and through. */
export const ALL: Secrecy = { isSecret: true, at: () => ALL };

const holdsSecret: (decoder: Decoder<unknown>) => boolean = /* @__PURE__ */ memoize((decoder) =>
  nodesOf(decoder).some(({ kind }) => kind === 'secret'),
);

/** The decoders that meet the same value as one that is no container, or what it makes of that. */
function behind(decoder: Decoder<unknown>): readonly Decoder<unknown>[] {
  const { node } = decoder;
  if (node.kind !== 'lazy') return childrenOf(decoder).map((child) => child.decoder);
  return [node['~resolve']().decoder];
}

/** The decoders that the value at `key` of a container meets. */
function decodersAt(container: Decoder<unknown>, key: Key): readonly Decoder<unknown>[] {
  const { node } = container;
  const children = childrenOf(container);
  const named = children.filter((child) => String(child.key) === String(key) || child.name === key);
  const isList = containerOf(node) === 'array';
  const others = children.filter(({ role }) => isList || role === 'rest');
  const found = (named.length > 0 ? named : others).map((child) => child.decoder);
  // Input of the wrong shape is echoed too, so a list in the place of an object is taken for a list of them.
  return found.length === 0 && !isList && typeof key === 'number' ? [container] : found;
}

/** The containers that meet a value, or `'secret'` if a `secret` does. With `isLoose`, their items too. */
function containersOf(
  roots: readonly Decoder<unknown>[],
  isLoose: boolean,
): Decoder<unknown>[] | 'secret' {
  const decoders = new Set(roots.filter(holdsSecret));
  const containers: Decoder<unknown>[] = [];
  for (const decoder of decoders) {
    const { kind } = decoder.node;
    // A generic union that is its own branch has no end.
    if (kind === 'secret' || decoders.size > MAX_DECODERS) return 'secret';
    const isContainer = !!containerOf(decoder.node);
    const isList = containerOf(decoder.node) === 'array';
    if (isContainer) containers.push(decoder);
    if (isContainer && !(isList && isLoose)) continue;
    for (const part of behind(decoder).filter(holdsSecret)) decoders.add(part);
  }
  return containers;
}

/** Works out what decoders declare secret, unless that is nothing. It needs no decode, which may stop early. */
export function secrecyOf(decoders: readonly Decoder<unknown>[]): Secrecy | undefined {
  const containers = containersOf(decoders, false);
  if (containers === 'secret') return ALL;
  if (containers.length === 0) return undefined;
  const at = (key: Key): Secrecy | undefined => {
    // An object in the place of a list is taken for its item.
    const meant = typeof key === 'string' ? containersOf(containers, true) : containers;
    return meant === 'secret'
      ? ALL
      : secrecyOf(meant.flatMap((container) => decodersAt(container, key)));
  };
  return { isSecret: false, at };
}
