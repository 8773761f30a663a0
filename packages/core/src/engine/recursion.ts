import type { Fault } from '@decant/result/internal';
import { tooDeep, type Context, type Run } from './run.js';

/** How many steps through `lazy` or `json` may be nested, unless a `maxDepth` says otherwise. */
const MAX_DEPTH = 1000;

/**
 * An input can hold one object in many places (YAML's aliases do that), which would take
 * exponential time. So a result that took more steps than this is kept and used again.
 */
const COSTLY = 1000;

/** From this depth on, a step makes sure that the stack has room for the next few. */
const DEEP = 128;

/** Arguments that take 32 kB of the stack. */
const PADDING: ArrayLike<unknown> = /* @__PURE__ */ Array(4000);

/** What keeps recursive decoders within their bounds. */
interface Recursion {
  depth: number;
  /** The depth that a `maxDepth` in force allows. */
  limit: number | undefined;
  /** The depth up to which the stack is known to have room. */
  room: number;
  steps: number;
  /** The greatest depth since the innermost step in progress began. */
  reach: number;
  /** How many choices in progress may still go over their input with another branch. */
  choices: number;
  /** The results that may be needed again, by decoder and input. */
  results: Map<object, Map<unknown, Outcome>> | undefined;
  /** Below this depth, a step that repeats no checkpoint has nothing else to look into. */
  ordinary: number;
  checkpoint: Checkpoint;
}

/**
 * Brent's method: the steps at depths 0, 1, 3, 7 and so on are checkpoints, and on a cycle a step
 * soon repeats the last one above it. So most steps record nothing.
 */
interface Checkpoint {
  input: unknown;
  key: object | undefined;
  /** The depth of the checkpoint below this one. */
  readonly next: number;
  below: Checkpoint | undefined;
}

interface Outcome {
  readonly value: unknown;
  readonly fault: Fault | undefined;
  /** How many levels it took, so that using it again further down cannot get past the limit. */
  readonly levels: number;
}

function newCheckpoint(next: number): Checkpoint {
  return { input: null, key: undefined, next, below: undefined };
}

function passCheckpoint(recursion: Recursion, key: object, input: unknown): void {
  const checkpoint = (recursion.checkpoint.below ??= newCheckpoint(2 * recursion.depth + 1));
  checkpoint.input = input;
  checkpoint.key = key;
  recursion.checkpoint = checkpoint;
}

/** Ends a step, given the checkpoint and the reach from before it. */
function leave(recursion: Recursion, checkpoint: Checkpoint, reach: number): void {
  if (reach > recursion.reach) recursion.reach = reach;
  if (--recursion.depth === checkpoint.next) recursion.checkpoint = checkpoint;
}

function newRecursion(): Recursion {
  return {
    depth: 0,
    limit: undefined,
    room: DEEP,
    steps: 0,
    reach: 0,
    choices: 0,
    results: undefined,
    ordinary: DEEP,
    checkpoint: newCheckpoint(0),
  };
}

function recursionOf(context: Context): Recursion {
  return (context.recursion ??= newRecursion()) as Recursion;
}

/**
 * Overflows the stack if little is left of it. That is caught and reported, whereas V8 aborts the
 * process if the stack runs out while it compiles a pattern.
 */
function reserveStack(recursion: Recursion): void {
  Reflect.apply(() => {}, undefined, PADDING);
  recursion.room += 8;
}

/** The outcome that ends the decode. */
function fatal(input: unknown, message?: string): Outcome {
  return { value: undefined, fault: tooDeep(input, message), levels: 0 };
}

/** The outcome of a step that need not or must not be taken. */
function outcomeOf(recursion: Recursion, key: object, input: unknown): Outcome | undefined {
  const { depth, checkpoint, limit = MAX_DEPTH } = recursion;
  const isObject = typeof input === 'object' && input !== null;
  if (isObject && checkpoint.input === input && checkpoint.key === key) {
    return fatal(input, 'Must not contain itself');
  }
  // The primitive in the innermost container is no level of nesting.
  if (depth >= limit + (isObject ? 0 : 1)) return fatal(input);
  if (depth >= recursion.room) reserveStack(recursion);
  const kept = recursion.results?.get(key)?.get(input);
  return kept && depth + kept.levels <= limit ? kept : undefined;
}

/** Keeps the outcome of the step in progress for when it is needed again. */
function keep(context: Context, key: object, input: unknown, value: unknown): void {
  if (typeof input !== 'object') return;
  const recursion = recursionOf(context);
  recursion.ordinary = 0;
  const results = (recursion.results ??= new Map<object, Map<unknown, Outcome>>());
  if (!results.has(key)) results.set(key, new Map());
  const { depth, reach, limit = MAX_DEPTH } = recursion;
  const levels = Math.min(reach, limit) - depth + 1;
  results.get(key)?.set(input, { value, fault: context.fault, levels });
}

function replay(context: Context, { value, fault, levels }: Outcome): unknown {
  const recursion = recursionOf(context);
  recursion.steps++;
  recursion.reach = Math.max(recursion.reach, recursion.depth + levels);
  context.fault = fault;
  return value;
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
    const { checkpoint, reach } = recursion;
    if (recursion.depth >= recursion.ordinary || checkpoint.input === input) {
      const outcome = outcomeOf(recursion, key, input);
      if (outcome) return replay(context, outcome);
    }
    if (recursion.depth === checkpoint.next) passCheckpoint(recursion, key, input);
    recursion.reach = ++recursion.depth;
    const start = ++recursion.steps;
    let value: unknown;
    try {
      value = (run ??= resolve(context))(input, context);
    } catch (thrown) {
      // A `finally` would slow down every step.
      leave(recursion, checkpoint, reach);
      throw thrown;
    }
    // A value with no step inside it is decoded again at most once for each branch above it.
    if (recursion.steps - start > (recursion.choices > 0 ? 0 : COSTLY)) {
      keep(context, key, input, value);
    }
    leave(recursion, checkpoint, reach);
    return value;
  };
  return maxDepth === undefined ? step : limitedRun(step, maxDepth);
}

/** The outermost `maxDepth` replaces the default; one inside it can only lower the limit. */
function limitedRun(step: Run, maxDepth: number): Run {
  return (input, context) => {
    const recursion = recursionOf(context);
    const { limit } = recursion;
    recursion.ordinary = 0;
    recursion.limit = Math.min(limit ?? Infinity, recursion.depth + maxDepth);
    try {
      return step(input, context);
    } finally {
      recursion.limit = limit;
    }
  };
}

/**
 * Starts a choice between branches that may each go over the same input. Until `endChoice`,
 * recursive decoders keep their results for the next branch.
 */
export function startChoice(context: Context): void {
  recursionOf(context).choices++;
}

/** Ends what `startChoice` started. If an exception skips it, more is kept than needed, no worse. */
export function endChoice(context: Context): void {
  const recursion = recursionOf(context);
  if (--recursion.choices === 0 && recursion.depth === 0) recursion.results = undefined;
}
