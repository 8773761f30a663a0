import type { Decoder } from '@decant/core';
import { createContext, workLimitFault, execute, raise, recursionOf } from '@decant/core/internal';
import type { Context, Nesting, Recursion, Run, Waiter } from '@decant/core/internal';
import type { Fault } from '@decant/result/internal';
import { optionsWith } from './callback-options.js';
import { isDropped, type Call, type Frame } from './frame.js';
import { capture, replay, WAITING, type Outcome } from './outcome.js';
import { Queue } from './queue.js';

type Start = Parameters<Waiter['wait']>[1];
type Resume = Parameters<Waiter['wait']>[2];

/** A step into recursion that waits takes about as long as this many that do not. */
const WAIT_STEPS = 25;

/** A run to go on with, at a place in the input, whose outcome is that of `call`. */
interface Task {
  readonly call: Call;
  readonly nesting: Nesting;
  readonly run: Run;
  readonly input: unknown;
}

/** An async callback, and what follows it. */
interface Job {
  readonly call: Call;
  readonly nesting: Nesting;
  readonly start: Start;
  readonly resume: Resume;
}

/** What a decode is told. */
export interface Settings {
  readonly concurrency: number;
  readonly signal: AbortSignal | undefined;
  readonly adopt: Waiter['adopt'];
  readonly onDone: (outcome: Outcome) => void;
}

/** One `decodeAsync`. It holds all the state, so decodes that overlap in time share none. */
export class WaitingDecode implements Waiter {
  /** The call and the frame that are running, and how many frames are on the stack. */
  call: Call = { parent: undefined, outcome: undefined, isDropped: false };
  frame: Frame | undefined;
  height: number = 0;
  readonly adopt: Waiter['adopt'];
  /** The context in which the decode began and will end. Every round has another inside it. */
  readonly root: Context = createContext();
  readonly #settings: Settings;
  readonly #options: Parameters<Start>[0];
  readonly #recursion: Recursion = recursionOf(this.root);
  readonly #tasks: Queue<Task> = new Queue();
  readonly #jobs: Queue<Job> = new Queue();
  /** The values at which a `lazy` has had to wait, and how many waits were at one of those again. */
  #waitedAt: Set<unknown> | undefined;
  #repeats: number = 0;
  #inFlight: number = 0;
  #hasDropped: boolean = false;
  #isOver: boolean = false;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#options = optionsWith(settings.signal);
    this.adopt = settings.adopt;
  }

  /** Where the run in progress is in a recursive input. */
  get nesting(): Nesting {
    const { depth, limit, checkpoint, room } = this.#recursion.nesting;
    return { depth, limit, checkpoint, room };
  }

  /** Returns to where `nesting` was read. */
  goTo({ depth, limit, checkpoint, room }: Nesting): void {
    const { nesting } = this.#recursion;
    nesting.depth = depth;
    nesting.limit = limit;
    nesting.checkpoint = checkpoint;
    nesting.room = room;
  }

  /** Decodes the whole input. */
  begin(decoder: Decoder<unknown>, input: unknown): void {
    this.postpone(this.adopt(decoder)['~run'], input);
    this.#work();
  }

  /** Leaves a run for when the stack is empty, as the outcome of the call in progress. */
  postpone(run: Run, input: unknown): void {
    this.#tasks.add({ call: this.call, nesting: this.nesting, run, input });
  }

  wait(
    context: Context,
    start: Start,
    resume: (answer: never, context: Context) => unknown,
  ): undefined {
    this.#jobs.add({ call: this.call, nesting: this.nesting, start, resume: resume as Resume });
    return raise(context, WAITING);
  }

  /** Gives the fault that ends the decode, if it has waited too often at the same values. */
  excessAt(input: unknown): Fault | undefined {
    if (Object(input) !== input || !this.#waitedAt?.has(input)) return undefined;
    return workLimitFault(input, ++this.#repeats * WAIT_STEPS, this.#waitedAt.size * WAIT_STEPS);
  }

  /** Takes note of a step into recursion that waits, whose work the ordinary count cannot follow. */
  noteWaitAt(input: unknown): void {
    (this.#waitedAt ??= new Set()).add(input);
  }

  /** Starts nothing more, and ignores what is in flight. */
  stop(): void {
    this.#isOver = true;
  }

  #isWanted(call: Call): boolean {
    return !this.#isOver && !(this.#hasDropped && isDropped(call));
  }

  /** Does all that can be done without waiting. */
  #work(): void {
    for (let task; (task = this.#tasks.take());) if (this.#isWanted(task.call)) this.#perform(task);
    for (let job; this.#inFlight < this.#settings.concurrency && (job = this.#jobs.take());) {
      if (this.#isWanted(job.call)) void this.#start(job);
    }
  }

  #perform({ call, nesting, run, input }: Task): void {
    const context: Context = {
      fault: undefined,
      bug: this.root.bug,
      isClean: undefined,
      numbers: this.root.numbers,
      outer: this.root,
      recursion: this.#recursion,
      waiter: this,
    };
    this.call = call;
    this.goTo(nesting);
    const capturing = { '~run': () => capture(run, input, context) };
    call.outcome = execute(capturing, input, context) as Outcome | undefined;
    if (call.outcome) this.#settle(call, call.outcome);
  }

  #settle(call: Call, outcome: Outcome): void {
    const { parent } = call;
    if (!parent) {
      this.stop();
      this.#settings.onDone(outcome);
      return;
    }
    if (parent.settle(call)) this.#hasDropped = true;
    if (parent.waiting > 0) return;
    parent.rewind();
    const run: Run = (_, context) => this.round(parent, context);
    this.#tasks.add({ call: parent.owner, nesting: parent.nesting, run, input: undefined });
  }

  async #start({ call, nesting, start, resume }: Job): Promise<void> {
    this.#inFlight++;
    let answer: () => unknown;
    try {
      const value: unknown = await start(this.#options);
      answer = () => value;
    } catch (reason) {
      // A callback that throws at once must not go on inside the loop that started it.
      await Promise.resolve();
      answer = () => {
        throw reason;
      };
    }
    this.#inFlight--;
    this.#tasks.add({
      call,
      nesting,
      run: (_, context) => resume(answer, context),
      input: undefined,
    });
    this.#work();
  }

  /** Goes through a frame's run once. It fails with `WAITING` if a child is waiting. */
  round(frame: Frame, context: Context): unknown {
    const outer = this.frame;
    this.frame = frame;
    this.height++;
    const outcome = capture(frame.run, frame.input, context);
    this.height--;
    this.frame = outer;
    // An exception has skipped the way out of the `lazy` decoders that it passed.
    if (outcome && 'thrown' in outcome) this.goTo(frame.nesting);
    return outcome && frame.waiting === 0 ? replay(outcome, context) : raise(context, WAITING);
  }
}
