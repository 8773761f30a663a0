import { progress, start } from '../processes.js';
import { geometricMean } from '../statistics.js';
import { duration, table, times, verdict } from '../table.js';
import type { Worker } from './worker.js';

const LIBRARIES = ['decant', 'zod', 'valibot'] as const;
const WARM_UPS = 30;
const SAMPLES = 30;

export interface Async {
  /** For one order, by library. */
  readonly nanoseconds: Readonly<Record<string, number>>;
}

/** Adds the samples of a fresh process for each library. The processes take turns. */
async function runRound(samples: readonly number[][]): Promise<void> {
  const seats = LIBRARIES.map((id) => ({ id, worker: start<Worker>('async/worker.js', []) }));
  try {
    for (const { id, worker } of seats) await worker.call('load', id);
    for (let turn = 0; turn < WARM_UPS + SAMPLES; turn++) {
      for (const [index, { worker }] of seats.entries()) {
        const nanoseconds = await worker.call('takeSample', null);
        if (turn >= WARM_UPS) samples[index]?.push(nanoseconds);
      }
    }
  } finally {
    for (const { worker } of seats) worker.stop();
  }
}

export async function measureAsync(quick: boolean): Promise<Async> {
  progress('An order with one async field');
  const samples = LIBRARIES.map((): number[] => []);
  for (let round = 0; round < (quick ? 1 : 3); round++) await runRound(samples);
  const means = LIBRARIES.map((id, index) => [id, geometricMean(samples[index] ?? [])] as const);
  return { nanoseconds: Object.fromEntries(means) };
}

export function printAsync({ nanoseconds }: Async): string {
  const own = nanoseconds['decant'] ?? NaN;
  const rows = Object.entries(nanoseconds).map(([id, time]) => [
    id,
    duration(time),
    ...(id === 'decant' ? [] : [times(time / own), verdict(time >= own)]),
  ]);
  return table([['An order with one async field', 'time', 'decant is as fast'], ...rows]);
}
