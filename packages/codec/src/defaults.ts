import type { Decoder } from '@decant/core';
import {
  allows,
  compose,
  fail,
  isFatal,
  orAbsent,
  produce,
  raise,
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
  const isDefault = (value: unknown, context: Context): boolean =>
    lossBetween(typeof fallback === 'function' ? produce(fallback, context) : fallback, value) ===
    0;
  const comesBack = (wire: unknown, value: unknown, context: Context): boolean =>
    !node.accepts.includes(wire as null) && lossThrough(reader, wire, value, context) === 0;

  const finish: Step = (wire, context, value) => {
    if (isFatal(context.fault)) return undefined;
    const fault = context.fault && takeFault(context);
    // That saves calling the function of a default for every string and number.
    const isSure = !fault && wire != null && keeps === 'value' && Object(value) !== value;
    if (!isSure && isDefault(value, context)) {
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
  return orAbsent(visible, node.accepts, []);
}
