// The workspace's scripts that the benchmark calls.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { rootDirectory } from './paths.js';

/** Runs a script of the workspace, and returns what it prints. */
function runScript(name: string, ...args: string[]): string {
  return execFileSync(process.execPath, [join(rootDirectory, 'scripts', name), ...args], {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
}

/** Builds the library as it was at a commit, and returns the URL of its `@decant/all`. */
export function buildCommit(commit: string): string {
  return pathToFileURL(join(runScript('release.js', commit).trim(), 'all/index.js')).href;
}

/** Rewrites the figures in the README files and the manual from `results.json`. */
export function rewriteFigures(): void {
  runScript('run.js', 'docs', 'figures');
}
