import { spawnSync, type SpawnSyncReturns } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { appDirectory } from '../paths.js';

/** A file of an installed package. */
export function packageFile(name: string, path: string): string {
  return join(appDirectory, 'node_modules', name, path);
}

/** The script of a package's command. */
export function scriptOf(name: string, command: string): string {
  const manifest = readFileSync(packageFile(name, 'package.json'), 'utf8');
  const { bin } = JSON.parse(manifest) as { bin: Record<string, string> };
  return packageFile(name, bin[command] as string);
}

/** Runs Node, and measures the time from the start of the process to its end. */
export function timeProcess(
  args: readonly string[],
  cwd: string,
): SpawnSyncReturns<string> & { nanoseconds: number } {
  // Variables such as NODE_OPTIONS and NODE_EXTRA_CA_CERTS change how long Node takes to start.
  const env = Object.fromEntries(
    Object.entries(process.env).filter(([name]) => !name.startsWith('NODE_')),
  );
  const start = process.hrtime.bigint();
  const result = spawnSync(process.execPath, args, {
    cwd,
    env,
    encoding: 'utf8',
    maxBuffer: 2 ** 28,
  });
  return { ...result, nanoseconds: Number(process.hrtime.bigint() - start) };
}
