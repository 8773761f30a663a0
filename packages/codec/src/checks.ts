import type { Decoder } from '@decant/core';
import {
  compose,
  hasKey,
  memoize,
  traitsOf,
  unwrappedNodeOf,
  valueAt,
  withStep,
} from '@decant/core/internal';
import type { Context, Run, Step } from '@decant/core/internal';
import { whileDecoding } from './check-log.js';

/** Whether an encode is inside a `readBack`. */
const stateOf: (context: Context) => { isInside: boolean } = /* @__PURE__ */ memoize(() => ({
  isInside: false as boolean,
}));

/**
 * Encodes with `inverse`, and then requires that `decoder` accepts the wire form. A value may pass a
 * check, and fail it after keys are dropped or numbers are rounded. Only the outermost `readBack`
 * decodes, because that covers the inner ones.
 */
export function readBack(inverse: Decoder<unknown>, decoder: Decoder<unknown>): Decoder<unknown> {
  const make =
    (run: Run): Run =>
    (value, context) => {
      const state = stateOf(context);
      if (state.isInside) return run(value, context);
      state.isInside = true;
      const wire = run(value, context);
      state.isInside = false;
      if (!context.fault) whileDecoding(context, () => decoder['~run'](wire, context));
      return context.fault ? undefined : wire;
    };
  const traits = { ...traitsOf(inverse, 'input', 0), keeps: undefined };
  return compose([inverse], make, { kind: 'custom', '~input': traits });
}

/** The keys that a decoder's output can have, if the decoder is an object that keeps no other keys. */
export function outputKeysOf(decoder: Decoder<unknown>): string[] | undefined {
  const node = unwrappedNodeOf(decoder);
  if (node.kind === 'refine') return outputKeysOf(node.inner);
  const isClosed = node.kind === 'object' && node.extraKeys !== 'keep';
  return isClosed ? node.fields.map(({ name }) => name) : undefined;
}

function picked(value: object, names: readonly string[]): object {
  const present = names.filter((name) => hasKey(value, name));
  return Object.fromEntries(present.map((name) => [name, valueAt(value, name)]));
}

/**
 * Encodes a value, and then checks the value. In this order, the check gets only values of the right
 * type. With `names`, the check gets only those keys of an object.
 */
export function thenChecked(
  inverse: Decoder<unknown>,
  check: Step<never>,
  names?: readonly string[],
): Decoder<unknown> {
  return withStep(inverse, 'transform', (wire, context, value) => {
    check((names ? picked(value as object, names) : value) as never, context, value);
    return context.fault ? undefined : wire;
  });
}

/** Accepts what `decoder` accepts, and returns the input unchanged. */
export function acceptedBy(decoder: Decoder<unknown>): Decoder<unknown> {
  return withStep(decoder, 'transform', (_output, _context, wire) => wire);
}
