import { isPlainObject, type Decoder, type Scalar } from '@decant/core';
import {
  addChild,
  createDecoder,
  dispatchRun,
  fail,
  hasKey,
  isFatal,
  NOT_OBJECT,
  raise,
  takeFault,
  thenRun,
  valueMark,
} from '@decant/core/internal';
import type { NodeOf, Run } from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';
import { opaque, type Invert } from './parts.js';

type Union = NodeOf<'taggedUnion'>;

/** Where a variant's output has its tag, and which values that can have. */
function outputTagOf(
  variant: Decoder<unknown>,
  union: Union,
  tag: Scalar,
): [string, Scalar] | undefined {
  let { node } = variant;
  while (node.kind === 'meta' || node.kind === 'refine' || node.kind === 'describe') {
    node = node.inner.node;
  }
  const field = node.kind === 'object' && node.fields.find(({ key }) => key === union.key);
  if (!field || field.presence === 'optional') return undefined;
  const { node: own } = field.decoder;
  const [value, wire] =
    own.kind === 'tag'
      ? [own.value, own.wire]
      : own.kind === 'literal' && own.values.length === 1
        ? [own.values[0], own.values[0]]
        : [];
  const isTag = value !== undefined || (own.kind === 'tag' && field.presence === 'required');
  return isTag && (!union.byText || String(wire) === tag) ? [field.name, value] : undefined;
}

/** Encodes with a variant, and sees to it that the output's tag leads back to that variant. */
function taggedRun(inverse: Decoder<unknown>, key: string, tag: Scalar): Run {
  return thenRun(inverse['~run'], (wire, context, value) => {
    if (!isPlainObject(wire)) return fail(context, value, NOT_OBJECT);
    if (!hasKey(wire, key)) return tag === 'undefined' ? wire : { [key]: tag, ...wire };
    if (Object(wire[key]) !== wire[key] && String(wire[key]) === String(tag)) return wire;
    fail(context, wire[key], valueMark([tag], 'tag'));
    return raise(context, addChild(undefined, value, key, context));
  });
}

/**
 * Takes the run whose output has the most keys, since another would drop some. If all fail, it
 * reports the one with the fewest issues.
 */
function bestRun(runs: readonly Run[]): Run {
  const sizeOf = (wire: unknown): number => Object.keys(wire as object).length;
  return (value, context) => {
    let best: unknown;
    let closest: Fault | undefined;
    for (const run of runs) {
      const wire = run(value, context);
      if (context.fault) {
        if (isFatal(context.fault)) return undefined;
        const fault = takeFault(context);
        if (!closest || fault.count < closest.count) closest = fault;
      } else if (!best || sizeOf(wire) > sizeOf(best)) best = wire;
    }
    return best ?? raise(context, closest as Fault);
  };
}

/**
 * The inverse of `taggedUnion`: a tagged union itself if every variant's output has a tag of its own
 * at one key, and else the variant that fits the value best.
 */
export function taggedInverse(union: Union, invert: Invert): Decoder<unknown> {
  const all = [...union.variants];
  const variants = new Map<Scalar, Decoder<unknown>>();
  let key: string | undefined;
  for (const [tag, variant] of all) {
    const found = outputTagOf(variant, union, tag);
    if (found && found[0] === (key ??= found[0])) variants.set(found[1], invert(variant));
  }
  if (key === undefined || variants.size < all.length) {
    return opaque(bestRun(all.map(([tag, variant]) => taggedRun(invert(variant), union.key, tag))));
  }
  const node: Union = { kind: 'taggedUnion', key, variants, byText: false };
  return createDecoder(node, dispatchRun(node));
}
