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
  /** How many choices in progress may still go over their input with another branch. */
  choices: number;
  /** The results that may be needed again, by decoder and input. */
  results: Map<object, Map<unknown, Outcome>> | undefined;
  /** The input and the decoder of each step in progress, and leftovers past `depth`. */
  readonly inputs: unknown[];
  readonly keys: object[];
}

interface Outcome {
  readonly value: unknown;
  readonly fault: Fault | undefined;
}

function recursionOf(context: Context): Recursion {
  return (context.recursion ??= {
    depth: 0,
    limit: undefined,
    room: DEEP,
    steps: 0,
    choices: 0,
    results: undefined,
    inputs: [],
    keys: [],
  } satisfies Recursion) as Recursion;
}

/**
 * Overflows the stack if little is left of it. That is caught and reported, whereas V8 aborts the
 * process if the stack runs out while it compiles a pattern.
 */
function reserveStack(recursion: Recursion): void {
  Reflect.apply(() => {}, undefined, PADDING);
  recursion.room += 8;
}

/** The outcome of a step that need not or must not be taken. */
function outcomeOf(recursion: Recursion, key: object, input: unknown): Outcome | undefined {
  const { depth } = recursion;
  const isObject = typeof input === 'object' && input !== null;
  // Floyd's method: on a cycle, a step soon repeats the one at half its depth.
  const half = depth >> 1;
  if (isObject && depth > 0 && recursion.inputs[half] === input && recursion.keys[half] === key) {
    return { value: undefined, fault: tooDeep(input, 'Must not contain itself') };
  }
  // The primitive in the innermost container is no level of nesting.
  if (depth >= (recursion.limit ?? MAX_DEPTH) + (isObject ? 0 : 1)) {
    return { value: undefined, fault: tooDeep(input) };
  }
  if (depth >= recursion.room) reserveStack(recursion);
  return recursion.results?.get(key)?.get(input);
}

/** Tells at little cost that `outcomeOf` would find nothing, as it does for nearly every step. */
function isOrdinary({ depth, limit, results, inputs }: Recursion, input: unknown): boolean {
  return depth < DEEP && limit === undefined && !results && inputs[depth >> 1] !== input;
}

/** Keeps the outcome of a step for when it is needed again. */
function keep(context: Context, key: object, input: unknown, value: unknown): void {
  if (typeof input !== 'object') return;
  const results = (recursionOf(context).results ??= new Map<object, Map<unknown, Outcome>>());
  if (!results.has(key)) results.set(key, new Map());
  results.get(key)?.set(input, { value, fault: context.fault });
}

function replay(context: Context, { value, fault }: Outcome): unknown {
  (context.recursion as Recursion).steps++;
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
    const outcome = isOrdinary(recursion, input) ? undefined : outcomeOf(recursion, key, input);
    if (outcome) return replay(context, outcome);
    recursion.inputs[recursion.depth] = input;
    recursion.keys[recursion.depth++] = key;
    const start = ++recursion.steps;
    let value: unknown;
    try {
      value = (run ??= resolve(context))(input, context);
    } finally {
      recursion.depth--;
    }
    // A value with no step inside it is decoded again at most once for each branch above it.
    if (recursion.steps - start > (recursion.choices > 0 ? 0 : COSTLY))
      keep(context, key, input, value);
    return value;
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
