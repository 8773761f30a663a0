import { duration, table, times, verdict } from '../table.js';
import { measureCheck, type Checking } from './check.js';
import { measureGenerate, type Generating } from './generate.js';

export interface Cli {
  /** It is `null` if `DECANT_WORKFLOWS` names no folder of workflows. */
  readonly check: Checking | null;
  readonly generate: readonly Generating[];
}

/** How many times as fast as each peer `decant check` must be. */
const MIN_RATIO = 2;

/** The share of the decoders that must need no fallback. */
const MIN_PLAIN_SHARE = 0.9;

/** Times `decant check` beside its peers, and `decant generate` on GitHub's schemas. */
export function measureCli(quick: boolean): Promise<Cli> {
  const folder = process.env['DECANT_WORKFLOWS'];
  const check = folder ? measureCheck(folder, quick ? 1 : 5) : null;
  return Promise.resolve({ check, generate: measureGenerate(quick) });
}

function printCheck({ files, commands }: Checking): string {
  const own = commands[0]?.nanoseconds ?? NaN;
  return table([
    [`check ${files} workflows`, 'process', 'against Decant', ''],
    ...commands.map(({ name, nanoseconds }, at) => [
      name,
      duration(nanoseconds),
      ...(at > 0 ? [times(nanoseconds / own), verdict(nanoseconds / own >= MIN_RATIO)] : []),
    ]),
  ]);
}

function percent(share: number): string {
  return `${(100 * share).toFixed(1)}%`;
}

function printGenerate(results: readonly Generating[]): string {
  return table([
    ['generate', 'decoders', 'without a fallback', '', 'nor using one', 'generate', 'tsc --strict'],
    ...results.map(({ schema, decoders, plain, plainThroughout, nanoseconds }) => [
      schema,
      String(decoders),
      percent(plain / decoders),
      verdict(plain / decoders >= MIN_PLAIN_SHARE),
      percent(plainThroughout / decoders),
      duration(nanoseconds.generate),
      duration(nanoseconds.typeCheck),
    ]),
  ]);
}

export function printCli({ check, generate }: Cli): string {
  const skipped = 'check: skipped, since DECANT_WORKFLOWS names no folder. See the README.';
  return `${check ? printCheck(check) : skipped}\n\n${printGenerate(generate)}`;
}
