// Reads a stream of JSON Lines that is made as it is read.
import { parseJsonLines } from '@decant/all';
import { liveBytes, serve } from '../processes.js';
import { logLines, logRecord } from './records.js';

export interface Request {
  readonly reader: keyof typeof readers;
  readonly bytes: number;
}

export interface StreamCost {
  readonly reader: string;
  readonly bytes: number;
  readonly lines: number;
  readonly bytesPerSecond: number;
  /** The memory in use, heap and buffers, after each tenth of the stream. */
  readonly liveBytes: readonly number[];
}

type Reader = (chunks: AsyncIterable<Uint8Array>, keep: (value: unknown) => void) => Promise<void>;

const readers = {
  async 'JSON.parse loop'(chunks, keep) {
    const text = new TextDecoder();
    let rest = '';
    for await (const chunk of chunks) {
      const lines = (rest + text.decode(chunk, { stream: true })).split('\n');
      rest = lines.pop() ?? '';
      for (const line of lines) keep(JSON.parse(line));
    }
  },
  async parseJsonLines(chunks, keep) {
    for await (const { line, result } of parseJsonLines(logRecord, chunks)) {
      if (!result.ok) throw new Error(`Line ${line} was rejected.`);
      keep(result.value);
    }
  },
} satisfies Record<string, Reader>;

const BLOCK_LINES = 5000;
const CHUNK_BYTES = 65_536;

serve({
  measure: async ({ reader, bytes }: Request): Promise<StreamCost> => {
    const block = new TextEncoder().encode(`${logLines(BLOCK_LINES).join('\n')}\n`);
    const blocksInTenth = Math.ceil(bytes / 10 / block.length);
    const live: number[] = [];
    let paused = 0;

    async function* chunks(): AsyncGenerator<Uint8Array> {
      for (let blocks = 1; blocks <= blocksInTenth * 10; blocks++) {
        // Copies, so that a reader that held on to its chunks would be seen to grow.
        for (let at = 0; at < block.length; at += CHUNK_BYTES)
          yield block.slice(at, at + CHUNK_BYTES);
        if (blocks % blocksInTenth > 0) continue;
        const pausedAt = performance.now();
        live.push(liveBytes());
        paused += performance.now() - pausedAt;
      }
    }

    const kept: unknown[] = [];
    let lines = 0;
    const start = performance.now();
    await readers[reader](chunks(), (value) => (kept[lines++ % 100] = value));
    const seconds = (performance.now() - start - paused) / 1000;
    if (lines !== blocksInTenth * 10 * BLOCK_LINES) throw new Error(`${reader} lost lines.`);
    const read = blocksInTenth * 10 * block.length;
    return { reader, bytes: read, lines, bytesPerSecond: read / seconds, liveBytes: live };
  },
});
