// What the speed page reads of the file that `npm run bench -- --json` writes.
import { readFileSync } from 'node:fs';
import {
  array,
  boolean,
  formatSource,
  nonEmptyArray,
  number,
  object,
  oneOf,
  optional,
  parseJson,
  positiveNumber,
  record,
  string,
  type Infer,
} from '@decant/all';

const conditions = object({
  date: string,
  node: string,
  platform: string,
  cpu: string,
  cores: number,
  quick: boolean,
});

const figure = object({ nanoseconds: positiveNumber });

const comparison = object({
  subject: string,
  against: array(string),
  results: array(
    object({
      measure: oneOf(['mean', 'trimmed', 'worst', 'invalid', 'build']),
      ratio: number,
      workload: optional(string),
      target: optional(number),
      met: optional(boolean),
    }),
  ),
});

const speed = object({
  conditions,
  rounds: number,
  workloads: array(object({ id: string, validInput: boolean })),
  libraries: array(
    object({ id: string, version: string, areGuards: boolean, figures: record(figure) }),
  ),
  comparisons: array(comparison),
});

const bundle = object({ minified: number, gzipped: number });

const counts = object({
  bundles: object({ single: bundle, all: bundle, decoders: bundle }),
  instantiations: object({ decant: number, decoders: number }),
});

const scaling = object({
  heapMegabytes: number,
  cases: nonEmptyArray(object({ id: string, timeGrowth: number, memoryGrowth: number })),
  failed: array(string),
});

const io = object({
  jsonLines: array(
    object({
      reader: string,
      bytes: number,
      bytesPerSecond: number,
      liveBytes: nonEmptyArray(number),
    }),
  ),
  parseJson: array(
    object({ text: string, parseJsonNanoseconds: number, parseThenDecodeNanoseconds: number }),
  ),
});

const results = object({
  speed: optional(speed),
  otherNode: optional(speed),
  async: optional(
    object({ nanoseconds: object({ decant: number, zod: number, valibot: number }) }),
  ),
  counts: optional(counts),
  scaling: optional(scaling),
  io: optional(io),
});

export type Results = Infer<typeof results>;
export type Part<Name extends keyof Results> = NonNullable<Results[Name]>;

export function readResults(filename: string): Results {
  const result = parseJson(results, readFileSync(filename));
  if (!result.ok) throw new Error(formatSource(result.error, { filename }));
  return result.value;
}
