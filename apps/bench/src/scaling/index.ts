import { ask, progress } from '../processes.js';
import { duration, megabytes, table, times, verdict } from '../table.js';
import { scalingCases } from './cases.js';
import type { Cost, Request } from './worker.js';

const HEAP_MEGABYTES = 256;

/** Linear growth gives 10 and quadratic 100. Larger inputs also fall out of the processor's caches. */
const GROWTH_LIMIT = 30;

/** Below this, the heap's own bookkeeping hides what a run allocates. */
const BYTES_FLOOR = 100_000;

export interface Scaling {
  readonly heapMegabytes: number;
  readonly growthLimit: number;
  readonly cases: readonly {
    readonly id: string;
    readonly unit: string;
    readonly small: Cost;
    readonly large: Cost;
    readonly timeGrowth: number;
    readonly memoryGrowth: number;
    readonly met: boolean;
  }[];
  /** The cases whose process ran out of memory or met a wrong outcome. */
  readonly failed: readonly string[];
}

export async function measureScaling(quick: boolean): Promise<Scaling> {
  const flags = ['--expose-gc', `--max-old-space-size=${HEAP_MEGABYTES}`];
  const failed: string[] = [];
  const cases: Scaling['cases'][number][] = [];
  for (const { id, unit, size: full } of scalingCases) {
    progress(`Scaling: ${id}`);
    const size = quick && unit !== 'levels' ? full / 10 : full;
    const request: Request = { id, sizes: [size / 10, size] };
    let small: Cost, large: Cost;
    try {
      [small, large] = await ask<[Cost, Cost]>('scaling/worker.js', request, flags);
    } catch {
      // The process has printed its reason.
      failed.push(id);
      continue;
    }
    const timeGrowth = large.nanoseconds / small.nanoseconds;
    const memoryGrowth = Math.max(large.bytes, BYTES_FLOOR) / Math.max(small.bytes, BYTES_FLOOR);
    const met = Math.max(timeGrowth, memoryGrowth) <= GROWTH_LIMIT;
    cases.push({ id, unit, small, large, timeGrowth, memoryGrowth, met });
  }
  return { heapMegabytes: HEAP_MEGABYTES, growthLimit: GROWTH_LIMIT, cases, failed };
}

export function printScaling({ cases, failed, heapMegabytes, growthLimit }: Scaling): string {
  const rows = cases.map(({ id, unit, large, timeGrowth, memoryGrowth, met }) => [
    id,
    `${large.size.toLocaleString('en')} ${unit}`,
    duration(large.nanoseconds),
    times(timeGrowth),
    megabytes(large.bytes),
    times(memoryGrowth),
    verdict(met),
  ]);
  rows.push(...failed.map((id) => [id, '', 'failed', '', '', '', verdict(false)]));
  const head = ['Ten times the input', 'up to', 'time', 'growth', 'memory', 'growth'];
  return `${table([head, ...rows])}\nWith a heap of ${heapMegabytes} MB. Growth over ${growthLimit}× is a miss.`;
}
