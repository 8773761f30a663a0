// Times one library. Each round starts this anew.
import { answer } from '../processes.js';
import { takeSample, undisturbed, type Run } from '../timing.js';
import { check, checkOutputs } from './check.js';
import { createWorkloads } from './workloads.js';

export interface Request {
  readonly module: string;
  /** The workloads to time. All are warmed up. */
  readonly workloads: readonly string[];
  readonly warmUps: number;
  readonly samples: number;
}

export type Answer = Record<string, { nanoseconds: number; returnsInput: boolean }>;

await answer(async (request: Request): Promise<Answer> => {
  const runs = (await import(request.module)) as Record<string, Run | undefined>;
  const jobs = createWorkloads().flatMap((workload) => {
    const run = runs[workload.id];
    if (!run) return [];
    const kept: unknown[] = [...workload.cases.inputs];
    const sample = (): number => takeSample(run, workload.cases.inputs, kept);
    return [{ workload, kept, sample, samples: [] as number[], ...check(workload, run) }];
  });
  for (let turn = 0; turn < request.warmUps; turn++) for (const job of jobs) job.sample();

  const timed = jobs.filter((job) => request.workloads.includes(job.workload.id));
  for (let turn = 0; turn < request.samples; turn++) {
    for (const job of timed) job.samples.push(job.sample());
  }
  const figures: Answer = {};
  for (const { workload, kept, samples, returnsInput } of timed) {
    checkOutputs(workload, (index) => kept[index]);
    figures[workload.id] = { nanoseconds: undisturbed(samples), returnsInput };
  }
  return figures;
});
