import type { Fault } from '@decant/result/internal';
import { tooDeep } from './faults.js';

/** A value that takes no more steps than this may be decoded any number of times. */
export const COSTLY = 1000;

/** So many steps may go to costly values that were decoded before, in any decode. */
const MAX_REPEATED = 1_000_000;

/** A large input gets this many more for each of its other steps. */
const REPEATS_PER_STEP = 100;

/**
 * The steps through `lazy` or `json` that a decode has taken. No output is used twice, so a value
 * is decoded again if an input holds it in many places (YAML's aliases do that), or for each branch
 * of a union above it. Either can take exponential time, which this count cuts short.
 */
export interface Work {
  steps: number;
  /** How many of them were within a costly value that had been decoded before. */
  repeated: number;
  /** The step at which each costly value was first done. */
  done: Map<unknown, number> | undefined;
}

/**
 * Ends the steps within a costly `input`, given the counts from before them. It gives the fault that ends the
 * decode if too many are repeats.
 */
export function account(
  work: Work,
  input: unknown,
  steps: number,
  repeated: number,
): Fault | undefined {
  const cost = work.steps - steps;
  const doneAt = (work.done ??= new Map<unknown, number>()).get(input);
  if (doneAt === undefined) work.done.set(input, work.steps);
  // One that ended after these steps began is the same visit, through a `lazy` inside this one.
  else if (doneAt <= steps) work.repeated = repeated + cost;
  return workLimitFault(input, work.repeated, work.steps - work.repeated);
}

/** The fault that ends a decode at `input`, if its repeated steps are too many for its other ones. */
export function workLimitFault(
  input: unknown,
  repeated: number,
  others: number,
): Fault | undefined {
  if (repeated <= MAX_REPEATED + REPEATS_PER_STEP * others) return undefined;
  return tooDeep(input, 'Too complex: the same nested values would be decoded too many times');
}
