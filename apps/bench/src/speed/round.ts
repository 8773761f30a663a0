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

/** One library's figures in one round, by workload. */
export type Timings = Record<string, { nanoseconds: number; returnsInput: boolean }>;

interface Seat {
  readonly worker: Remote<Worker>;
  readonly returnsInput: Readonly<Record<string, boolean>>;
  /** By workload, for those that are timed and that the library can do. */
  readonly samples: ReadonlyMap<string, number[]>;
}

async function timingsOf({ worker, returnsInput, samples }: Seat): Promise<Timings> {
  const timings: Timings = {};
  for (const [id, taken] of samples) {
    // The engine has optimised the code since it was first checked.
    await worker.call('checkJob', id);
    timings[id] = { nanoseconds: geometricMean(taken), returnsInput: returnsInput[id] === true };
  }
  return timings;
}

/**
 * Times each library's module, given by its URL, in a fresh process. The processes take turns at every sample, because a
 * machine's speed can change by half from one second to the next, and all must get the same mix.
 */
export async function runRound(
  modules: readonly string[],
  { workloads, warmUps, samples, node }: RoundOptions,
): Promise<Timings[]> {
  const workers: Remote<Worker>[] = [];
  try {
    const seats: Seat[] = [];
    for (const module of modules) {
      const worker = start<Worker>('speed/worker.js', [], node);
      workers.push(worker);
      const returnsInput = await worker.call('load', { module, warmUps });
      const timed = workloads.filter((id) => id in returnsInput);
      seats.push({ worker, returnsInput, samples: new Map(timed.map((id) => [id, []])) });
    }
    for (let turn = 0; turn < samples; turn++) {
      for (const id of workloads) {
        // The order alternates, so that nobody always runs after the same library.
        for (const seat of turn % 2 ? [...seats].reverse() : seats) {
          seat.samples.get(id)?.push(await seat.worker.call('sample', id));
        }
      }
    }
    return await Promise.all(seats.map(timingsOf));
  } finally {
    for (const worker of workers) worker.stop();
  }
}
