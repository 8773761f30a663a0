import { parseArgs } from 'node:util';
import { libraries } from './speed/libraries/index.js';
import type { SpeedOptions } from './speed/measure.js';
import { createWorkloads } from './speed/workloads.js';

const PARTS = ['speed', 'async', 'counts', 'scaling', 'io', 'json-schema'];
const libraryIds = libraries.map(({ id }) => id);
const workloadIds = createWorkloads().map(({ id }) => id);

export const usage = `Usage: npm run bench -- [${PARTS.join('] [')}] [options]

Without a part, all run; with --libraries, --workloads or --node, only speed does.

  -l, --libraries A,B  ${libraryIds.join(', ')}
  -w, --workloads A,B  ${workloadIds.join(', ')}
  -r, --rounds N       fresh processes for each library
  -q, --quick          fewer rounds and samples, and smaller inputs
      --node PATH      run speed in that Node; its figures are kept beside this one's
      --json FILE      write the figures there too; parts that did not run stay as they are
  -h, --help`;

export interface Options {
  readonly help: boolean;
  readonly parts: readonly string[];
  readonly quick: boolean;
  readonly json: string | undefined;
  readonly speed: SpeedOptions;
}

function choose(kind: string, names: string[] | undefined, known: string[]): string[] {
  const unknown = names?.find((name) => !known.includes(name));
  if (unknown === undefined) return names ?? known;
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
      json: { type: 'string' },
      help: { type: 'boolean', short: 'h', default: false },
    },
  });
  const { help, quick, json } = values;
  const rounds = Number(values.rounds ?? (quick ? 2 : 3));
  if (!Number.isInteger(rounds) || rounds < 1) {
    throw new Error('--rounds must be a whole number from 1 up.');
  }
  if (values.node !== undefined && positionals.some((part) => part !== 'speed')) {
    throw new Error('--node goes with the part speed alone.');
  }
  const implied = (values.libraries ?? values.workloads ?? values.node) ? ['speed'] : undefined;
  const chosen = choose('library', values.libraries?.split(','), libraryIds);
  return {
    help,
    quick,
    json,
    parts: choose('part', positionals.length > 0 ? positionals : implied, PARTS),
    speed: {
      libraries: libraries.filter(({ id }) => chosen.includes(id)),
      workloads: choose('workload', values.workloads?.split(','), workloadIds),
      rounds,
      node: values.node,
      ...(quick ? { warmUps: 7, samples: 5 } : { warmUps: 12, samples: 8 }),
    },
  };
}
