import type { Fault } from '@decant/result/internal';
import { tooDeep } from './faults.js';

/** How many steps through `lazy` or `json` may be nested, unless a `maxDepth` says otherwise. */
const MAX_DEPTH = 1000;

/** From this depth on, a step makes sure that the stack has room for the next few. */
const DEEP = 128;

/** Arguments that take 32 kB of the stack. */
const PADDING: ArrayLike<unknown> = /* @__PURE__ */ Array(4000);

/**
 * Brent's method: the steps at depths 0, 1, 3, 7 and so on are checkpoints, and on a cycle a step
 * soon repeats the last one above it. So most steps record nothing.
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

/** The nesting at which a decode starts: that of the callback that started it, if one did. */
export function nestingBelow(outer: Nesting | undefined): Nesting {
  const depth = outer?.depth ?? 0;
  const checkpoint = { input: undefined, key: undefined, next: depth };
  return { depth, limit: outer?.limit, checkpoint, room: outer?.room ?? DEEP };
}

/**
 * Overflows the stack if little is left of it. That is caught and reported, whereas V8 aborts the
 * process if the stack runs out while it compiles a pattern.
 */
function reserveStack(nesting: Nesting): void {
  Reflect.apply(() => {}, undefined, PADDING);
  nesting.room += 8;
}

/** Tells whether `prepareDescent` would have nothing to do, as at most steps. */
export function isRoutine({ depth, checkpoint, room, limit }: Nesting, input: unknown): boolean {
  const isNear = depth >= room || depth >= (limit ?? MAX_DEPTH);
  return !isNear && depth !== checkpoint.next && input !== checkpoint.input;
}

/** Gets ready to go one level down into `input`, or gives the fault that forbids it. */
export function prepareDescent(nesting: Nesting, key: object, input: unknown): Fault | undefined {
  const { depth, checkpoint, limit = MAX_DEPTH } = nesting;
  const isObject = typeof input === 'object' && input !== null;
  if (isObject && checkpoint.input === input && checkpoint.key === key) {
    return tooDeep(input, 'Must not contain itself');
  }
  // The primitive in the innermost container is no level of nesting.
  if (isObject ? depth >= limit : depth > limit) return tooDeep(input);
  if (depth >= nesting.room) reserveStack(nesting);
  if (depth === checkpoint.next) nesting.checkpoint = { input, key, next: 2 * depth + 1 };
  return undefined;
}
