import { start, type Remote } from '../processes.js';
import { geometricMean } from '../statistics.js';
import type { Worker } from './worker.js';

export interface RoundOptions {
  /** The workloads to time. All are warmed up. */
  readonly workloads: readonly string[];
  readonly warmUps: number;
  readonly samples: number;
  /** The path of another Node than this one. */
  readonly node?: string | undefined;
}

/**
 * With V8's defaults, two things make some processes slower for good, whatever their library:
 *
 * - V8 may start to allocate a literal's objects in the old generation. That happens to about one
 *   process of zod in five, and makes it 2.5 times slower on small objects.
 * - V8 shrinks the young generation of a process that waits for the others to load. That makes the
 *   first libraries up to twice as slow. 16 MB is its size in a busy process.
 */
const NODE_FLAGS = ['--no-allocation-site-pretenuring', '--min-semi-space-size=16'];

/** One library's figures in one round, by workload. */
export type Timings = Record<string, { nanoseconds: number; returnsInput: boolean }>;

interface Entrant {
  readonly worker: Remote<Worker>;
  readonly returnsInput: Readonly<Record<string, boolean>>;
  /** By workload, for those that are timed and that the library can do. */
  readonly samples: ReadonlyMap<string, number[]>;
}

async function timingsOf({ worker, returnsInput, samples }: Entrant): Promise<Timings> {
  const timings: Timings = {};
  for (const [id, taken] of samples) {
    // The engine has optimised the code since it was first checked.
    await worker.call('checkJob', id);
    timings[id] = { nanoseconds: geometricMean(taken), returnsInput: returnsInput[id] === true };
  }
  return timings;
}

/**
 * Times each library's module, given by its URL, in a fresh process. The processes take turns at
 * every sample, because a machine's speed can change by half from one second to the next.
 */
export async function runRound(
  modules: readonly string[],
  { workloads, warmUps, samples, node }: RoundOptions,
): Promise<Timings[]> {
  const workers = modules.map(() => start<Worker>('speed/worker.js', NODE_FLAGS, node));
  try {
    const entrants = await Promise.all(
      workers.map(async (worker, index): Promise<Entrant> => {
        const returnsInput = await worker.call('load', modules[index] as string);
        const timed = workloads.filter((id) => id in returnsInput);
        return { worker, returnsInput, samples: new Map(timed.map((id) => [id, []])) };
      }),
    );
    // The warm-up also goes in turns. A process that waits for seconds loses optimised code.
    for (let turn = 0; turn < warmUps; turn++) {
      for (const id of new Set(entrants.flatMap(({ returnsInput }) => Object.keys(returnsInput)))) {
        const able = entrants.filter(({ returnsInput }) => id in returnsInput);
        for (const { worker } of able) await worker.call('sample', id);
      }
    }
    for (let turn = 0; turn < samples; turn++) {
      for (const id of workloads) {
        // The order alternates, so that nobody always runs after the same library.
        for (const entrant of turn % 2 ? [...entrants].reverse() : entrants) {
          entrant.samples.get(id)?.push(await entrant.worker.call('sample', id));
        }
      }
    }
    return await Promise.all(entrants.map(timingsOf));
  } finally {
    for (const worker of workers) worker.stop();
  }
}
