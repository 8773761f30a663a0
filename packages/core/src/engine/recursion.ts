import type { Fault } from '@decant/result/internal';
import { isFatal } from './faults.js';
import { isRoutine, nestingBelow, prepareDescent, type Nesting } from './nesting.js';
import { raise, type Context, type Run } from './run.js';
import { countVisit, COSTLY, type Work } from './work.js';

/** The state that limits the recursion of one decode. */
export interface Recursion extends Work {
  nesting: Nesting;
  /** The faults of the union branches that contain a `lazy`, by branch and input. */
  failures: Map<object, Map<unknown, Fault>> | undefined;
}

function nestingAround(context: Context | undefined): Nesting | undefined {
  return context && (context.recursion?.nesting ?? nestingAround(context.outer));
}

function createRecursion({ outer }: Context): Recursion {
  const nesting = nestingBelow(nestingAround(outer));
  return { nesting, visits: 0, repeated: 0, done: undefined, failures: undefined };
}

/** The state of a decode's recursion, which is made when it is first needed. */
export function recursionOf(context: Context): Recursion {
  return (context.recursion ??= createRecursion(context));
}

/**
 * Makes the run of one level of recursion, which is called a visit. The run refuses input that is
 * too deep, circular or too much work. `innerRunOf` returns the run to call. Runs with the same `key`
 * must decode alike.
 *
 * The run catches no exception, because an exception ends the decode and its state.
 */
export function recursiveRun(
  innerRunOf: (context: Context) => Run,
  key: object,
  maxDepth?: number,
): Run {
  const visit: Run = (input, context) => {
    const recursion = recursionOf(context);
    const { nesting, visits, repeated } = recursion;
    const { checkpoint, depth } = nesting;
    if (!isRoutine(nesting, input)) {
      context.fault = prepareDescent(nesting, key, input);
      if (context.fault) return undefined;
    }
    if (depth === checkpoint.next) nesting.checkpoint = { input, key, next: 2 * depth + 1 };
    nesting.depth++;
    recursion.visits++;
    const value = innerRunOf(context)(input, context);
    nesting.depth--;
    nesting.checkpoint = checkpoint;
    if (recursion.visits - visits <= COSTLY) return value;
    const fault = countVisit(recursion, input, visits, repeated);
    return fault && !isFatal(context.fault) ? raise(context, fault) : value;
  };
  return maxDepth === undefined ? visit : limitedRun(visit, maxDepth);
}

/** The outermost `maxDepth` replaces the default; one inside it can only lower the limit. */
function limitedRun(visit: Run, maxDepth: number): Run {
  return (input, context) => {
    const { nesting } = recursionOf(context);
    const { limit } = nesting;
    nesting.limit = Math.min(limit ?? Infinity, nesting.depth + maxDepth);
    const value = visit(input, context);
    nesting.limit = limit;
    return value;
  };
}
