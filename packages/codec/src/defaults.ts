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

/** Goes on from a wire form that the wrapper would take for absent, and so not hand to its inner decoder. */
function visibleStep(reader: Decoder<unknown>, { accepts }: Optional): Step {
  const lost = customMark('Would be taken for an absent value when decoded');
  return (wire, context, value) => {
    if (!accepts.includes(wire as null)) return wire;
    // A default further in may stand for the other of `null` and `undefined` too.
    const other = wire === null ? undefined : null;
    return lossThrough(reader, other, value, context) === 0 ? other : fail(context, value, lost);
  };
}

/** A default need not be of the inner type. It is then written as what it stands in for. */
function defaultRun(reader: Decoder<unknown>, node: Optional, run: Run): Run {
  const [fallback] = node.fallback;
  const absent = node.accepts.at(-1);
  const visible = visibleStep(reader, node);
  const { types, keeps } = traitsOf(node.inner, 'output', 0);
  const isByUser = !types;
  const isRecursive = containsLazy(node.inner);
  const isDefault = (value: unknown, context: Context): boolean =>
    lossBetween(
      typeof fallback === 'function' ? defaultValueOf(fallback, context) : fallback,
      value,
    ) === 0;
  const comesBack = (wire: unknown, value: unknown, context: Context): boolean =>
    !node.accepts.includes(wire as null) && lossThrough(reader, wire, value, context) === 0;
  // A default's function may count or throw, so it is not called for a value that is written well.
  const isSure = (wire: unknown, value: unknown, context: Context): boolean =>
    typeof fallback === 'function' &&
    ((keeps === 'value' && Object(value) !== value) ||
      (isRecursive && Object(value) === value) ||
      comesBack(wire, value, context));

  const finish: Step = (wire, context, value) => {
    if (isFatal(context.fault)) return undefined;
    const fault = context.fault && takeFault(context);
    if ((fault || wire == null || !isSure(wire, value, context)) && isDefault(value, context)) {
      return !fault && comesBack(wire, value, context) ? wire : absent;
    }
    return fault ? raise(context, fault) : visible(wire, context, value);
  };
  return (value, context) => {
    if (isByUser && value == null && isDefault(value, context)) {
      return comesBack(value, value, context) ? value : absent;
    }
    return finish(run(value, context), context, value);
  };
}

/** The inverse of `optional`, `nullable` and `nullish`, given that of the decoder inside. */
export function optionalInverse(
  reader: Decoder<unknown>,
  node: Optional,
  inner: Decoder<unknown>,
): Decoder<unknown> {
  if (node.fallback.length > 0) return compose([inner], (run) => defaultRun(reader, node, run));
  if (inner === node.inner) return reader;
  const wires = traitsOf(node.inner, 'input', 0);
  const mayVanish = node.accepts.some((absent) => allows(wires, absent));
  const visible = mayVanish ? withStep(inner, 'transform', visibleStep(reader, node)) : inner;
  return rebuild(reader, () => visible);
}
