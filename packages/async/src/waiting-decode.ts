import type { Decoder } from '@decant/core';
import { createContext, execute, raise, recursionOf } from '@decant/core/internal';
import type { Context, Nesting, Recursion, Run, Waiter } from '@decant/core/internal';
import { optionsWith } from './callback-options.js';
import { isDropped, type Call, type Frame } from './frame.js';
import { capture, replay, WAITING, type Outcome } from './outcome.js';
import { Queue } from './queue.js';
import { RepeatLimit } from './repeats.js';

type Start = Parameters<Waiter['wait']>[1];
type Resume = Parameters<Waiter['wait']>[2];

/** A run that is ready to be called. Its outcome becomes the outcome of `call`. */
interface Task {
  readonly call: Call;
  readonly nesting: Nesting;
  readonly run: Run;
  readonly input: unknown;
}

/** An async callback, and the function that handles its answer. */
interface Job {
  readonly call: Call;
  readonly nesting: Nesting;
  readonly start: Start;
  readonly resume: Resume;
}

/** The settings of one decode. */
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
  /** The context in which the decode began and will end. Each task gets a new context inside it. */
  readonly root: Context = createContext();
  readonly repeats: RepeatLimit = new RepeatLimit();
  readonly #settings: Settings;
  readonly #options: Parameters<Start>[0];
  readonly #recursion: Recursion = recursionOf(this.root);
  readonly #tasks: Queue<Task> = new Queue();
  readonly #jobs: Queue<Job> = new Queue();
  #inFlight: number = 0;
  #hasDropped: boolean = false;
  #isOver: boolean = false;

  constructor(settings: Settings) {
    this.#settings = settings;
    this.#options = optionsWith(settings.signal);
    this.adopt = settings.adopt;
  }

  /** A copy of the current position in a recursive input. */
  get nesting(): Nesting {
    const { depth, limit, checkpoint, room } = this.#recursion.nesting;
    return { depth, limit, checkpoint, room };
  }

  /** Restores a position that `nesting` returned. */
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

  /** Queues a run until the stack is empty. Its outcome becomes that of the current call. */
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
    const run: Run = (_, context) => this.runPass(parent, context);
    this.#tasks.add({ call: parent.owner, nesting: parent.nesting, run, input: undefined });
  }

  async #start({ call, nesting, start, resume }: Job): Promise<void> {
    this.#inFlight++;
    let answer: () => unknown;
    try {
      const value: unknown = await start(this.#options);
      answer = () => value;
    } catch (reason) {
      // If the callback throws at once, leave the loop that started it before continuing.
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

  /** Runs one pass of a frame. It fails with `WAITING` if a child is waiting. */
  runPass(frame: Frame, context: Context): unknown {
    const outer = this.frame;
    this.frame = frame;
    this.height++;
    const outcome = capture(frame.run, frame.input, context);
    this.height--;
    this.frame = outer;
    // After an exception, the `lazy` decoders on its way have not restored the position.
    if (outcome && 'thrown' in outcome) this.goTo(frame.nesting);
    return outcome && frame.waiting === 0 ? replay(outcome, context) : raise(context, WAITING);
  }
}
