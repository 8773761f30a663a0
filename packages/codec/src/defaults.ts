import type { Decoder } from '@decant/core';
import {
  allows,
  compose,
  containsLazy,
  defaultValueOf,
  fail,
  isFatal,
  raise,
  rebuild,
  takeFault,
  traitsOf,
  withStep,
} from '@decant/core/internal';
import type { Context, NodeOf, Run, Step } from '@decant/core/internal';
import { customMark } from '@decant/result/internal';
import { lossBetween, lossThrough } from './loss.js';

type Optional = NodeOf<'optional'>;

/**
 * Makes the step for a wire form that is in `accepts`, and which the wrapper would therefore not pass to
 * its inner decoder. The step finds another wire form for the value, or fails.
 */
function avoidAbsentStep(decoder: Decoder<unknown>, accepts: Optional['accepts']): Step {
  const lost = customMark('Would be taken for an absent value when decoded');
  return (wire, context, value) => {
    if (!accepts.includes(wire as null)) return wire;
    // In `optional(nullish(string, 'a'))`, the inner decoder writes `undefined`, but `null` works.
    const other = wire === null ? undefined : null;
    return lossThrough(decoder, other, value, context) === 0 ? other : fail(context, value, lost);
  };
}

/** Encodes for a wrapper with a default. A default that `run` cannot encode becomes `null` or `undefined`. */
function defaultRun(decoder: Decoder<unknown>, node: Optional, run: Run): Run {
  const [fallback] = node.fallback;
  const absent = node.accepts.at(-1);
  const avoidAbsent = avoidAbsentStep(decoder, node.accepts);
  const { types, keeps } = traitsOf(node.inner, 'output', 0);
  // The user's encoder must never get a default of `null` or `undefined`.
  const hasUserEncoder = !types;
  const isRecursive = containsLazy(node.inner);
  const isDefault = (value: unknown, context: Context): boolean =>
    lossBetween(
      typeof fallback === 'function' ? defaultValueOf(fallback, context) : fallback,
      value,
    ) === 0;
  const comesBack = (wire: unknown, value: unknown, context: Context): boolean =>
    !node.accepts.includes(wire as null) && lossThrough(decoder, wire, value, context) === 0;
  // A default's function may have side effects, so it is not called if the wire form is known to be right.
  const isKnownRight = (wire: unknown, value: unknown, context: Context): boolean =>
    typeof fallback === 'function' &&
    ((keeps === 'value' && Object(value) !== value) ||
      (isRecursive && Object(value) === value) ||
      comesBack(wire, value, context));

  const finish: Step = (wire, context, value) => {
    if (isFatal(context.fault)) return undefined;
    const fault = context.fault && takeFault(context);
    if (
      (fault || wire == null || !isKnownRight(wire, value, context)) &&
      isDefault(value, context)
    ) {
      return !fault && comesBack(wire, value, context) ? wire : absent;
    }
    return fault ? raise(context, fault) : avoidAbsent(wire, context, value);
  };
  return (value, context) => {
    if (hasUserEncoder && value == null && isDefault(value, context)) {
      return comesBack(value, value, context) ? value : absent;
    }
    return finish(run(value, context), context, value);
  };
}

/** The inverse of `optional`, `nullable` and `nullish`, given the inverse of the inner decoder. */
export function optionalInverse(
  decoder: Decoder<unknown>,
  node: Optional,
  inner: Decoder<unknown>,
): Decoder<unknown> {
  if (node.fallback.length > 0) return compose([inner], (run) => defaultRun(decoder, node, run));
  if (inner === node.inner) return decoder;
  const wires = traitsOf(node.inner, 'input', 0);
  const mayLookAbsent = node.accepts.some((absent) => allows(wires, absent));
  const checked = mayLookAbsent
    ? withStep(inner, 'transform', avoidAbsentStep(decoder, node.accepts))
    : inner;
  return rebuild(decoder, () => checked);
}

/** The inverse of `prefault`, given the inverse of the inner decoder. */
export function prefaultInverse(
  decoder: Decoder<unknown>,
  inner: Decoder<unknown>,
): Decoder<unknown> {
  const avoidAbsent = avoidAbsentStep(decoder, [undefined]);
  return withStep(inner, 'transform', (wire, context, value) =>
    wire === undefined && lossThrough(decoder, wire, value, context) === 0
      ? wire
      : avoidAbsent(wire, context, value),
  );
}
