import { geometricMean, quantile } from '../statistics.js';
import type { Task } from './workloads.js';

/** The first four are over the workloads with valid input. Each of the others is one workload. */
export type Measure = 'median' | 'mean' | 'worst' | 'best' | 'invalid' | 'rejected' | 'build';

interface Target {
  readonly subject: string;
  /** With several, the fastest on each workload counts. */
  readonly against: readonly string[];
  readonly atLeast: Partial<Readonly<Record<Measure, number>>>;
}

/** No workload may take over a tenth more time than at the baseline. */
const NO_SLOWER = { worst: 0.91, invalid: 0.91, rejected: 0.91, build: 0.91 };

const targets: readonly Target[] = [
  {
    subject: 'decant',
    against: ['decoders'],
    atLeast: { mean: 4.5, worst: 2.8, invalid: 3, build: 1 },
  },
  { subject: 'decant', against: ['valibot'], atLeast: { mean: 1.9, worst: 1.3, invalid: 1 } },
  { subject: 'decant', against: ['zod'], atLeast: {} },
  { subject: 'decant', against: ['valita'], atLeast: {} },
  { subject: 'decant-auto', against: ['zod'], atLeast: { median: 4, worst: 1.5, invalid: 1 } },
  {
    subject: 'decant-compiled',
    against: ['sury', 'zod-compiled'],
    atLeast: { median: 1.05, worst: 0.75, invalid: 3 },
  },
  { subject: 'decant-compiled', against: ['typia'], atLeast: {} },
  { subject: 'decant-compiled', against: ['arktype'], atLeast: {} },
  {
    subject: 'decant-guard',
    against: ['sury-guard', 'zod-guard'],
    atLeast: { mean: 1, worst: 0.7, invalid: 0.7 },
  },
  { subject: 'decant-guard', against: ['typia-guard'], atLeast: {} },
  { subject: 'decant-guard', against: ['arktype-guard'], atLeast: {} },
  { subject: 'decant', against: ['baseline'], atLeast: NO_SLOWER },
  { subject: 'decant-compiled', against: ['baseline-compiled'], atLeast: NO_SLOWER },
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
    /** The workload behind the ratio, if it is a single one. */
    readonly workload?: string;
    readonly target?: number;
    readonly met?: boolean;
  }[];
}

export function isValidInput(task: Task): boolean {
  return task === 'decode' || task === 'result' || task === 'encode';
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
      const valid = shared
        .filter(({ task }) => isValidInput(task))
        .sort((a, b) => a.ratio - b.ratio);
      const sorted = valid.map(({ ratio }) => ratio);
      const found: [Measure, { id?: string; ratio: number } | undefined][] = [
        ['median', valid[0] && { ratio: quantile(sorted, 0.5) }],
        ['mean', valid[0] && { ratio: geometricMean(sorted) }],
        ['worst', valid[0]],
        ['best', valid.at(-1)],
        ['invalid', shared.find(({ task }) => task === 'message')],
        ['rejected', shared.find(({ task }) => task === 'reject')],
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
