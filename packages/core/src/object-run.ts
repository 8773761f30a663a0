import { isPlainObject, type Mark } from '@decant/result/internal';
import { hasKey, missingKey, NOT_OBJECT, unknownKey, unsafeKey } from './keys.js';
import type { DecoderNode, FieldNode } from './node.js';
import { addMark, fail, isFatal, isFull, raise, takeFault } from './run.js';
import type { Context, Faults, Run } from './run.js';

/** What the loop needs of a field, in one object. */
interface Slot extends Omit<FieldNode, 'decoder'> {
  readonly kind: DecoderNode['kind'];
  readonly run: Run;
}

/** Deals with the keys that no field reads, once the fields are done. */
export type ExtraKeys = (
  input: Record<string, unknown>,
  output: Record<string, unknown>,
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

/** An object whose one key is that of no field. */
const LAST: Record<string, unknown> = { ['__proto__']: 0 };

/** Tells whether a decoder is sure to return a value as it is, which saves calling it. */
function isFit(kind: DecoderNode['kind'], value: unknown): boolean {
  if (kind === 'string') return typeof value === 'string';
  return kind === 'number'
    ? Number.isFinite(value)
    : kind === 'boolean' && typeof value === 'boolean';
}

/**
 * The one object decoder. It is on the stack once for each level of a recursive input, so it keeps
 * few variables.
 */
export function objectRun(fields: readonly FieldNode[], extraKeys?: ExtraKeys): Run {
  const slots = fields.map((field): Slot => ({
    key: field.key,
    name: field.name,
    presence: field.presence,
    kind: field.decoder.node.kind,
    run: field.decoder['~run'],
  }));

  const markOf = (
    { key, presence }: Slot,
    input: Record<string, unknown>,
    context: Context,
  ): Mark => {
    const fault = takeFault(context);
    const isMissing = !hasKey(input, key) || (presence === 'implicit' && input[key] === undefined);
    return isMissing && !isFatal(fault)
      ? missingKey(
          key,
          fields.map((field) => field.key),
        )
      : { key, fault };
  };

  return (input, context, index) => {
    if (!isPlainObject(input)) return fail(context, input, NOT_OBJECT);
    const output: Record<string, unknown> = {};
    let faults: Faults | undefined;
    index ??= 0;

    // Fields are decoded in the declared order. `for…in` walks along with them, because it gives a
    // value without a look-up. Fields that are left when the keys run out are done against `LAST`.
    all: for (let keys = input; index < slots.length; keys = LAST) {
      for (const key in keys) {
        for (let isNext = false; !isNext;) {
          if (index === slots.length) break all;
          const slot = slots[index++] as Slot;
          let value: unknown;
          isNext = slot.key === key && Object.prototype.hasOwnProperty.call(keys, key);
          if (isNext) value = keys[key];
          else if (hasKey(input, slot.key)) value = input[slot.key];
          else if (slot.presence === 'optional') continue;
          // Any fault will do here, for `markOf` sees that the key is missing.
          else if (slot.presence === 'required') fail(context, value, NOT_OBJECT);

          if (!context.fault && !isFit(slot.kind, value)) value = slot.run(value, context);
          if (context.fault) {
            faults = addMark(faults, input, markOf(slot, input, context));
            if (isFull(faults)) break all;
          } else if (value !== undefined || slot.presence !== 'implicit') output[slot.name] = value;
        }
      }
    }

    if (extraKeys) faults = extraKeys(input, output, faults);
    return faults ? raise(context, faults) : output;
  };
}
