import { start, type Remote } from '../processes.js';
import { geometricMean } from '../statistics.js';
import type { Worker } from './worker.js';

export interface Entrant {
  /** The URL of the module with a library's workloads. */
  readonly module: string;
  readonly nodeFlags: readonly string[];
}

export interface RoundOptions {
  /** The workloads to time. All are warmed up. */
  readonly workloads: readonly string[];
  readonly warmUps: number;
  readonly samples: number;
}

/** One library's figures in one round, by workload. */
export type Timings = Record<string, { nanoseconds: number; returnsInput: boolean }>;

/**
 * If a collection happens to come while only kept outputs are young, V8 takes all that this code makes
 * for long-lived. That halves a library's speed for the life of its process, at random.
 */
const NO_PRETENURING = '--no-allocation-site-pretenuring';

interface Seat {
  readonly worker: Remote<Worker>;
  readonly returnsInput: Readonly<Record<string, boolean>>;
  /** By workload, for those that are timed and that the library can do. */
  readonly samples: ReadonlyMap<string, number[]>;
}

async function timingsOf({ worker, returnsInput, samples }: Seat): Promise<Timings> {
  const timings: Timings = {};
  for (const [id, taken] of samples) {
    await worker.call('checkKept', id);
    timings[id] = { nanoseconds: geometricMean(taken), returnsInput: returnsInput[id] === true };
  }
  return timings;
}

/**
 * Times each entrant in a fresh process. The processes take turns at every sample, because a
 * machine's speed can change by half from one second to the next, and all must get the same mix.
 */
export async function runRound(
  entrants: readonly Entrant[],
  { workloads, warmUps, samples }: RoundOptions,
): Promise<Timings[]> {
  const workers: Remote<Worker>[] = [];
  try {
    const seats: Seat[] = [];
    for (const { module, nodeFlags } of entrants) {
      const worker = start<Worker>('speed/worker.js', [NO_PRETENURING, ...nodeFlags]);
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
