import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { Readable, Writable } from 'node:stream';
import { onTestFinished } from 'vitest';
import type { Output } from '../src/host.js';
import { run } from '../src/run.js';

/** Text and bytes are written as they are, and any other value as JSON. */
export type Files = Readonly<Record<string, unknown>>;

interface Options {
  readonly stdin?: string | Iterable<string> | AsyncIterable<string>;
  readonly env?: Record<string, string>;
  readonly isTTY?: boolean;
  readonly onOutput?: () => void;
}

interface Outcome {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
  readonly directory: string;
}

/** Runs the command in this process, in a temporary folder with these files. */
export async function decant(
  line: string | string[],
  files: Files = {},
  options: Options = {},
): Promise<Outcome> {
  const directory = mkdtempSync(join(tmpdir(), 'decant-'));
  onTestFinished(() => rmSync(directory, { recursive: true }));
  for (const [name, content] of Object.entries(files)) {
    const isRaw = typeof content === 'string' || content instanceof Uint8Array;
    mkdirSync(dirname(join(directory, name)), { recursive: true });
    writeFileSync(join(directory, name), isRaw ? content : JSON.stringify(content));
  }

  const { stdin = '', env = {}, isTTY = false, onOutput } = options;
  const printed = { stdout: '', stderr: '' };
  const outputTo = (name: keyof typeof printed): Output => {
    const write = (chunk: Buffer, _encoding: string, done: () => void): void => {
      printed[name] += chunk.toString();
      onOutput?.();
      done();
    };
    return Object.assign(new Writable({ write }), { isTTY });
  };
  const status = await run(typeof line === 'string' ? line.split(' ').filter(Boolean) : line, {
    stdin: Object.assign(Readable.from(stdin, { objectMode: false }), { isTTY }),
    stdout: outputTo('stdout'),
    stderr: outputTo('stderr'),
    env,
    cwd: () => directory,
  });
  return { status, ...printed, directory };
}
