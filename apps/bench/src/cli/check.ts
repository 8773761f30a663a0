import { readdirSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { progress } from '../processes.js';
import { quantile } from '../statistics.js';
import { packageFile, scriptOf, timeProcess } from './commands.js';

export interface Checking {
  readonly files: number;
  /** The median time of each command's process. Decant comes first. */
  readonly commands: readonly { readonly name: string; readonly nanoseconds: number }[];
}

interface Command {
  readonly name: string;
  readonly args: readonly string[];
  /** How many files its output calls valid. */
  countValid(stdout: string): number;
}

const FILES = '{valid,invalid}/*.yaml';

/** Each command checks formats, reports every issue, and reads the schema from the disk. */
function commands(): Command[] {
  const formats = packageFile('ajv-formats', '');
  return [
    {
      name: 'decant',
      args: [scriptOf('@decant/cli', 'decant'), 'check', '--schema', 'schema.json', FILES],
      countValid: (stdout) => Number(/(\d+) valid,.*\n$/.exec(stdout)?.[1]),
    },
    {
      name: 'ajv-cli',
      args: [
        scriptOf('ajv-cli', 'ajv'),
        'validate',
        '--strict=false',
        '--all-errors',
        '-c',
        formats,
        '-s',
        'schema.json',
        '-d',
        FILES,
      ],
      countValid: (stdout) => stdout.match(/ valid$/gm)?.length ?? 0,
    },
    {
      name: 'v8r',
      args: [
        scriptOf('v8r', 'v8r'),
        FILES,
        '--schema',
        'schema.json',
        '--no-ignore',
        '--output-format',
        'json',
      ],
      countValid: (stdout) => stdout.match(/"valid": true/g)?.length ?? 0,
    },
  ];
}

/** Checks the workflows in a folder, which has `schema.json`, `valid` and `invalid`, with each command. */
export function measureCheck(folder: string, rounds: number): Checking {
  const cwd = resolve(folder);
  const countIn = (name: string): number =>
    readdirSync(join(cwd, name)).filter((file) => file.endsWith('.yaml')).length;
  const offline = ['--require', fileURLToPath(new URL('offline.cjs', import.meta.url))];
  const samples = new Map(commands().map((command): [Command, number[]] => [command, []]));
  for (let round = 1; round <= rounds; round++) {
    for (const [command, times] of samples) {
      progress(`check: ${command.name}, round ${round}`);
      const { stdout, stderr, nanoseconds } = timeProcess([...offline, ...command.args], cwd);
      if (command.countValid(stdout) !== countIn('valid')) {
        throw new Error(
          `${command.name} gave other verdicts than the folders.\n${stderr.slice(-500)}`,
        );
      }
      times.push(nanoseconds);
    }
  }
  return {
    files: countIn('valid') + countIn('invalid'),
    commands: [...samples].map(([{ name }, times]) => ({
      name,
      nanoseconds: quantile(times, 0.5),
    })),
  };
}
