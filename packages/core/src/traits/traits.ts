import type { Decoder } from '../engine/decoder-type.js';
import { memoize } from '../engine/memoize.js';
import type { FieldNode, NodeOf } from '../engine/node.js';
import { childrenOf, type Described } from '../walks/children.js';
import { unwrappedNodeOf } from '../walks/transparent.js';
import {
  allows,
  anyOf,
  both,
  changed,
  keptByAll,
  ofFallback,
  ofTypes,
  ofValues,
  unchanged,
  UNKNOWN,
  without,
} from './algebra.js';
import type { Traits } from './algebra.js';

/** What a decoder accepts, or what it returns. */
export type Side = 'input' | 'output';

/** The traits of a decoder are unknown if more `lazy` decoders than this wrap it. */
const MAX_LAZY_DEPTH = 32;

/** The traits of the decoder behind each `lazy`, by side. */
const knownTraitsOf: (node: NodeOf<'lazy'>) => Partial<Record<Side, Traits>> =
  /* @__PURE__ */ memoize(() => ({}));

function ofOptional({ accepts, fallback }: NodeOf<'optional'>, inner: Traits, side: Side): Traits {
  const either = anyOf([inner, unchanged(ofValues(accepts))]);
  if (fallback.length === 0) return either;
  if (side === 'input') return { ...either, keeps: inner.keeps && 'measure' };
  return anyOf([changed(without(inner, accepts)), ofFallback(fallback[0])]);
}

function ofObject(fields: readonly FieldNode[]): Traits {
  return {
    types: ['object'],
    fields: fields.filter(({ decoder }) => decoder.node.kind !== 'ignored'),
  };
}

/** A `null` may stand for an optional field, so only the other fields are sure. */
function withNullsAsAbsent(inner: Traits, of: (child: Decoder<unknown>) => Traits): Traits {
  const isNeeded = ({ presence, decoder }: FieldNode): boolean =>
    presence !== 'optional' && !allows(of(decoder), undefined);
  return { ...changed(inner), fields: inner.fields?.filter(isNeeded) };
}

function ofLazy(node: NodeOf<'lazy'>, side: Side, lazyDepth: number): Traits {
  if (lazyDepth === 0) return UNKNOWN;
  return (knownTraitsOf(node)[side] ??= traitsOf(node['~resolve']().decoder, side, lazyDepth - 1));
}

/** The traits of a value that fits any of the branches. One unknown branch makes them unknown. */
function ofBranches(
  branches: Iterable<Decoder<unknown>>,
  of: (child: Decoder<unknown>) => Traits,
): Traits {
  const all: Traits[] = [];
  for (const branch of branches) {
    const traits = of(branch);
    if (!traits.types && !traits.keeps) return UNKNOWN;
    all.push(traits);
  }
  return anyOf(all);
}

/**
 * What a decoder accepts or returns. This calls the function of each `lazy` that gets the decoder's
 * input. While a definition is being built those may not be ready, so pass 0 for `lazyDepth` then.
 */
export function traitsOf(
  decoder: Described,
  side: Side,
  lazyDepth: number = MAX_LAZY_DEPTH,
): Traits {
  const of = (child: Decoder<unknown>): Traits => traitsOf(child, side, lazyDepth);
  const isInput = side === 'input';
  const node = unwrappedNodeOf(decoder);
  switch (node.kind) {
    case 'unknown':
      return unchanged(UNKNOWN);
    case 'ignored':
      return isInput ? UNKNOWN : ofValues([undefined]);
    case 'never':
      return unchanged(ofTypes());
    case 'string':
    case 'number':
    case 'boolean':
    case 'bigint':
      return unchanged(ofTypes(node.kind));
    case 'date':
      return unchanged(ofTypes('instance'));
    case 'pojo':
      return unchanged(ofTypes('object'));
    case 'poja':
      return unchanged(ofTypes('array'));
    case 'json':
      return unchanged(ofTypes('null', 'boolean', 'number', 'string', 'array', 'object'));
    case 'literal':
      return unchanged(ofValues(node.values));
    case 'instanceOf': {
      const isOrdinary = node.class[Symbol.hasInstance] === Object[Symbol.hasInstance];
      return unchanged(isOrdinary ? ofTypes('object', 'instance', 'array', 'function') : UNKNOWN);
    }
    case 'tag':
      return ofValues([isInput ? node.wire : node.value]);
    case 'truthy':
      return isInput ? UNKNOWN : ofTypes('boolean');
    case 'always':
      return isInput ? UNKNOWN : ofFallback(node.value);
    case 'url':
      return { types: isInput ? ['string', 'instance'] : ['instance'], keeps: 'measure' };
    case 'flexDate':
    case 'utcDate':
      return isInput ? ofTypes('string', 'instance') : ofTypes('instance');
    case 'multi':
      if (!isInput) return ofTypes('object');
      return { types: node.types.includes('object') ? [...node.types, 'instance'] : node.types };
    case 'object':
    case 'objectWithRest':
      return ofObject(node.fields);
    case 'record':
      return ofTypes('object');
    case 'array':
    case 'tuple':
    case 'tupleWithRest': {
      // Do not resolve lazy items: that would walk the whole definition for every question.
      const items = childrenOf({ node }).map((item) => traitsOf(item.decoder, side, 0));
      return { types: ['array'], keeps: keptByAll(items) === 'value' ? 'value' : 'measure' };
    }
    case 'optional':
      return ofOptional(node, of(node.inner), side);
    case 'prefault':
      return changed(isInput ? anyOf([of(node.inner), ofValues([undefined])]) : of(node.inner));
    case 'nullsAsAbsent':
      return isInput ? withNullsAsAbsent(of(node.inner), of) : changed(of(node.inner));
    case 'separated':
      return isInput ? ofTypes('string', 'array') : changed(of(node.inner));
    case 'constraint':
      return of(node.inner);
    case 'refine': {
      const inner = of(node.inner);
      return node['~isDefined'] && (!isInput || inner.keeps === 'value')
        ? without(inner, [undefined])
        : inner;
    }
    case 'transform':
      return isInput ? changed(of(node.inner)) : UNKNOWN;
    case 'convert':
      return isInput
        ? changed(of(node.inner))
        : ofTypes(node.to === 'number' ? 'number' : 'instance');
    case 'prep':
    case 'fromText':
      return isInput ? UNKNOWN : changed(of(node.inner));
    case 'jsonText':
      return isInput ? ofTypes('string') : changed(of(node.inner));
    case 'clean': {
      // The conditions of `inner` are reported for the input too, as if the input were already
      // clean.
      const inner = of(node.inner);
      return {
        ...inner,
        values: isInput ? undefined : inner.values,
        keeps: inner.keeps && 'measure',
      };
    }
    case 'pipe': {
      // `near` is the part of the pipe on the side that we describe. The other part counts only if
      // `near` changes nothing.
      const near = of(isInput ? node.inner : node.next);
      if (!near.keeps) return near;
      const far = of(isInput ? node.next : node.inner);
      return near.keeps === 'value' ? both(near, far) : { ...near, keeps: keptByAll([near, far]) };
    }
    case 'either':
      return ofBranches(node.branches, of);
    case 'taggedUnion':
      return isInput
        ? ofTypes('object')
        : changed(
            ofBranches(
              childrenOf({ node }).map((child) => child.decoder),
              of,
            ),
          );
    case 'intersection':
      return changed(node.members.map(of).reduce(both));
    case 'lazy':
      return ofLazy(node, side, lazyDepth);
    case 'custom':
      return (isInput && node['~input']) || UNKNOWN;
    default:
      node satisfies never;
      return UNKNOWN;
  }
}
