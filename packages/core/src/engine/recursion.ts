import type { Fault } from '@decant/result/internal';
import { isFatal } from './faults.js';
import { isRoutine, nestingBelow, prepareDescent, type Nesting } from './nesting.js';
import { raise, type Context, type Run } from './run.js';
import { account, COSTLY, type Work } from './work.js';

/** What keeps the recursive decoders of one decode within their bounds. */
export interface Recursion extends Work {
  nesting: Nesting;
  /** The faults of the unions' branches that hold a `lazy`, by branch and input. */
  failures: Map<object, Map<unknown, Fault>> | undefined;
}

function nestingAround(context: Context | undefined): Nesting | undefined {
  return context && (context.recursion?.nesting ?? nestingAround(context.outer));
}

function createRecursion({ outer }: Context): Recursion {
  const nesting = nestingBelow(nestingAround(outer));
  return { nesting, steps: 0, repeated: 0, done: undefined, failures: undefined };
}

/** The state of a decode's recursion, which is made when it is first needed. */
export function recursionOf(context: Context): Recursion {
  return (context.recursion ??= createRecursion(context));
}

/**
 * Makes the run of a step into recursion, which refuses input that is deep, circular or too much
 * work. `targetOf` gives the run below it. Runs with one `key` must decode alike.
 *
 * An exception ends the whole decode, and its state with it, so none is caught here.
 */
export function recursiveRun(
  targetOf: (context: Context) => Run,
  key: object,
  maxDepth?: number,
): Run {
  const step: Run = (input, context) => {
    const recursion = recursionOf(context);
    const { nesting, steps, repeated } = recursion;
    const { checkpoint } = nesting;
    if (!isRoutine(nesting, input)) {
      context.fault = prepareDescent(nesting, key, input);
      if (context.fault) return undefined;
    }
    nesting.depth++;
    recursion.steps++;
    const value = targetOf(context)(input, context);
    nesting.depth--;
    nesting.checkpoint = checkpoint;
    if (recursion.steps - steps <= COSTLY) return value;
    const excess = account(recursion, input, steps, repeated);
    return excess && !isFatal(context.fault) ? raise(context, excess) : value;
  };
  return maxDepth === undefined ? step : limitedRun(step, maxDepth);
}

/** The outermost `maxDepth` replaces the default; one inside it can only lower the limit. */
function limitedRun(step: Run, maxDepth: number): Run {
  return (input, context) => {
    const { nesting } = recursionOf(context);
    const { limit } = nesting;
    nesting.limit = Math.min(limit ?? Infinity, nesting.depth + maxDepth);
    const value = step(input, context);
    nesting.limit = limit;
    return value;
  };
}
