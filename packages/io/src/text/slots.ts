import type { Decoder } from '@decant/core';
import { once, type Dialect } from './dialect.js';
import { emptinessOf, takes } from './expectation.js';

/** Gives what a decoder gets for the raw value of a field or an item. `undefined` is absence. */
export type Slot = (raw: unknown) => unknown;

/** Makes the slot of a decoder. With `isOptional`, its container does not need it to have a value. */
export function slotOf(decoder: Decoder<unknown>, dialect: Dialect, isOptional = false): Slot {
  const traits = once(() => ({
    emptiness: emptinessOf(decoder),
    mayBeAbsent: isOptional || takes(decoder, undefined),
    mayBeNull: takes(decoder, null),
  }));
  return (raw) => {
    if (raw !== undefined && (typeof raw !== 'string' || raw.trim())) return raw;
    const { emptiness, mayBeAbsent, mayBeNull } = traits();
    if (raw !== undefined && emptiness !== 'absent') {
      // A string that is required has a better message for being empty than "Missing key".
      if (raw || emptiness === 'value' || !(mayBeAbsent || mayBeNull)) return raw;
    }
    if (mayBeAbsent) return undefined;
    // Text has no other way to say `null` than to be empty.
    return raw !== undefined && mayBeNull ? null : dialect.omitted(decoder);
  };
}
