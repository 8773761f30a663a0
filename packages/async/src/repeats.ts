import { workLimitFault } from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';

/** A step through `lazy` that waits costs about as much as this many steps that do not wait. */
const STEPS_PER_WAIT = 25;

/** A value with no more waits than this may be decoded any number of times. That is 1,000 steps. */
const FREE_WAITS = 40;

/** One more decoding of a value that was decoded before, with the number of its waits so far. */
export interface Repeat {
  waits: number;
}

/**
 * Limits the work on values that an input holds in many places. The limit of `decode` cannot do that
 * here: it counts the steps within one call, and a value that waits is decoded in many calls.
 */
export class RepeatLimit {
  /** The objects at which a `lazy` has waited. */
  readonly #values = new Set<unknown>();
  #repeatedWaits: number = 0;

  /** Starts a `Repeat` if a `lazy` has waited at this value before. */
  repeatAt(value: unknown): Repeat | undefined {
    return this.#values.has(value) ? { waits: 0 } : undefined;
  }

  /** Counts a wait of a `lazy` at `value`. `repeat` is the outermost `Repeat` around it, if any. */
  countWait(value: unknown, repeat: Repeat | undefined): void {
    if (!repeat) {
      if (Object(value) === value) this.#values.add(value);
      return;
    }
    repeat.waits++;
    // Once the value has proved costly, its earlier waits count too.
    if (repeat.waits === FREE_WAITS + 1) this.#repeatedWaits += FREE_WAITS;
    if (repeat.waits > FREE_WAITS) this.#repeatedWaits++;
  }

  /** The fault that ends the decode at `value`, if there have been too many repeated waits. */
  faultAt(value: unknown): Fault | undefined {
    const others = this.#values.size * STEPS_PER_WAIT;
    return workLimitFault(value, this.#repeatedWaits * STEPS_PER_WAIT, others);
  }
}
