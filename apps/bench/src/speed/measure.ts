import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { appDirectory } from '../paths.js';
import { ask, progress } from '../processes.js';
import { median, quantile } from '../statistics.js';
import type { Library } from './library.js';
import { moduleFor } from './source.js';
import { compareWithTargets, isValidInput, type Comparison } from './targets.js';
import type { Answer, Request } from './worker.js';
import { createWorkloads, type Task, type Workload } from './workloads.js';

export interface Figure {
  /** For one input: the median of the rounds. */
  readonly nanoseconds: number;
  /** The distance between the rounds' quartiles, as a share of the median. */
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
    /** By workload. One that the library cannot do is absent. */
    readonly figures: Readonly<Record<string, Figure>>;
  }[];
  readonly comparisons: readonly Comparison[];
}

export interface SpeedOptions extends Omit<Request, 'module'> {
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

function summarise(answers: readonly Answer[]): Record<string, Figure> {
  const figures: Record<string, Figure> = {};
  for (const [id, { returnsInput }] of Object.entries(answers[0] ?? {})) {
    const rounds = answers.map((each) => each[id]?.nanoseconds ?? NaN);
    const nanoseconds = median(rounds);
    const spread = (quantile(rounds, 0.75) - quantile(rounds, 0.25)) / nanoseconds;
    figures[id] = { nanoseconds, spread, returnsInput };
  }
  return figures;
}

export async function measureSpeed(options: SpeedOptions): Promise<Speed> {
  const { libraries: chosen, rounds, ...request } = options;
  const all = createWorkloads();
  const entrants: { library: Library; module: string; answers: Answer[] }[] = [];
  for (const library of chosen) {
    entrants.push({ library, module: await writeModule(library, all), answers: [] });
  }
  const worker = new URL('worker.js', import.meta.url);
  for (let round = 0; round < rounds; round++) {
    // The order alternates, so that a drift in the machine's speed favours nobody.
    for (const { library, module, answers } of round % 2 ? [...entrants].reverse() : entrants) {
      progress(`Round ${round + 1} of ${rounds}: ${library.id}`);
      answers.push(ask<Answer>(worker, { ...request, module }, library.nodeFlags ?? []));
    }
  }
  const workloads = all
    .filter(({ id }) => request.workloads.includes(id))
    .map(({ id, title, task }) => ({ id, title, task, validInput: isValidInput(task) }));
  const libraries = entrants.map(({ library, answers }) => ({
    id: library.id,
    package: library.package,
    version: versionOf(library.package),
    notes: library.notes,
    figures: summarise(answers),
  }));
  return { rounds, workloads, libraries, comparisons: compareWithTargets(workloads, libraries) };
}
