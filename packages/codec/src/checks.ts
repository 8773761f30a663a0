import type { Decoder } from '@decant/core';
import {
  compose,
  hasKey,
  traitsOf,
  unwrappedNodeOf,
  valueAt,
  withStep,
} from '@decant/core/internal';
import type { Context, Run, Step } from '@decant/core/internal';

/** The encodes that are inside a `readBack`. */
const reading = /* @__PURE__ */ new WeakSet<Context>();

/**
 * Refuses a wire form that `reader` would refuse. A check can hold for a value, and fail for what
 * is left of it once keys are dropped or numbers rounded. Only the outermost one decodes, since
 * that covers those inside it.
 */
export function readBack(inverse: Decoder<unknown>, reader: Decoder<unknown>): Decoder<unknown> {
  const make =
    (run: Run): Run =>
    (value, context) => {
      if (reading.has(context)) return run(value, context);
      reading.add(context);
      const wire = run(value, context);
      reading.delete(context);
      if (!context.fault) reader['~run'](wire, context);
      return context.fault ? undefined : wire;
    };
  const traits = { ...traitsOf(inverse, 'input', 0), keeps: undefined };
  return compose([inverse], make, { kind: 'custom', '~input': traits });
}

/** The keys of a decoder's outputs, if it is an object that has no others. */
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
 * Encodes first, so that the check meets only values of the type that it was written for. With
 * `names`, it gets only those keys of an object.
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

/** Passes on what `decoder` accepts, unchanged. */
export function acceptedBy(decoder: Decoder<unknown>): Decoder<unknown> {
  return withStep(decoder, 'transform', (_output, _context, wire) => wire);
}
