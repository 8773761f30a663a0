import type { Nesting, Run } from '@decant/core/internal';
import { MAX_ISSUES } from '@decant/result/internal';
import { weightOf, type Outcome } from './outcome.js';

/** The decoding of one value by one child, or by the root. */
export interface Call {
  readonly parent: Frame | undefined;
  outcome: Outcome | undefined;
  /** Set if a synchronous decode would have stopped before it. */
  isDropped: boolean;
}

/**
 * The decoding of one value by a decoder with children. Its ordinary run is gone through in rounds:
 * each starts the children that it gets to, and is given the outcomes of those started before. The
 * first round in which no child waits is the one that a synchronous decode would have made.
 */
export class Frame {
  readonly owner: Call;
  readonly run: Run;
  input: unknown;
  /** Where in a recursive input it stands. */
  readonly nesting: Nesting;
  /** How many of this round's calls are waiting. */
  waiting: number = 0;
  /** Whether a record's key is among them. */
  isKeyWaiting: boolean = false;
  /** For each child, its calls in order, and how many of them this round has got to. */
  readonly #calls: Call[][] = [];
  #reached: number[] = [];
  /** The calls of this round that wait or have failed, in order, and their weight. */
  #open: Call[] = [];
  #weight: number = 0;

  constructor(owner: Call, run: Run, input: unknown, nesting: Nesting) {
    this.owner = owner;
    this.run = run;
    this.input = input;
    this.nesting = nesting;
  }

  /** Gets ready for another round. */
  rewind(): void {
    this.#reached = [];
    this.#open = [];
    this.#weight = 0;
    this.isKeyWaiting = false;
  }

  /** The next call of a child: that of an earlier round, or a new one, which has no outcome. */
  next(child: number): Call {
    const calls = this.#calls[child];
    const at = this.#reached[child] ?? 0;
    this.#reached[child] = at + 1;
    const earlier = calls?.[at];
    if (earlier?.outcome) return earlier;
    const call: Call = { parent: this, outcome: undefined, isDropped: false };
    // Most children get one call, and adding to an empty list would make room for 17.
    if (calls) calls[at] = call;
    else this.#calls[child] = [call];
    return call;
  }

  /** Takes note of a call that this round has made. */
  add(call: Call): void {
    const weight = weightOf(call.outcome);
    if (!call.outcome) this.waiting++;
    if (!call.outcome || weight > 0) this.#open.push(call);
    this.#weight += weight;
  }

  /** Takes note of a call that has stopped waiting, and tells whether that has dropped later ones. */
  settle(call: Call): boolean {
    this.waiting--;
    this.#weight += weightOf(call.outcome);
    let hasDropped = false;
    // The run stops at its 100th issue, so no call after that one is of any use.
    while (this.#weight - weightOf(this.#open.at(-1)?.outcome) >= MAX_ISSUES) {
      const last = this.#open.pop() as Call;
      this.#weight -= weightOf(last.outcome);
      if (last.outcome) continue;
      last.isDropped = hasDropped = true;
      this.waiting--;
    }
    return hasDropped;
  }
}

/** Tells whether a call, or one that it is part of, has been dropped. */
export function isDropped(call: Call | undefined): boolean {
  while (call && !call.isDropped) call = call.parent?.owner;
  return call !== undefined;
}
