import { isPlainObject, type Decoder } from '@decant/core';
import {
  fail,
  isFatal,
  orAbsent,
  produce,
  raise,
  takeFault,
  withStep,
} from '@decant/core/internal';
import type { NodeOf, Step } from '@decant/core/internal';
import { customMark } from '@decant/result/internal';
import { opaque, type Invert } from './parts.js';

/** The parts by which two containers or dates are compared. */
function partsOf(value: unknown): unknown[] | undefined {
  if (Array.isArray(value) || value instanceof Set || value instanceof Map)
    return [...(value as Iterable<unknown>)];
  if (value instanceof Date || value instanceof URL) return [value.toJSON()];
  if (!isPlainObject(value)) return undefined;
  return Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1));
}

/** Tells whether a value equals a default or constant, of which each decode makes its own copy. */
function isSame(expected: unknown, value: unknown): boolean {
  if (Object.is(expected, value)) return true;
  const parts = partsOf(expected);
  if (!parts || Object.getPrototypeOf(expected) !== Object.getPrototypeOf(value ?? 0)) return false;
  const others = partsOf(value);
  return parts.length === others?.length && parts.every((part, at) => isSame(part, others[at]));
}

/** The kinds whose inverse may write `null` or `undefined` for a value that is neither. */
const MAY_VANISH: readonly string[] = ['optional', 'transform', 'custom'];

/** The inverse of `optional`, `nullable` and `nullish`. */
export function optionalInverse(node: NodeOf<'optional'>, invert: Invert): Decoder<unknown> {
  const { accepts, fallback } = node;

  const isAbsent = (value: unknown): boolean => accepts.includes(value as null);
  const nested = node.inner.node;
  // Of `null` and `undefined`, a wrapper inside this one must write what this one lets through.
  const inner =
    nested.kind === 'optional' && nested.accepts.length > 1 && accepts.includes(undefined)
      ? optionalInverse({ ...nested, accepts: [undefined, null] }, invert)
      : invert(node.inner);
  const lost = customMark('Would be taken for an absent value when decoded');
  if (fallback.length === 0) {
    const kept: Step = (wire, context, value) =>
      isAbsent(wire) ? fail(context, value, lost) : wire;
    const mayVanish = MAY_VANISH.includes(node.inner.node.kind);
    return orAbsent(mayVanish ? withStep(inner, 'refine', kept) : inner, accepts, []);
  }
  return opaque((value, context) => {
    const wire = inner['~run'](value, context);
    if (context.fault ? isFatal(context.fault) : !isAbsent(wire)) return wire;
    // A default need not be of the inner type. It is then written as what it stands in for.
    const fault = context.fault && takeFault(context);
    if (isSame(produce(fallback[0], context), value)) return accepts.at(-1);
    return fault ? raise(context, fault) : fail(context, value, lost);
  });
}
