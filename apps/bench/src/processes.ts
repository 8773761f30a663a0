import { spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script in a fresh process, which calls `answer`, and returns what that gave. */
export function ask<Answer>(script: URL, request: object, nodeFlags: readonly string[]): Answer {
  const args = [...nodeFlags, fileURLToPath(script), JSON.stringify(request)];
  const { status, signal, stdout, error } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (error) throw error;
  if (status !== 0) {
    throw new Error(`The process for ${JSON.stringify(request)} ended with ${status ?? signal}.`);
  }
  return JSON.parse(stdout) as Answer;
}

/** The other end of `ask`. */
export async function answer<Request>(respond: (request: Request) => unknown): Promise<void> {
  console.log(JSON.stringify(await respond(JSON.parse(process.argv[2] ?? '') as Request)));
}

/** Says what is being measured, on a terminal's current line. Empty text clears it. */
export function progress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001B[K${text}`);
}

/** Collects garbage, in a process started with `--expose-gc`, and gives the bytes still in use. */
export function liveBytes(): number {
  if (!globalThis.gc) throw new Error('Measuring memory needs node --expose-gc.');
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
