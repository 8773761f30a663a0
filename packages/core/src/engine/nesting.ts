import type { Fault } from '@decant/result/internal';
import { tooDeep } from './faults.js';

/** The default limit on the depth of `lazy` and `json`. */
const MAX_DEPTH = 1000;

/** From this depth on, a visit checks that the stack has room for the next few levels. */
const DEEP = 128;

/** Arguments that take 32 kB of the stack. */
const PADDING: ArrayLike<unknown> = /* @__PURE__ */ Array(4000);

/**
 * Cycle detection by Brent's algorithm. The visits at depths 0, 1, 3, 7 and so on are checkpoints.
 * On a cycle, a later visit soon equals the last checkpoint. The other visits record nothing.
 */
export interface Checkpoint {
  readonly input: unknown;
  readonly key: object | undefined;
  /** The depth of the checkpoint below this one. */
  readonly next: number;
}

/** Where a decode is in a recursive input. */
export interface Nesting {
  depth: number;
  /** The depth that a `maxDepth` in force allows. */
  limit: number | undefined;
  checkpoint: Checkpoint;
  /** The depth up to which the stack is known to have room. */
  room: number;
}

/** The nesting at the start of a decode. A decode inside a callback continues the `outer` one. */
export function nestingBelow(outer: Nesting | undefined): Nesting {
  const depth = outer?.depth ?? 0;
  const checkpoint = { input: undefined, key: undefined, next: depth };
  return { depth, limit: outer?.limit, checkpoint, room: outer?.room ?? DEEP };
}

/**
 * Causes a stack overflow now if little stack is left. We can catch that one, but V8 aborts the
 * process if the stack runs out while it compiles a regular expression.
 */
function reserveStack(nesting: Nesting): void {
  Reflect.apply(() => {}, undefined, PADDING);
  nesting.room += 8;
}

/** True if `prepareDescent` has nothing to do, which is the usual case. */
export function isRoutine({ depth, checkpoint, room, limit }: Nesting, input: unknown): boolean {
  const isNear = depth >= room || depth >= (limit ?? MAX_DEPTH);
  return !isNear && input !== checkpoint.input;
}

/**
 * Prepares to go one level down into `input`. Returns a fault if `input` is circular or too deep.
 */
export function prepareDescent(nesting: Nesting, key: object, input: unknown): Fault | undefined {
  const { depth, checkpoint, limit = MAX_DEPTH } = nesting;
  const isObject = typeof input === 'object' && input !== null;
  if (isObject && checkpoint.input === input && checkpoint.key === key) {
    return tooDeep(input, 'Must not contain itself');
  }
  // The primitive in the innermost container is no level of nesting.
  if (isObject ? depth >= limit : depth > limit) return tooDeep(input);
  if (depth >= nesting.room) reserveStack(nesting);
  return undefined;
}
