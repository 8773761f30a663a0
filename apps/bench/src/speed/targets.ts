import { geometricMean } from '../statistics.js';
import type { Task } from './workloads.js';

type Measure = 'mean' | 'worst' | 'invalid' | 'build';

interface Target {
  readonly subject: string;
  /** With several, the fastest on each workload counts. */
  readonly against: readonly string[];
  readonly atLeast: Partial<Readonly<Record<Measure, number>>>;
}

const targets: readonly Target[] = [
  {
    subject: 'decant',
    against: ['decoders'],
    atLeast: { mean: 5, worst: 3, invalid: 3, build: 1 },
  },
  { subject: 'decant', against: ['valibot'], atLeast: { mean: 2, worst: 1.3, invalid: 1 } },
  {
    subject: 'decant-compiled',
    against: ['sury', 'zod-compiled'],
    atLeast: { mean: 1.1, worst: 0.85, invalid: 3 },
  },
  { subject: 'decant', against: ['valita'], atLeast: {} },
];

/** A ratio is the peer's time over Decant's: above 1, Decant is faster. */
export interface Comparison {
  readonly subject: string;
  readonly against: readonly string[];
  /** By workload, where both sides have a time. */
  readonly ratios: Readonly<Record<string, number>>;
  readonly results: readonly {
    readonly measure: Measure;
    readonly ratio: number;
    /** The workload behind the ratio, unless that is a mean. */
    readonly workload?: string;
    readonly target?: number;
    readonly met?: boolean;
  }[];
}

export function isValidInput(task: Task): boolean {
  return task === 'decode' || task === 'encode';
}

/** Compares for each target whose libraries all ran. */
export function compareWithTargets(
  workloads: readonly { id: string; task: Task }[],
  libraries: readonly { id: string; figures: Readonly<Record<string, { nanoseconds: number }>> }[],
): Comparison[] {
  const figures = new Map(libraries.map((library) => [library.id, library.figures]));
  const bestTime = (ids: readonly string[], workload: string): number =>
    Math.min(...ids.map((id) => figures.get(id)?.[workload]?.nanoseconds ?? Infinity));

  return targets
    .filter(({ subject, against }) => [subject, ...against].every((id) => figures.has(id)))
    .map(({ subject, against, atLeast }) => {
      const shared = workloads
        .map(({ id, task }) => ({
          id,
          task,
          ratio: bestTime(against, id) / bestTime([subject], id),
        }))
        .filter(({ ratio }) => ratio > 0 && ratio < Infinity);
      const valid = shared.filter(({ task }) => isValidInput(task));
      const found: [Measure, { id?: string; ratio: number } | undefined][] = [
        ['mean', valid[0] && { ratio: geometricMean(valid.map(({ ratio }) => ratio)) }],
        ['worst', [...valid].sort((a, b) => a.ratio - b.ratio)[0]],
        ['invalid', shared.find(({ task }) => task === 'message')],
        ['build', shared.find(({ task }) => task === 'build')],
      ];
      const results = found.flatMap(([measure, result]) => {
        if (!result) return [];
        const { id, ratio } = result;
        const target = atLeast[measure];
        const judged = target === undefined ? {} : { target, met: ratio >= target };
        return [{ measure, ratio, ...(id === undefined ? {} : { workload: id }), ...judged }];
      });
      const ratios = Object.fromEntries(shared.map(({ id, ratio }) => [id, ratio]));
      return { subject, against, ratios, results };
    });
}
