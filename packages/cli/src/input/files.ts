import { createReadStream, readFileSync, statSync } from 'node:fs';
import { resolve } from 'node:path';
import { CommandError } from '../errors.js';
import type { Host } from '../host.js';

/** A file or standard input. It can be read once, whole or as a stream. */
export interface InputFile {
  /** The path as the user would write it. */
  readonly name: string;
  bytes(): Promise<Uint8Array>;
  chunks(): AsyncIterable<Uint8Array>;
}

export const STDIN_NAME = '<stdin>';

export function fileAt(name: string, cwd: string): InputFile {
  const path = resolve(cwd, name);
  return {
    name,
    // The asynchronous call would wait for another thread four times for each small file.
    bytes: () => Promise.resolve(readFileSync(path)),
    // A generator opens the file only when a reader is there to get its errors.
    async *chunks() {
      yield* createReadStream(path);
    },
  };
}

function standardInput({ stdin }: Host): InputFile {
  return {
    name: STDIN_NAME,
    bytes: async () => Buffer.concat((await stdin.toArray()) as Uint8Array[]),
    chunks: () => stdin,
  };
}

function kindAt(path: string): 'directory' | 'file' | undefined {
  try {
    return statSync(path).isDirectory() ? 'directory' : 'file';
  } catch {
    return undefined;
  }
}

async function expand(pattern: string, cwd: string): Promise<string[]> {
  const kind = kindAt(resolve(cwd, pattern));
  if (kind === 'directory') {
    const example = `${pattern.replace(/[/\\]+$/, '')}/**/*.json`;
    throw new CommandError(
      `${pattern} is a directory. Name its files with a glob, as in '${example}'.`,
    );
  }
  // A path that does not exist is reported when it is read.
  if (kind === 'file' || !/[*?[{(]/.test(pattern)) return [pattern];

  const { glob } = await import('tinyglobby');
  const portable = process.platform === 'win32' ? pattern.replaceAll('\\', '/') : pattern;
  const ignore = ['node_modules', '.git'].filter((name) => !portable.split('/').includes(name));
  const options = {
    cwd,
    dot: true,
    expandDirectories: false,
    ignore: ignore.map((name) => `**/${name}/**`),
  };
  const matches = await glob(portable, options);
  if (matches.length === 0) throw new CommandError(`No file matches '${pattern}'.`);
  return matches.sort();
}

/** The files that paths, globs and `-` name, each once. Without any, it is standard input. */
export async function filesOf(patterns: readonly string[], host: Host): Promise<InputFile[]> {
  if (patterns.length === 0 && host.stdin.isTTY) {
    throw new CommandError('Name at least one file, or pipe one to standard input.');
  }
  const cwd = host.cwd();
  const files = new Map<string, InputFile>();
  for (const pattern of patterns.length > 0 ? patterns : ['-']) {
    if (pattern === '-') files.set('', standardInput(host));
    for (const name of pattern === '-' ? [] : await expand(pattern, cwd)) {
      const path = resolve(cwd, name);
      if (!files.has(path)) files.set(path, fileAt(name, cwd));
    }
  }
  return [...files.values()];
}
