import type { Nesting, Run } from '@decant/core/internal';
import { MAX_ISSUES } from '@decant/result/internal';
import { issueCountOf, type Outcome } from './outcome.js';
import type { Repeat } from './repeats.js';

/** The decoding of one value by one child, or by the root. */
export interface Call {
  readonly parent: Frame | undefined;
  outcome: Outcome | undefined;
  /** True if a synchronous decode would have stopped before this call. */
  isDropped: boolean;
}

/**
 * The decoding of one value by a decoder with children. A _pass_ is one call of the decoder's ordinary
 * run. In a pass, a new child is started, and a child from an earlier pass returns its saved outcome.
 * The first pass in which no child waits does what a synchronous decode would do, and is the last.
 */
export class Frame {
  readonly owner: Call;
  readonly run: Run;
  input: unknown;
  /** The position in a recursive input. */
  readonly nesting: Nesting;
  /** Set if this value, or a value around it, has been decoded before. */
  repeat: Repeat | undefined;
  /** How many of this pass's calls are waiting. */
  waiting: number = 0;
  /** Whether a record's key is among them. */
  isKeyWaiting: boolean = false;
  /** For each child, its calls in order, and how many of them this pass has reached. */
  readonly #calls: Call[][] = [];
  #reached: number[] = [];
  /** The calls of this pass that wait or have failed, in order, and the number of their issues. */
  #open: Call[] = [];
  #issueCount: number = 0;

  constructor(owner: Call, run: Run, input: unknown, nesting: Nesting) {
    this.owner = owner;
    this.run = run;
    this.input = input;
    this.nesting = nesting;
    this.repeat = owner.parent?.repeat;
  }

  /** Prepares for another pass. */
  rewind(): void {
    this.#reached = [];
    this.#open = [];
    this.#issueCount = 0;
    this.isKeyWaiting = false;
  }

  /** The next call of a child. It is from an earlier pass, or else is new and has no outcome. */
  next(child: number): Call {
    const calls = this.#calls[child];
    const at = this.#reached[child] ?? 0;
    this.#reached[child] = at + 1;
    const earlier = calls?.[at];
    if (earlier?.outcome) return earlier;
    const call: Call = { parent: this, outcome: undefined, isDropped: false };
    // Most children get one call, and V8 reserves 17 places when an empty list grows.
    if (calls) calls[at] = call;
    else this.#calls[child] = [call];
    return call;
  }

  /** Records a call that this pass has made. */
  add(call: Call): void {
    const issueCount = issueCountOf(call.outcome);
    if (!call.outcome) this.waiting++;
    if (!call.outcome || issueCount > 0) this.#open.push(call);
    this.#issueCount += issueCount;
  }

  /** Records that a call has stopped waiting. Returns true if later calls were dropped as a result. */
  settle(call: Call): boolean {
    this.waiting--;
    this.#issueCount += issueCountOf(call.outcome);
    let hasDropped = false;
    // The run stops at its 100th issue, so the calls after that issue are not needed.
    while (this.#issueCount - issueCountOf(this.#open.at(-1)?.outcome) >= MAX_ISSUES) {
      const last = this.#open.pop() as Call;
      this.#issueCount -= issueCountOf(last.outcome);
      if (last.outcome) continue;
      last.isDropped = hasDropped = true;
      this.waiting--;
    }
    return hasDropped;
  }
}

/** True if a call, or a call around it, has been dropped. */
export function isDropped(call: Call | undefined): boolean {
  while (call && !call.isDropped) call = call.parent?.owner;
  return call !== undefined;
}
