import { ask, progress } from '../processes.js';
import { duration, megabytes, table, times } from '../table.js';
import type { Parsing } from './json-worker.js';
import type { Reading, Request } from './lines-worker.js';

export interface Io {
  readonly jsonLines: readonly Reading[];
  readonly parseJson: readonly Parsing[];
}

export function measureIo(quick: boolean): Io {
  const jsonLines = (['JSON.parse loop', 'parseJsonLines'] as const).map((reader) => {
    progress(`JSON Lines: ${reader}`);
    const request: Request = { reader, bytes: quick ? 5e7 : 1e9 };
    return ask<Reading>(new URL('lines-worker.js', import.meta.url), request, ['--expose-gc']);
  });
  progress('parseJson');
  return { jsonLines, parseJson: ask(new URL('json-worker.js', import.meta.url), {}, []) };
}

export function printIo({ jsonLines, parseJson }: Io): string {
  const streams = table([
    ['JSON Lines', 'read', 'a second', 'memory at 10%', 'at the end', 'at most'],
    ...jsonLines.map(({ reader, bytes, bytesPerSecond, liveBytes: live }) => [
      reader,
      ...[bytes, bytesPerSecond, live[0] ?? NaN, live.at(-1) ?? NaN, Math.max(...live)].map(
        megabytes,
      ),
    ]),
  ]);
  const texts = table([
    ['JSON text', 'parseJson', 'JSON.parse and decode', 'cost'],
    ...parseJson.map(
      ({ text, parseJsonNanoseconds: whole, parseThenDecodeNanoseconds: halves }) => [
        text,
        duration(whole),
        duration(halves),
        times(whole / halves),
      ],
    ),
  ]);
  return `${streams}\n\n${texts}`;
}
