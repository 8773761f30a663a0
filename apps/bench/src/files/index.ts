import { ask, progress } from '../processes.js';
import { duration, megabytes, table, times, verdict } from '../table.js';
import type { CsvStream } from './stream-worker.js';
import type { Comparison } from './texts-worker.js';

/** A reader may take this many times as long as its parser and `decode`. */
const MAX_COST = 1.2;
/** The process that reads the stream of CSV fails if its heap needs more than this. */
const HEAP_MEGABYTES = 50;

export interface Files {
  readonly readers: readonly Comparison[];
  readonly csvStream: CsvStream & { readonly heapLimitBytes: number };
}

export async function measureFiles(quick: boolean): Promise<Files> {
  progress('YAML, TOML and CSV');
  const readers = await ask<Comparison[]>('files/texts-worker.js', { turns: quick ? 15 : 45 }, []);
  progress('A stream of CSV');
  const flags = ['--expose-gc', `--max-old-space-size=${HEAP_MEGABYTES}`];
  const stream = await ask<CsvStream>(
    'files/stream-worker.js',
    { bytes: quick ? 5e7 : 1e9 },
    flags,
  );
  return { readers, csvStream: { ...stream, heapLimitBytes: HEAP_MEGABYTES * 1e6 } };
}

export function printFiles({ readers, csvStream }: Files): string {
  const texts = table([
    ['Files', 'parser', 'reader', 'parser and decode', 'cost', `at most ${times(MAX_COST)}`],
    ...readers.map(
      ({ text, parser, readerNanoseconds: reader, parserAndDecodeNanoseconds: base }) => [
        text,
        parser,
        duration(reader),
        duration(base),
        times(reader / base),
        verdict(reader / base <= MAX_COST),
      ],
    ),
  ]);
  const { bytes, bytesPerSecond, mostLiveBytes, heapLimitBytes } = csvStream;
  const stream = table([
    ['CSV stream', 'read', 'a second', 'memory at most', `within ${megabytes(heapLimitBytes)}`],
    [
      'parseCsv',
      ...[bytes, bytesPerSecond, mostLiveBytes].map(megabytes),
      verdict(mostLiveBytes <= heapLimitBytes),
    ],
  ]);
  return `${texts}\n\n${stream}`;
}
