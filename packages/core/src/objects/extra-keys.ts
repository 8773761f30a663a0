import type { FieldNode } from '../engine/node.js';
import { addMark, isFull, type Faults } from '../engine/run.js';
import { unknownKey, unsafeKey } from './keys.js';

/** An object that is read or written by key. */
export type Entries = Record<string, unknown>;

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
