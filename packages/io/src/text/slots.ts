import type { Decoder } from '@decant/core';
import { emptinessOf, isBlank, isTrimming, type Emptiness } from './emptiness.js';
import { takes } from './expectation.js';

/** What a decoder makes of a value that is not there. */
export interface Absence {
  readonly emptiness: Emptiness;
  readonly isTrimming: boolean;
  readonly mayBeAbsent: boolean;
  readonly mayBeNull: boolean;
}

/** Works out a decoder's `Absence`. With `isOptional`, its container does not need it to have a value. */
export function absenceOf(decoder: Decoder<unknown>, isOptional: boolean): Absence {
  return {
    emptiness: emptinessOf(decoder),
    isTrimming: isTrimming(decoder),
    mayBeAbsent: isOptional || takes(decoder, undefined),
    mayBeNull: takes(decoder, null),
  };
}

/** Tells whether text stands for no value. To a string that is not trimmed, white space is a value. */
export function isEmpty(raw: unknown, { emptiness, isTrimming }: Absence): boolean {
  if (emptiness === 'value' || !isBlank(raw)) return false;
  return emptiness === 'absent' || raw === '' || isTrimming;
}

/** What a decoder gets for empty text or, with `undefined`, for none. `omitted` stands in for a required value. */
export function withoutValue(raw: unknown, absence: Absence, omitted: () => unknown): unknown {
  if (absence.mayBeAbsent) return undefined;
  if (raw === undefined) return omitted();
  // Text has no other way to say `null` than to be empty.
  if (absence.mayBeNull) return null;
  // A string that is required has a better message for being empty than "Missing key".
  return absence.emptiness === 'refused' ? raw : omitted();
}
