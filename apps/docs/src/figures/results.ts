// What the docs read of the file that `npm run bench -- --json` writes.
import { readFileSync } from 'node:fs';
import {
  array,
  boolean,
  formatSource,
  nonEmptyArray,
  nullable,
  number,
  object,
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
  ratios: record(number),
  results: array(
    object({
      measure: string,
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
  workloads: array(object({ id: string, title: string, validInput: boolean })),
  libraries: array(
    object({ id: string, version: string, areGuards: boolean, figures: record(figure) }),
  ),
  comparisons: array(comparison),
});

const bundle = object({ gzipped: number });

const counts = object({
  bundles: object({
    small: object({
      decant: bundle,
      zod: bundle,
      'zod-mini': bundle,
      valibot: bundle,
      decoders: bundle,
    }),
    form: object({ decant: bundle, zod: bundle, 'zod-mini': bundle, valibot: bundle }),
    tiny: object({ decant: bundle, 'tiny-decoders': bundle }),
  }),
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

const files = object({
  readers: array(
    object({
      text: string,
      parser: string,
      readerNanoseconds: number,
      parserAndDecodeNanoseconds: number,
    }),
  ),
  csvStream: object({
    bytes: number,
    bytesPerSecond: number,
    mostLiveBytes: number,
    heapLimitBytes: number,
  }),
});

const cli = object({
  check: nullable(
    object({
      files: number,
      commands: nonEmptyArray(object({ name: string, nanoseconds: number })),
    }),
  ),
  generate: array(
    object({
      schema: string,
      decoders: number,
      plain: number,
      plainThroughout: number,
      nanoseconds: object({ generate: number, typeCheck: number }),
    }),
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
  files: optional(files),
  cli: optional(cli),
});

export type Results = Infer<typeof results>;
export type Part<Name extends keyof Results> = NonNullable<Results[Name]>;

/** One part of the results. It throws if the benchmark has not run that part. */
export function partOf<Name extends keyof Results>(results: Results, name: Name): Part<Name> {
  const part = results[name];
  if (!part) throw new Error(`The results have no part ${name}. Run the benchmark with it.`);
  return part;
}

export function readResults(filename: string): Results {
  const result = parseJson(results, readFileSync(filename));
  if (!result.ok) throw new Error(formatSource(result.error, { filename }));
  return result.value;
}
