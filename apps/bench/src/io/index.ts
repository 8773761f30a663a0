import { ask, progress } from '../processes.js';
import { duration, megabytes, table, times } from '../table.js';
import type { Parsing } from './json-worker.js';
import type { StreamCost, Request } from './lines-worker.js';

export interface Io {
  readonly jsonLines: readonly StreamCost[];
  readonly parseJson: readonly Parsing[];
}

export async function measureIo(quick: boolean): Promise<Io> {
  const jsonLines: StreamCost[] = [];
  for (const reader of ['JSON.parse loop', 'parseJsonLines'] as const) {
    progress(`JSON Lines: ${reader}`);
    const request: Request = { reader, bytes: quick ? 5e7 : 1e9 };
    jsonLines.push(await ask<StreamCost>('io/lines-worker.js', request, ['--expose-gc']));
  }
  progress('parseJson');
  return { jsonLines, parseJson: await ask('io/json-worker.js', {}, []) };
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
