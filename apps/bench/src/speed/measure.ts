import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { appDirectory } from '../paths.js';
import { progress } from '../processes.js';
import { geometricMean, quantile } from '../statistics.js';
import type { Library } from './library.js';
import { runRound, type RoundOptions, type Timings } from './round.js';
import { moduleFor } from './source.js';
import { compareWithTargets, isValidInput, type Comparison } from './targets.js';
import { createWorkloads, type Task, type Workload } from './workloads.js';

export interface Figure {
  /**
   * For one input: the geometric mean of all samples. So the ratio of two libraries' figures is the
   * mean ratio of samples that were taken side by side, which no quantile would give.
   */
  readonly nanoseconds: number;
  /** The distance between the rounds' quartiles, as a share of the mean. */
  readonly spread: number;
  readonly returnsInput: boolean;
}

export interface Speed {
  readonly rounds: number;
  readonly workloads: readonly { id: string; title: string; task: Task; validInput: boolean }[];
  readonly libraries: readonly {
    readonly id: string;
    readonly package: string;
    readonly version: string;
    readonly notes: readonly string[];
    readonly areGuards: boolean;
    /** By workload. One that the library cannot do is absent. */
    readonly figures: Readonly<Record<string, Figure>>;
  }[];
  readonly comparisons: readonly Comparison[];
}

export interface SpeedOptions extends RoundOptions {
  readonly libraries: readonly Library[];
  readonly rounds: number;
}

/** Writes a library's workloads to `temp/`, where they can be read and profiled. Gives the URL. */
export async function writeModule(library: Library, all: readonly Workload[]): Promise<string> {
  const path = join(appDirectory, 'temp', `${library.id}.js`);
  mkdirSync(join(appDirectory, 'temp'), { recursive: true });
  writeFileSync(path, await moduleFor(library, all));
  return pathToFileURL(path).href;
}

function versionOf(name: string): string {
  const manifest = readFileSync(join(appDirectory, 'node_modules', name, 'package.json'), 'utf8');
  return (JSON.parse(manifest) as { version: string }).version;
}

function summarise(timings: readonly Timings[]): Record<string, Figure> {
  const figures: Record<string, Figure> = {};
  for (const [id, { returnsInput }] of Object.entries(timings[0] ?? {})) {
    const rounds = timings.map((each) => each[id]?.nanoseconds ?? NaN);
    const nanoseconds = geometricMean(rounds);
    const spread = (quantile(rounds, 0.75) - quantile(rounds, 0.25)) / nanoseconds;
    figures[id] = { nanoseconds, spread, returnsInput };
  }
  return figures;
}

export async function measureSpeed(options: SpeedOptions): Promise<Speed> {
  const { libraries: chosen, rounds, ...request } = options;
  const all = createWorkloads();
  const modules: string[] = [];
  for (const library of chosen) modules.push(await writeModule(library, all));
  const results: Timings[][] = [];
  for (let round = 0; round < rounds; round++) {
    progress(`Round ${round + 1} of ${rounds}`);
    results.push(await runRound(modules, request));
  }
  const workloads = all
    .filter(({ id }) => request.workloads.includes(id))
    .map(({ id, title, task }) => ({ id, title, task, validInput: isValidInput(task) }));
  const libraries = chosen.map((library, index) => ({
    id: library.id,
    package: library.package,
    version: library.version ?? versionOf(library.package),
    notes: library.notes,
    areGuards: library.areGuards === true,
    figures: summarise(results.map((round) => round[index] as Timings)),
  }));
  return { rounds, workloads, libraries, comparisons: compareWithTargets(workloads, libraries) };
}
