import type { Fault } from '@decant/result/internal';
import { isFatal } from './faults.js';
import type { Context } from './run.js';

/** The fault that `cacheFailure` has stored for a branch and an input. */
export function cachedFailureOf(
  context: Context,
  branch: object,
  input: unknown,
): Fault | undefined {
  return context.recursion?.failures?.get(branch)?.get(input);
}

/**
 * Stores, for the rest of the decode, that a recursive branch of a union fails on an input. Without
 * this, each union above the branch would try it again, and the time would be exponential.
 */
export function cacheFailure(
  { recursion }: Context,
  branch: object,
  input: unknown,
  fault: Fault,
): void {
  // Outside recursion, a value meets a branch no more often than the definition says.
  if (!recursion?.nesting.depth || isFatal(fault) || Object(input) !== input) return;
  const failures = (recursion.failures ??= new Map<object, Map<unknown, Fault>>());
  const faults = failures.get(branch) ?? new Map<unknown, Fault>();
  failures.set(branch, faults.set(input, fault));
}
