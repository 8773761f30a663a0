import type { Fault } from '@decant/result/internal';
import { tooDeep } from './faults.js';

/** A value that takes at most this many visits may be decoded any number of times. */
export const COSTLY = 1000;

/** Any decode may spend this many visits on costly values that it has decoded before. */
const MAX_REPEATED = 1_000_000;

/** A large input may repeat this many more visits for each visit that is no repeat. */
const REPEATS_PER_VISIT = 100;

/**
 * Counts the visits through `lazy` and `json`, to stop a decode that takes exponential time. That
 * happens because a value is decoded once for each place where the input has it (as with YAML's
 * aliases), and once for each branch of a union above it.
 */
export interface Work {
  visits: number;
  /** The visits inside costly values that had been decoded before. */
  repeated: number;
  /** For each costly value, the count of visits when it was first finished. */
  done: Map<unknown, number> | undefined;
}

/**
 * Counts a finished visit of a costly `input`. `visits` and `repeated` are the counts from before
 * that visit. Returns a fatal fault if there are too many repeats.
 */
export function countVisit(
  work: Work,
  input: unknown,
  visits: number,
  repeated: number,
): Fault | undefined {
  const cost = work.visits - visits;
  const doneAt = (work.done ??= new Map<unknown, number>()).get(input);
  if (doneAt === undefined) work.done.set(input, work.visits);
  // If the value was finished after this visit began, that was this same visit, through an inner
  // `lazy`.
  else if (doneAt <= visits) work.repeated = repeated + cost;
  return workLimitFault(input, work.repeated, work.visits - work.repeated);
}

/**
 * The fatal fault for a decode that has too many repeated visits for its other visits, or
 * `undefined`.
 */
export function workLimitFault(
  input: unknown,
  repeated: number,
  others: number,
): Fault | undefined {
  if (repeated <= MAX_REPEATED + REPEATS_PER_VISIT * others) return undefined;
  return tooDeep(input, 'Too complex: the same nested values would be decoded too many times');
}
