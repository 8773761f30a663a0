import { isPlainObject, type Fault, type Mark } from '@decant/result/internal';
import type { DecoderNode, FieldNode } from '../engine/node.js';
import { addMark, fail, isFatal, isFull, raise, takeFault } from '../engine/run.js';
import type { Faults, Run } from '../engine/run.js';
import type { Entries, ExtraKeys } from './extra-keys.js';
import { hasKey, missingKey, NOT_OBJECT } from './keys.js';

/** What the loops need of a field, in the form that is quickest to test. */
interface Slot {
  readonly key: string;
  readonly name: string;
  readonly run: Run;
  /** The kind of the field's decoder or, if that is an `optional`, of the one inside. */
  readonly kind: DecoderNode['kind'];
  readonly isImplicit: boolean;
  /** Whether there is nothing to do if the key is absent. */
  readonly isOptional: boolean;
  readonly next: Slot | undefined;
}

/** V8 makes a slow dictionary of an object that gets more keys than this by assignment. */
const MAX_FAST_KEYS = 16;

function slotBefore(next: Slot | undefined, { key, name, presence, decoder }: FieldNode): Slot {
  const { node } = decoder;
  const isWrapped = node.kind === 'optional';
  const isImplicit = presence === 'implicit';
  return {
    key,
    name,
    run: decoder['~run'],
    kind: (isWrapped ? node.inner.node : node).kind,
    isImplicit,
    isOptional:
      presence === 'optional' ||
      (isImplicit && isWrapped && node.accepts.includes(undefined) && !node.fallback.length),
    next,
  };
}

/** Tells whether a field's decoder is sure to return a value as it is, which saves calling it. */
function isFit({ kind }: Slot, value: unknown): boolean {
  if (kind === 'string') return typeof value === 'string';
  if (kind === 'number') return Number.isFinite(value);
  return kind === 'boolean' && typeof value === 'boolean';
}

/**
 * The one object decoder. It is on the stack once for each level of a recursive input, so it keeps
 * few variables.
 */
export function objectRun(fields: readonly FieldNode[], extraKeys?: ExtraKeys): Run {
  const first = fields.reduceRight(slotBefore, undefined);
  const known = fields.map((field) => field.key);

  const markOf = (key: string, isAbsent: boolean, fault: Fault): Mark =>
    isAbsent && !isFatal(fault) ? missingKey(key, known) : { key, fault };

  const run: Run = (input, context, resumeAt) => {
    if (!isPlainObject(input)) return fail(context, input, NOT_OBJECT);
    const output: Entries = {};
    let faults: Faults | undefined;
    let slot = first;
    let value: unknown;

    if (resumeAt === undefined) {
      // While the keys come in the declared order, `for…in` gives their values without a look-up.
      for (const key in input) {
        while (
          slot !== undefined &&
          slot.key !== key &&
          slot.isOptional &&
          !hasKey(input, slot.key)
        ) {
          slot = slot.next;
        }
        if (slot === undefined || slot.key !== key) break;
        if (!Object.prototype.hasOwnProperty.call(input, key)) break;
        value = input[key];
        if (!isFit(slot, value)) value = slot.run(value, context);
        if (value !== undefined) output[slot.name] = value;
        else if (context.fault) break;
        else if (!slot.isImplicit) output[slot.name] = value;
        slot = slot.next;
      }
    } else while (resumeAt--) slot = slot?.next;

    // A fault that is pending here is that of the field in `slot`.
    for (; slot; slot = slot.next) {
      const isPresent = hasKey(input, slot.key);
      if (!isPresent && slot.isOptional && !context.fault) continue;
      value = isPresent ? input[slot.key] : undefined;
      const isAbsent = slot.isImplicit ? value === undefined : !isPresent;
      if (!context.fault && (isPresent || slot.isImplicit)) {
        if (!isFit(slot, value)) value = slot.run(value, context);
        if (!context.fault) {
          if (!faults && (value !== undefined || !slot.isImplicit)) output[slot.name] = value;
          continue;
        }
      }
      faults = addMark(faults, input, markOf(slot.key, isAbsent, takeFault(context)));
      if (isFull(faults)) break;
    }

    if (extraKeys) faults = extraKeys(input, output, faults);
    return faults ? raise(context, faults) : output;
  };

  if (fields.length <= MAX_FAST_KEYS) return run;
  // Outputs stay fast all the same as long as an object with their keys lives that was made otherwise.
  return Object.assign(run, { model: Object.fromEntries(fields.map(({ name }) => [name, null])) });
}
