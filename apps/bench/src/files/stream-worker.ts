// Reads a stream of CSV that is made as it is read. The parent limits the heap of this process.
import { parseCsv } from '@decant/files';
import Papa from 'papaparse';
import { liveBytes, serve } from '../processes.js';
import { member, members } from './members.js';

export interface CsvStream {
  readonly bytes: number;
  readonly rows: number;
  readonly bytesPerSecond: number;
  /** The most memory in use, heap and buffers, measured after each tenth of the stream. */
  readonly mostLiveBytes: number;
}

const BLOCK_ROWS = 5000;
const CHUNK_BYTES = 65_536;

serve({
  measure: async ({ bytes }: { bytes: number }): Promise<CsvStream> => {
    const [header, ...lines] = Papa.unparse(members(BLOCK_ROWS)).split('\r\n');
    const block = new TextEncoder().encode(`${lines.join('\r\n')}\r\n`);
    const blocksInTenth = Math.ceil(bytes / 10 / block.length);
    let mostLiveBytes = 0;

    function* chunks(): Generator<Uint8Array> {
      yield new TextEncoder().encode(`${header}\r\n`);
      for (let blocks = 1; blocks <= blocksInTenth * 10; blocks++) {
        // Copies, so that the memory would grow if the reader kept its chunks.
        for (let at = 0; at < block.length; at += CHUNK_BYTES)
          yield block.slice(at, at + CHUNK_BYTES);
        if (blocks % blocksInTenth === 0) mostLiveBytes = Math.max(mostLiveBytes, liveBytes());
      }
    }

    let rows = 0;
    const start = performance.now();
    for await (const { line, result } of parseCsv(member, chunks())) {
      if (!result.ok) throw new Error(`Line ${line} is not valid.`);
      rows++;
    }
    const seconds = (performance.now() - start) / 1000;
    if (rows !== blocksInTenth * 10 * BLOCK_ROWS) throw new Error('parseCsv lost rows.');
    const read = blocksInTenth * 10 * block.length;
    return { bytes: read, rows, bytesPerSecond: read / seconds, mostLiveBytes };
  },
});
