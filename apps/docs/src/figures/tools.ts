// The blocks about `@decant/files` and the command line.
import { duration, megabytes, rounded, times, whole } from './numbers.js';
import { partOf, type Part, type Results } from './results.js';
import { table } from './table.js';

export function files(results: Results): string {
  const { readers, csvStream } = partOf(results, 'files');
  const costs = table(
    ['Valid text', 'Parser', 'Time, against the parser and `decode`'],
    readers.map((each) => [
      each.text,
      each.parser,
      times(each.readerNanoseconds / each.parserAndDecodeNanoseconds),
    ]),
  );
  const { bytes, bytesPerSecond, mostLiveBytes, heapLimitBytes } = csvStream;
  return `${costs}\n\n\`parseCsv\` reads a stream of ${megabytes(bytes)} at ${megabytes(bytesPerSecond)} a second. With a heap of ${megabytes(heapLimitBytes)}, it holds at most ${megabytes(mostLiveBytes)}.`;
}

function checking(check: Part<'cli'>['check']): string[] {
  if (!check) return [];
  const [own, ...peers] = check.commands;
  const ratios = peers.map(
    ({ name, nanoseconds }) => `${times(nanoseconds / own.nanoseconds)} as fast as ${name}`,
  );
  return [
    `As a whole process on SchemaStore's ${check.files} example workflows, \`decant check\` takes ${duration(own.nanoseconds)}. That is ${ratios.join(', and ')}.`,
  ];
}

export function cli(results: Results): string {
  const { check, generate } = partOf(results, 'cli');
  const seconds = (nanoseconds: number): string => `${rounded(nanoseconds / 1e9)}\u00a0s`;
  const generating = table(
    [
      '`decant generate`',
      'Decoders',
      'With no fallback',
      'Also none in their parts',
      'Generating',
      '`tsc --strict`',
    ],
    generate.map(({ schema, decoders, plain, plainThroughout, nanoseconds }) => [
      schema,
      whole(decoders),
      ...[plain, plainThroughout].map((count) => `${rounded((100 * count) / decoders)}%`),
      seconds(nanoseconds.generate),
      seconds(nanoseconds.typeCheck),
    ]),
  );
  return [...checking(check), generating].join('\n\n');
}
