import { join } from 'node:path';
import { parseArgs } from 'node:util';
import { appDirectory } from './paths.js';
import { libraries } from './speed/libraries/index.js';
import type { SpeedOptions } from './speed/measure.js';
import { createWorkloads } from './speed/workloads.js';

const PARTS = [
  'speed',
  'other-node',
  'async',
  'counts',
  'scaling',
  'io',
  'json-schema',
  'files',
  'cli',
];
const libraryIds = libraries.map(({ id }) => id);
const workloadIds = createWorkloads().map(({ id }) => id);

/** The libraries of the main comparisons. */
const MAIN = 'decant decoders valibot zod decant-auto decant-compiled zod-compiled sury'.split(' ');

export const usage = `Usage: npm run bench -- [${PARTS.join('] [')}] [options]

Without a part, all run. With --libraries or --workloads, only speed does.

  -l, --libraries A,B  ${libraryIds.join(', ')}
  -w, --workloads A,B  ${workloadIds.join(', ')}
  -r, --rounds N       fresh processes for each library
  -q, --quick          fewer rounds and samples, and smaller inputs
      --baseline REV   in speed, also compare with Decant at that git commit
      --node PATH      the Node for other-node, which repeats speed with the main libraries
      --json FILE      write the figures there too; parts that did not run stay as they are
      --publish        write apps/bench/results.json, and the figures in the docs
  -h, --help`;

export interface Options {
  readonly help: boolean;
  readonly parts: readonly string[];
  readonly quick: boolean;
  readonly json: string | undefined;
  readonly publish: boolean;
  readonly baseline: string | undefined;
  readonly speed: SpeedOptions;
  /** The options of the part `other-node`. */
  readonly otherNode: SpeedOptions;
}

function choose(kind: string, names: string[], known: string[]): string[] {
  const unknown = names.find((name) => !known.includes(name));
  if (unknown === undefined) return names;
  throw new Error(
    `There is no ${kind} ${JSON.stringify(unknown)}. Choose from ${known.join(', ')}.`,
  );
}

/** Reads the command line, or throws an error that says what is wrong with it. */
export function readOptions(args: string[]): Options {
  const { values, positionals } = parseArgs({
    args,
    allowPositionals: true,
    options: {
      libraries: { type: 'string', short: 'l' },
      workloads: { type: 'string', short: 'w' },
      rounds: { type: 'string', short: 'r' },
      quick: { type: 'boolean', short: 'q', default: false },
      node: { type: 'string' },
      baseline: { type: 'string' },
      publish: { type: 'boolean', default: false },
      json: { type: 'string' },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const { help, quick, publish, baseline, node } = values;
  const rounds = Number(values.rounds ?? (quick ? 2 : 3));
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new Error('--rounds must be a whole number from 1 up.');
  }
  if (node === undefined && positionals.includes('other-node')) {
    throw new Error('The part other-node needs --node.');
  }
  const isNarrowed = (values.libraries ?? values.workloads) !== undefined;
  if (publish && (isNarrowed || values.json !== undefined)) {
    throw new Error('--publish cannot go with --libraries, --workloads or --json.');
  }
  const runsCli = positionals.length === 0 || positionals.includes('cli');
  if (publish && runsCli && !process.env['DECANT_WORKFLOWS']) {
    throw new Error('To publish the part cli, set DECANT_WORKFLOWS. See apps/bench/README.md.');
  }
  const implied = (isNarrowed ? ['speed', 'other-node'] : PARTS).filter(
    (part) => part !== 'other-node' || node !== undefined,
  );
  const speedOf = (defaultIds: string[]): SpeedOptions => {
    const ids = choose('library', values.libraries?.split(',') ?? defaultIds, libraryIds);
    return {
      libraries: libraries.filter(({ id }) => ids.includes(id)),
      workloads: choose('workload', values.workloads?.split(',') ?? workloadIds, workloadIds),
      rounds,
      ...(quick ? { warmUps: 6, samples: 4 } : { warmUps: 8, samples: 5 }),
    };
  };
  return {
    help,
    quick,
    publish,
    baseline,
    json: publish ? join(appDirectory, 'results.json') : values.json,
    parts: choose('part', positionals.length > 0 ? positionals : implied, PARTS),
    speed: speedOf(libraryIds),
    otherNode: { ...speedOf(MAIN), node, rounds: Math.min(rounds, 2) },
  };
}
