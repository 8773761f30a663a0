// Holds one library, warmed up, and takes a sample whenever it is asked to. Each round starts this anew.
import { serve } from '../processes.js';
import { takeSample, type Run } from '../timing.js';
import { check, checkOutputs } from './check.js';
import { createWorkloads, type Workload } from './workloads.js';

interface Job {
  readonly workload: Workload;
  readonly run: Run;
  /** The latest output for each input. */
  readonly kept: unknown[];
}

const jobs = new Map<string, Job>();

function sample(id: string): number {
  const { workload, run, kept } = jobs.get(id) as Job;
  return takeSample(run, workload.cases.inputs, kept);
}

/** Checks and warms up every workload that a module has. Tells for each whether it returns its input. */
async function load({
  module,
  warmUps,
}: {
  module: string;
  warmUps: number;
}): Promise<Record<string, boolean>> {
  const runs = (await import(module)) as Record<string, Run | undefined>;
  const returnsInput: Record<string, boolean> = {};
  for (const workload of createWorkloads()) {
    const run = runs[workload.id];
    if (!run) continue;
    jobs.set(workload.id, { workload, run, kept: [...workload.cases.inputs] });
    returnsInput[workload.id] = check(workload, run).returnsInput;
  }
  for (let turn = 0; turn < warmUps; turn++) for (const id of jobs.keys()) sample(id);
  return returnsInput;
}

function checkKept(id: string): void {
  const { workload, kept } = jobs.get(id) as Job;
  checkOutputs(workload, (index) => kept[index]);
}

export interface Worker {
  readonly load: typeof load;
  readonly sample: typeof sample;
  readonly checkKept: typeof checkKept;
}

serve({ load, sample, checkKept } satisfies Worker);
