import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import type { Decoder } from '@decant/all';
import { transformSync } from 'esbuild';
import { expect, onTestFinished } from 'vitest';

export const COMMAND: string = fileURLToPath(
  new URL('../../../../packages/cli/dist/main.js', import.meta.url),
);

/** A generated module, and what the command said about it. */
export interface Generated {
  readonly path: string;
  readonly text: string;
  readonly closingLine: string;
  readonly decoders: Readonly<Record<string, Decoder<unknown>>>;
}

/** A folder in which `@decant/all` can be imported. It is removed when the test ends. */
export class Project {
  readonly directory: string;

  constructor(files: Readonly<Record<string, unknown>> = {}) {
    const parent = fileURLToPath(new URL('../../temp', import.meta.url));
    mkdirSync(parent, { recursive: true });
    this.directory = mkdtempSync(join(parent, 'cli-'));
    onTestFinished(() => rmSync(this.directory, { recursive: true }));
    // The command follows the `paths` of the nearest tsconfig.json, and this app's lead to the sources.
    for (const [name, content] of Object.entries({ 'tsconfig.json': {}, ...files })) {
      const text = typeof content === 'string' ? content : JSON.stringify(content);
      writeFileSync(join(this.directory, name), text);
    }
  }

  /** Runs the built command as a process. */
  decant(args: readonly string[], input = ''): SpawnSyncReturns<string> {
    const env = { ...process.env, NO_COLOR: '1' };
    return spawnSync(process.execPath, [COMMAND, ...args], {
      cwd: this.directory,
      encoding: 'utf8',
      env,
      input,
    });
  }

  /** Runs `decant generate`, and loads the module that it writes. */
  async generate(...args: string[]): Promise<Generated> {
    const { status, stderr } = this.decant(['generate', ...args, '--out', 'out.ts']);
    expect(status, stderr).toBe(0);
    const path = join(this.directory, 'out.ts');
    const text = readFileSync(path, 'utf8');
    const compiled = join(this.directory, 'out.mjs');
    writeFileSync(compiled, transformSync(text, { loader: 'ts' }).code);
    const decoders = (await import(pathToFileURL(compiled).href)) as Generated['decoders'];
    return { path, text, closingLine: stderr.trim(), decoders };
  }
}
