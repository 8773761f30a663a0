import type { Fault } from '@decant/result/internal';
import { raise, tooDeep, type Context, type Run } from './run.js';

/** How many steps through `lazy` or `json` may be nested, unless a `maxDepth` says otherwise. */
const MAX_DEPTH = 1000;

/**
 * An input can hold one object in many places (YAML's aliases do that), which would take
 * exponential time. So a result that took more steps than this is kept and used again.
 */
const COSTLY = 1000;

/** What keeps recursive decoders within their bounds. */
interface Recursion {
  depth: number;
  /** The depth that a `maxDepth` in force allows. */
  limit: number | undefined;
  steps: number;
  /** How many choices in progress may still go over their input with another branch. */
  choices: number;
  /** Results by decoder and input, kept until the outermost step or choice is done. */
  results: Map<object, Map<unknown, { value: unknown; fault: Fault | undefined }>> | undefined;
  /** An input above the current one and its decoder. Meeting both again is a cycle. */
  anchor: unknown;
  anchorKey: object | undefined;
}

function recursionOf(context: Context): Recursion {
  return (context.recursion ??= {
    depth: 0,
    limit: undefined,
    steps: 0,
    choices: 0,
    results: undefined,
    anchor: undefined,
    anchorKey: undefined,
  } satisfies Recursion) as Recursion;
}

function release(recursion: Recursion): void {
  if (recursion.depth === 0 && recursion.choices === 0) {
    recursion.results = undefined;
    recursion.steps = 0;
  }
}

function remember(context: Context, key: object, input: unknown, value: unknown): void {
  const results = (recursionOf(context).results ??= new Map() as NonNullable<Recursion['results']>);
  if (!results.has(key)) results.set(key, new Map());
  results.get(key)?.set(input, { value, fault: context.fault });
}

/**
 * Makes the run of a step into recursion, which refuses deep and circular input and keeps the time
 * linear. `resolve` is called when the run is first needed. Runs with one `key` must decode alike.
 */
export function recursiveRun(
  resolve: (context: Context) => Run,
  key: object,
  maxDepth?: number,
): Run {
  let run: Run | undefined;
  const step: Run = (input, context) => {
    const recursion = recursionOf(context);
    const { depth, anchor, anchorKey } = recursion;
    const isObject = typeof input === 'object' && input !== null;
    if (isObject) {
      if (input === anchor && key === anchorKey) {
        return raise(context, tooDeep(input, 'Must not contain itself'));
      }
      const known = recursion.results?.get(key)?.get(input);
      if (known) {
        recursion.steps++;
        return known.fault ? raise(context, known.fault) : known.value;
      }
    }
    // The primitive in the innermost container is no level of nesting.
    if (depth >= (recursion.limit ?? MAX_DEPTH) + (isObject ? 0 : 1)) {
      return raise(context, tooDeep(input));
    }
    // Brent's method: an anchor at every power of two finds a cycle within a few laps.
    if ((depth & (depth - 1)) === 0) {
      recursion.anchor = input;
      recursion.anchorKey = key;
    }
    const start = recursion.steps++;
    recursion.depth++;
    try {
      const value = (run ??= resolve(context))(input, context);
      // A value with no step inside it is decoded again at most once for each branch above it.
      if (isObject && recursion.steps - start > (recursion.choices > 0 ? 1 : COSTLY)) {
        remember(context, key, input, value);
      }
      return value;
    } finally {
      recursion.depth = depth;
      recursion.anchor = anchor;
      recursion.anchorKey = anchorKey;
      if (depth === 0) release(recursion);
    }
  };
  return maxDepth === undefined ? step : limitedRun(step, maxDepth);
}

/** The outermost `maxDepth` replaces the default; one inside it can only lower the limit. */
function limitedRun(step: Run, maxDepth: number): Run {
  return (input, context) => {
    const recursion = recursionOf(context);
    const { limit } = recursion;
    recursion.limit = Math.min(limit ?? Infinity, recursion.depth + maxDepth);
    try {
      return step(input, context);
    } finally {
      recursion.limit = limit;
    }
  };
}

/**
 * Starts a choice between branches that may each go over the same input. Until `endChoice`, which
 * belongs in a `finally`, recursive decoders keep their results for the next branch.
 */
export function startChoice(context: Context): void {
  recursionOf(context).choices++;
}

/** Ends what `startChoice` started. */
export function endChoice(context: Context): void {
  const recursion = recursionOf(context);
  recursion.choices--;
  release(recursion);
}
