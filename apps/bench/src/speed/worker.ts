// Holds one library, and takes a sample on request. Each round starts a new process.
import { serve } from '../processes.js';
import { takeSample, type Run } from '../timing.js';
import { check, checkGuard } from './check.js';
import { createWorkloads, type Workload } from './workloads.js';

/** A library's module: a function for each workload, and a flag if these are guards. */
type Module = Record<string, Run | undefined> & { readonly areGuards?: true };

interface Job {
  readonly workload: Workload;
  readonly run: Run;
  readonly check: typeof check;
}

const jobs = new Map<string, Job>();
const kept: unknown[] = [];

function sample(id: string): number {
  const { workload, run } = jobs.get(id) as Job;
  return takeSample(run, workload.cases.inputs, kept);
}

/** Checks a workload, and tells whether its run returns its input. */
function checkJob(id: string): boolean {
  const job = jobs.get(id) as Job;
  return job.check(job.workload, job.run).returnsInput;
}

/** Checks every workload that a module has. Tells for each whether its run returns its input. */
async function load(module: string): Promise<Record<string, boolean>> {
  const runs = (await import(module)) as Module;
  const returnsInput: Record<string, boolean> = {};
  for (const workload of createWorkloads()) {
    const run = runs[workload.id];
    if (!run) continue;
    jobs.set(workload.id, { workload, run, check: runs.areGuards ? checkGuard : check });
    returnsInput[workload.id] = checkJob(workload.id);
  }
  return returnsInput;
}

export interface Worker {
  readonly load: typeof load;
  readonly sample: typeof sample;
  readonly checkJob: typeof checkJob;
}

serve({ load, sample, checkJob } satisfies Worker);
