import { isPlainObject, type Fault, type Mark } from '@decant/result/internal';
import { hasKey, missingKey, NOT_OBJECT, unknownKey, unsafeKey } from './keys.js';
import type { FieldNode } from './node.js';
import { addMark, fail, isFatal, isFull, raise, takeFault } from './run.js';
import type { Context, Faults, Run } from './run.js';

type Entries = Record<string, unknown>;

/** What the loops need of a field, in the form that is quickest to test. */
interface Slot {
  readonly key: string;
  readonly name: string;
  readonly run: Run;
  /** 0, 1 or 2 if the decoder passes on strings, finite numbers or booleans, and else -1. */
  readonly scalar: number;
  readonly isImplicit: boolean;
  /** Whether there is nothing to do if the key is absent. */
  readonly isOptional: boolean;
}

/** Deals with the keys that no field reads, once the fields are done. */
export type ExtraKeys = (
  input: Entries,
  output: Entries,
  faults: Faults | undefined,
) => Faults | undefined;

/** Refuses the keys that no field reads or, with `keep`, copies them to the output. */
export function extraKeysOf(fields: readonly FieldNode[], keep: boolean): ExtraKeys {
  const known = fields.map((field) => field.key);
  const keys = new Set(known);
  const names = new Set(fields.map((field) => field.name));
  return (input, output, faults) => {
    let next = 0;
    for (const key in input) {
      if (key === known[next]) next++;
      else if (!keys.has(key) && Object.hasOwn(input, key)) {
        if (faults && isFull(faults)) break;
        if (keep && key === '__proto__')
          faults = addMark(faults, input, unsafeKey(key, input[key]));
        // Keeping a key that a renamed field goes by would put an unchecked value in its place.
        else if (keep && !names.has(key)) output[key] = input[key];
        else faults = addMark(faults, input, unknownKey(key, known));
      }
    }
    return faults;
  };
}

/** V8 makes a slow dictionary of an object that gets more keys than this by assignment. */
const MAX_FAST_KEYS = 16;

function slotOf({ key, name, presence, decoder }: FieldNode): Slot {
  const { node } = decoder;
  const isWrapped = node.kind === 'optional';
  const { kind } = isWrapped ? node.inner.node : node;
  const isImplicit = presence === 'implicit';
  return {
    key,
    name,
    run: decoder['~run'],
    scalar: ['string', 'number', 'boolean'].indexOf(kind),
    isImplicit,
    isOptional:
      presence === 'optional' ||
      (isImplicit && isWrapped && node.accepts.includes(undefined) && !node.fallback.length),
  };
}

/** Tells whether a field's decoder is sure to return a value as it is, which saves calling it. */
function isFit({ scalar }: Slot, value: unknown): boolean {
  if (scalar === 0) return typeof value === 'string';
  return scalar === 1 ? Number.isFinite(value) : scalar === 2 && typeof value === 'boolean';
}

/** The position of the first field from `index` on that is not optional and absent. */
function skipAbsent(slots: readonly Slot[], index: number, input: Entries): number {
  while (slots[index]?.isOptional && !hasKey(input, (slots[index] as Slot).key)) index++;
  return index;
}

/**
 * The one object decoder. It is on the stack once for each level of a recursive input, so it keeps
 * few variables.
 */
export function objectRun(fields: readonly FieldNode[], extraKeys?: ExtraKeys): Run {
  const slots = fields.map(slotOf);
  const markOf = ({ key, isImplicit }: Slot, input: Entries, context: Context): Mark => {
    const fault = takeFault(context) as Fault | undefined;
    const isAbsent = isImplicit && (!hasKey(input, key) || input[key] === undefined);
    if (fault && (!isAbsent || isFatal(fault))) return { key, fault };
    return missingKey(
      key,
      slots.map((slot) => slot.key),
    );
  };

  const run: Run = (input, context, index) => {
    if (!isPlainObject(input)) return fail(context, input, NOT_OBJECT);
    const output: Entries = {};
    let faults: Faults | undefined;
    let slot: Slot;
    let value: unknown;

    // While the keys come in the declared order, `for…in` gives their values without a look-up.
    if (index === undefined) {
      index = 0;
      for (const key in input) {
        if (index === slots.length) break;
        slot = slots[index] as Slot;
        if (slot.key !== key) {
          index = skipAbsent(slots, index, input);
          if (index === slots.length) break;
          slot = slots[index] as Slot;
          if (slot.key !== key) break;
        }
        if (!Object.prototype.hasOwnProperty.call(input, key)) break;
        value = input[key];
        if (!isFit(slot, value)) value = slot.run(value, context);
        if (value !== undefined) output[slot.name] = value;
        else if (context.fault) break;
        else if (!slot.isImplicit) output[slot.name] = value;
        index++;
      }
    }

    // A fault that is pending here is that of the field at `index`.
    for (; index < slots.length; index++) {
      slot = slots[index] as Slot;
      if (!context.fault) {
        const isPresent = hasKey(input, slot.key);
        if (!isPresent && slot.isOptional) continue;
        if (isPresent || slot.isImplicit) {
          value = isPresent ? input[slot.key] : undefined;
          if (!isFit(slot, value)) value = slot.run(value, context);
          if (!context.fault) {
            if (!faults && (value !== undefined || !slot.isImplicit)) output[slot.name] = value;
            continue;
          }
        }
      }
      faults = addMark(faults, input, markOf(slot, input, context));
      if (isFull(faults)) break;
    }

    if (extraKeys) faults = extraKeys(input, output, faults);
    return faults ? raise(context, faults) : output;
  };

  if (slots.length <= MAX_FAST_KEYS) return run;
  // Outputs stay fast all the same as long as an object with their keys lives that was made otherwise.
  return Object.assign(run, { model: Object.fromEntries(slots.map(({ name }) => [name, null])) });
}
