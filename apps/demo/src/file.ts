import { createReadStream } from 'node:fs';
import { readFile } from 'node:fs/promises';
import { parseJson, parseJsonLines, pojo, type DecodeResult, type Decoder } from '@decant/all';

/** True if the first line is a whole payload. That is so in JSON Lines, but not in indented JSON. */
async function isJsonLines(bytes: Uint8Array): Promise<boolean> {
  for await (const { result } of parseJsonLines(pojo, bytes)) return result.ok;
  return false;
}

/**
 * Decodes the payload in a JSON file, or each one in a JSON Lines file. A file with a JSON Lines
 * extension is streamed. For any other file, the first line decides the format.
 */
export async function* decodeFile<T>(
  decoder: Decoder<T>,
  filename: string,
): AsyncGenerator<DecodeResult<T>> {
  const bytes = /\.(?:jsonl|ndjson)$/i.test(filename) ? undefined : await readFile(filename);
  if (bytes && !(await isJsonLines(bytes))) {
    yield parseJson(decoder, bytes);
    return;
  }
  for await (const { result } of parseJsonLines(decoder, bytes ?? createReadStream(filename))) {
    yield result;
  }
}
