// Times one library in a process of its own, so that it builds as it does when a program starts.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { serve } from '../processes.js';
import { repeat } from '../speed/samples.js';
import { takeSample, undisturbed } from '../timing.js';
import { builders, type Library } from './libraries.js';

export interface Request {
  readonly library: Library;
  readonly samples: number;
}

export interface Validating {
  readonly library: Library;
  /** A digit for each payload, by which the libraries are compared. */
  readonly verdicts: string;
  /** `firstPass` is over all payloads, and holds whatever a library puts off when it builds. */
  readonly nanoseconds: Readonly<Record<'build' | 'firstPass' | 'valid' | 'invalid', number>>;
}

const require = createRequire(import.meta.url);

/** The schema without its formats, which the libraries define differently, and one always checks. */
function readSchema(): object {
  const text = readFileSync(require.resolve('@octokit/webhooks-schemas'), 'utf8');
  return JSON.parse(text, (key, value: unknown) =>
    key === 'format' && typeof value === 'string' ? undefined : value,
  ) as object;
}

function timed<T>(work: () => T): [result: T, nanoseconds: number] {
  const start = performance.now();
  const result = work();
  return [result, (performance.now() - start) * 1e6];
}

function measure({ library, samples }: Request): Validating {
  const schema = readSchema();
  const events = require('@octokit/webhooks-examples') as { examples: unknown[] }[];
  const payloads = events.flatMap(({ examples }) => examples);
  const [validate, build] = timed(() => builders[library](schema));
  const [verdicts, firstPass] = timed(() => payloads.map((payload) => validate(payload)));
  const timeOf = (verdict: boolean): number => {
    const inputs = payloads.filter((_, at) => verdicts[at] === verdict);
    return undisturbed(repeat(samples, () => takeSample(validate, inputs, [])));
  };
  return {
    library,
    verdicts: verdicts.map(Number).join(''),
    nanoseconds: { build, firstPass, valid: timeOf(true), invalid: timeOf(false) },
  };
}

serve({ measure });
