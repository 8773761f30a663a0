import { isPlainObject, type Decoder, type Scalar } from '@decant/core';
import {
  fail,
  isFatal,
  orAbsent,
  produce,
  raise,
  takeFault,
  type NodeOf,
} from '@decant/core/internal';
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
export function isSame(expected: unknown, value: unknown): boolean {
  if (Object.is(expected, value)) return true;
  const parts = partsOf(expected);
  if (!parts || Object.getPrototypeOf(expected) !== Object.getPrototypeOf(value ?? 0)) return false;
  const others = partsOf(value);
  return parts.length === others?.length && parts.every((part, at) => isSame(part, others[at]));
}

/** The inverse of `optional`, `nullable` and `nullish`. */
export function optionalInverse(node: NodeOf<'optional'>, invert: Invert): Decoder<unknown> {
  const { accepts, fallback } = node;
  const inner = invert(node.inner);
  if (fallback.length === 0) return orAbsent(inner, accepts, []);
  const replaced = customMark('Would be replaced by the default when decoded');
  return opaque((value, context) => {
    const wire = inner['~run'](value, context);
    if (context.fault ? isFatal(context.fault) : !accepts.includes(wire as Scalar as null))
      return wire;
    // A default need not be of the inner type. It is then written as what it stands in for.
    const fault = context.fault && takeFault(context);
    if (isSame(produce(fallback[0], context), value)) return accepts[0];
    return fault ? raise(context, fault) : fail(context, value, replaced);
  });
}
