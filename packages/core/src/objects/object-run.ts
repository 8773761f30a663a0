import { isPlainObject, type Mark } from '@decant/result/internal';
import { addMark, isFatal, isAtIssueLimit, isPending, type OpenFault } from '../engine/faults.js';
import type { DecoderNode, FieldNode } from '../engine/node.js';
import { fail, raise, takeFault } from '../engine/run.js';
import type { ContainerRun, Context, Run } from '../engine/run.js';
import { hasKey, missingField, NOT_OBJECT, valueAt } from './keys.js';

/** An object that is read or written by key. */
export type Entries = Record<string, unknown>;

/** Goes on once the fields are done, and gives the object's fault, if it has one by then. */
export type Finish = (
  input: Entries,
  output: Entries,
  open: OpenFault | undefined,
  context: Context,
) => OpenFault | undefined;

/** A field, with what the loop would otherwise work out for every input. */
interface Slot extends FieldNode {
  readonly run: Run;
  /** The kind of the field's decoder or, if that is an `optional`, of the one inside. */
  readonly kind: DecoderNode['kind'];
  /** Whether `Object.prototype` has the key, as it has `constructor`. */
  readonly inherited: boolean;
  /** Whether there is nothing to do if the key is absent. */
  readonly optional: boolean;
}

/** V8 makes a slow dictionary of an object that gets more keys than this by assignment. */
const MAX_FAST_KEYS = 16;

function slotOf({ name, key, decoder, presence }: FieldNode): Slot {
  const { node } = decoder;
  const isWrapped = node.kind === 'optional';
  const keepsUndefined = isWrapped && node.accepts.includes(undefined) && !node.fallback.length;
  return {
    name,
    key,
    decoder,
    presence,
    run: decoder['~run'],
    kind: (isWrapped ? node.inner.node : node).kind,
    inherited: key in Object.prototype,
    optional: presence === 'implicit' ? keepsUndefined : presence === 'optional',
  };
}

/** Tells whether a field's decoder is sure to return a value as it is, which saves calling it. */
function isFit({ kind }: Slot, value: unknown): boolean {
  if (kind === 'string') return typeof value === 'string';
  if (kind === 'number') return Number.isFinite(value);
  return kind === 'boolean' && typeof value === 'boolean';
}

/** Takes from the context the fault of a field whose decoder refused what it was `given`, as a mark. */
export function fieldMark(
  fields: readonly FieldNode[],
  field: FieldNode,
  given: unknown,
  context: Context,
): Mark {
  const fault = takeFault(context);
  const isMissing = given === undefined && field.presence === 'implicit';
  if (isMissing && !isFatal(fault) && !isPending(fault))
    return missingField(fields, field, context);
  return { key: field.key, fault };
}

/**
 * The one object decoder. It is on the stack once for each level of a recursive input, so it keeps
 * few variables.
 */
export function objectRun(fields: readonly FieldNode[], finish?: Finish): ContainerRun {
  const slots = fields.map(slotOf);
  const run: ContainerRun = (input, context, from = 0, open) => {
    if (!isPlainObject(input)) return fail(context, input, NOT_OBJECT);
    // Data pollutes `Object.prototype` by assignment, which makes a key enumerable.
    context.isClean ??= !Object.keys(Object.prototype).length;
    const output: Entries = {};
    for (; from < slots.length && !isAtIssueLimit(open); from++) {
      const slot = slots[from] as Slot;
      // Asking for a key that is absent is much quicker than reading it.
      if (slot.optional && !(slot.key in input)) continue;
      const given = context.isClean && !slot.inherited ? input[slot.key] : valueAt(input, slot.key);
      if (given === undefined && slot.presence !== 'implicit' && !hasKey(input, slot.key)) {
        if (slot.presence === 'required')
          open = addMark(open, input, missingField(fields, slot, context));
        continue;
      }
      const value = isFit(slot, given) ? given : slot.run(given, context);
      if (context.fault) open = addMark(open, input, fieldMark(fields, slot, given, context));
      else if (value !== undefined || slot.presence !== 'implicit') output[slot.name] = value;
    }
    if (finish) open = finish(input, output, open, context);
    return open ? raise(context, open) : output;
  };

  if (fields.length <= MAX_FAST_KEYS) return run;
  // Outputs stay fast all the same as long as an object with their keys lives that was made otherwise.
  return Object.assign(run, {
    model: Object.fromEntries(fields.map((field) => [field.name, field])),
  });
}
