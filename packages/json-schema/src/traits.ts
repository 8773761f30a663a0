import type { Decoder } from '@decant/core';
import type { NodeOf } from '@decant/core/internal';
import type { Side } from './walk.js';

/** The sources of the lazy decoders that a question has gone through. */
type Seen = readonly object[];

/** More lazy decoders than this inside each other are being made anew at each level. */
export const MAX_LAZY_DEPTH = 200;

function isCircular({ source }: NodeOf<'lazy'>, seen: Seen): boolean {
  return seen.length > MAX_LAZY_DEPTH || seen.includes(source);
}

/**
 * Tells whether a decoder is known to return what it was given, so that a condition on its output
 * holds for its input too. With `'measure'`, only a string, a number or a length has to be the same.
 */
export function keeps(
  decoder: Decoder<unknown>,
  what: 'value' | 'measure',
  seen: Seen = [],
): boolean {
  const { node } = decoder;
  const alsoKeeps = (child: Decoder<unknown>): boolean => keeps(child, what, seen);
  switch (node.kind) {
    case 'unknown':
    case 'never':
    case 'string':
    case 'number':
    case 'boolean':
    case 'literal':
    case 'pojo':
    case 'poja':
    case 'json':
      return true;
    case 'url':
      return what === 'measure';
    case 'constraint':
    case 'refine':
    case 'describe':
    case 'meta':
      return alsoKeeps(node.inner);
    case 'optional':
      return (what === 'measure' || node.fallback.length === 0) && alsoKeeps(node.inner);
    case 'pipe':
      return alsoKeeps(node.inner) && alsoKeeps(node.next);
    case 'array':
      return what === 'measure' || alsoKeeps(node.item);
    case 'tuple':
      return what === 'measure' || node.items.every(alsoKeeps);
    case 'either':
      return node.branches.every(alsoKeeps);
    case 'lazy':
      return !isCircular(node, seen) && keeps(node.resolve(), what, [...seen, node.source]);
    default:
      return false;
  }
}

/** Tells whether a decoder may accept `undefined` or, on the output side, return it. */
export function mayBeUndefined(decoder: Decoder<unknown>, side: Side, seen: Seen = []): boolean {
  const { node } = decoder;
  const isInput = side === 'input';
  const may = (child: Decoder<unknown>): boolean => mayBeUndefined(child, side, seen);
  switch (node.kind) {
    case 'never':
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
    case 'date':
    case 'flexDate':
    case 'url':
    case 'pojo':
    case 'poja':
    case 'json':
    case 'instanceOf':
    case 'convert':
    case 'object':
    case 'array':
    case 'tuple':
    case 'record':
      return false;
    case 'unknown':
    case 'custom':
      return true;
    case 'truthy':
      return isInput;
    case 'literal':
      return node.values.includes(undefined);
    case 'tag':
      return (isInput ? node.wire : node.value) === undefined;
    case 'always':
      return isInput || node.value === undefined || typeof node.value === 'function';
    case 'multi':
      return isInput && node.types.includes('undefined');
    case 'optional': {
      const takesUndefined = node.accepts.includes(undefined);
      if (isInput || node.fallback.length === 0) return takesUndefined || may(node.inner);
      return node.fallback[0] === undefined || (!takesUndefined && may(node.inner));
    }
    case 'constraint':
    case 'refine':
    case 'describe':
    case 'meta':
      return may(node.inner);
    case 'transform':
      return !isInput || may(node.inner);
    case 'prep':
      return isInput || may(node.inner);
    case 'pipe': {
      const [near, far] = isInput ? [node.inner, node.next] : [node.next, node.inner];
      return may(near) && (!keeps(near, 'value') || may(far));
    }
    case 'either':
      return node.branches.some(may);
    case 'taggedUnion':
      return !isInput && [...node.variants.values()].some(may);
    case 'lazy':
      return (
        !isCircular(node, seen) && mayBeUndefined(node.resolve(), side, [...seen, node.source])
      );
    default:
      node satisfies never;
      return true;
  }
}
