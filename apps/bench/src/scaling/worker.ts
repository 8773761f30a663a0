// Measures one case at two sizes.
import { GCProfiler } from 'node:v8';
import { liveBytes, serve } from '../processes.js';
import { takeAsyncSample, undisturbed } from '../timing.js';
import { scalingCases } from './cases.js';

export interface Request {
  readonly id: string;
  readonly sizes: readonly number[];
}

export interface Cost {
  readonly size: number;
  readonly nanoseconds: number;
  /** How much one run allocates: its result, and all its garbage. */
  readonly bytes: number;
}

/** Counts the collected garbage too, so the figure does not depend on when collections happen. */
async function allocatedBy(work: () => unknown, kept: unknown[]): Promise<number> {
  const profiler = new GCProfiler();
  const before = liveBytes();
  profiler.start();
  kept[0] = await work();
  const { heapUsed, external } = process.memoryUsage();
  const collected = profiler
    .stop()
    .statistics.map(
      ({ beforeGC, afterGC }) =>
        beforeGC.heapStatistics.usedHeapSize - afterGC.heapStatistics.usedHeapSize,
    );
  return Math.max(
    0,
    collected.reduce((sum, bytes) => sum + bytes, heapUsed + external - before),
  );
}

async function measure(work: () => unknown): Promise<Omit<Cost, 'size'>> {
  const kept: unknown[] = [];
  const alone = (): unknown => {
    // The heap's limit is for one result, without the one before it.
    kept[0] = undefined;
    return work();
  };
  const samples: number[] = [];
  const end = performance.now() + 100;
  while (samples.length < 3 || performance.now() < end) {
    samples.push(await takeAsyncSample(alone, [undefined], kept));
  }
  kept[0] = undefined;
  return { nanoseconds: undisturbed(samples), bytes: await allocatedBy(work, kept) };
}

serve({
  measure: async ({ id, sizes }: Request): Promise<Cost[]> => {
    const found = scalingCases.find((each) => each.id === id);
    if (!found) throw new Error(`There is no case ${id}.`);
    const costs: Cost[] = [];
    for (const size of sizes) costs.push({ size, ...(await measure(found.prepare(size))) });
    return costs;
  },
});
