import { isPlainObject } from '@decant/result/internal';
import { hasKey, missingKey, NOT_OBJECT, unknownKey, unsafeKey } from './keys.js';
import type { FieldNode } from './node.js';
import { addChild, addMark, fail, isFull, raise, takeFault } from './run.js';
import type { Faults, Run } from './run.js';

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
        if (key === '__proto__') faults = addMark(faults, input, unsafeKey(key, input[key]));
        // Keeping a key that a renamed field goes by would put an unchecked value in its place.
        else if (keep && !names.has(key)) output[key] = input[key];
        else faults = addMark(faults, input, unknownKey(key, known));
      }
    }
    return faults;
  };
}

/** The one object decoder. */
export function objectRun(fields: readonly FieldNode[], extraKeys?: ExtraKeys): Run {
  const known = fields.map((field) => field.key);
  const runs = fields.map((field) => field.decoder['~run']);
  const kinds = fields.map(({ decoder: { node } }) => node.kind);

  return (input, context, index = 0) => {
    if (!isPlainObject(input)) return fail(context, input, NOT_OBJECT);
    const output: Record<string, unknown> = {};
    let faults: Faults | undefined;

    // While the keys come in the declared order, `for…in` gives their values without a look-up.
    if (!context.fault) {
      for (const key in input) {
        if (key !== known[index] || !Object.prototype.hasOwnProperty.call(input, key)) break;
        let value = input[key];
        const kind = kinds[index];
        if (
          !(kind === 'string'
            ? typeof value === 'string'
            : kind === 'number'
              ? Number.isFinite(value)
              : kind === 'boolean' && typeof value === 'boolean')
        ) {
          value = (runs[index] as Run)(value, context);
          if (context.fault) break;
        }
        const field = fields[index++] as FieldNode;
        if (value !== undefined || field.presence !== 'implicit') output[field.name] = value;
      }
    }

    for (; index < fields.length; index++) {
      const { key, name, presence } = fields[index] as FieldNode;
      const isPresent = hasKey(input, key);
      const isImplicit = presence === 'implicit';
      if (isPresent || isImplicit) {
        const raw = isPresent ? input[key] : undefined;
        const value = context.fault ?? (runs[index] as Run)(raw, context);
        if (!context.fault) {
          if (value !== undefined || !isImplicit) output[name] = value;
          continue;
        }
        if (raw !== undefined || !isImplicit) faults = addChild(faults, input, key, context);
        else {
          takeFault(context);
          faults = addMark(faults, input, missingKey(key, known));
        }
      } else if (presence === 'required') faults = addMark(faults, input, missingKey(key, known));
      if (faults && isFull(faults)) break;
    }

    if (extraKeys) faults = extraKeys(input, output, faults);
    return faults ? raise(context, faults) : output;
  };
}
