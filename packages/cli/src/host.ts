import { once } from 'node:events';
import { statSync } from 'node:fs';
import { mkdir, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import type { Readable, Writable } from 'node:stream';
import { attempt, CommandError } from './errors.js';

export type Output = Writable & { readonly isTTY?: boolean; readonly columns?: number };

/** The process that the command runs in. Tests pass one of their own. */
export interface Host {
  readonly stdin: Readable & { readonly isTTY?: boolean };
  readonly stdout: Output;
  readonly stderr: Output;
  readonly env: Readonly<Record<string, string | undefined>>;
  cwd(): string;
}

/** The status to exit with: all is well, a file is invalid, or the work could not be done. */
export type Status = 0 | 1 | 2;

/** Writes text, and waits while the reader is behind, so that output does not pile up in memory. */
export async function write(output: Output, text: string): Promise<void> {
  if (text !== '' && !output.write(text)) await once(output, 'drain');
}

/** A text that is the same for all names of a file: links, and other spellings that the disk accepts. */
function identityOf(path: string): string {
  try {
    const { dev, ino } = statSync(path, { bigint: true });
    return ino === 0n ? path : `${dev}:${ino}`;
  } catch {
    return path;
  }
}

/** Throws if `--out` names a file that the command reads. */
export function assertKeepsInputs(
  host: Host,
  out: string | undefined,
  inputs: readonly string[],
): void {
  const fileOf = (name: string): string => identityOf(resolve(host.cwd(), name));
  if (out !== undefined && inputs.map(fileOf).includes(fileOf(out))) {
    throw new CommandError(`--out would overwrite ${out}, which is an input.`);
  }
}

/** Writes a command's result to the file of `--out`, or else prints it. */
export async function writeResult(
  host: Host,
  out: string | undefined,
  text: string,
): Promise<void> {
  if (out === undefined) return write(host.stdout, text);
  const path = resolve(host.cwd(), out);
  await attempt(`Cannot write ${out}`, async () => {
    await mkdir(dirname(path), { recursive: true });
    await writeFile(path, text);
  });
}

/** Follows https://no-color.org. `FORCE_COLOR` turns colour on for a pipe. */
export function usesColor({ env, stdout }: Host): boolean {
  const { NO_COLOR, FORCE_COLOR, TERM } = env;
  if (NO_COLOR) return false;
  if (FORCE_COLOR !== undefined) return FORCE_COLOR !== '0' && FORCE_COLOR !== 'false';
  return stdout.isTTY === true && TERM !== 'dumb';
}
