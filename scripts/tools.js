// Runs the workspace's tools without a global pnpm. Imports nothing that needs installing.
import { spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { constants } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { fail, readManifest, root } from './workspace.js';

/**
 * @param {string[]} command
 * @param {import('node:child_process').SpawnSyncOptions} options
 */
function spawn([program = '', ...args], options) {
  // On Windows the tools are batch files, which only a shell can start.
  const shell = process.platform === 'win32' && program !== process.execPath;
  const { status, signal, error, stdout, stderr } = spawnSync(
    program,
    shell ? args.map((arg) => `"${arg}"`) : args,
    { cwd: root, shell, maxBuffer: Infinity, ...options, encoding: 'utf8' },
  );
  if (error) fail(`Could not run ${program}: ${error.message}`);
  return { status: signal ? 128 + constants.signals[signal] : (status ?? 1), stdout, stderr };
}

/**
 * Runs a command on the user's terminal, and returns its exit code.
 *
 * @param {string[]} command
 */
export function run(command, cwd = root) {
  return spawn(command, { cwd, stdio: 'inherit' }).status;
}

/**
 * Runs a command, and shows its output only if it fails.
 *
 * @param {string[]} command
 */
export function runQuietly(command) {
  const { status, stdout, stderr } = spawn(command, { stdio: ['ignore', 'pipe', 'pipe'] });
  if (status !== 0) process.stderr.write(stdout + stderr);
  return { passed: status === 0, stdout };
}

/**
 * Runs a quiet command that the rest of the script depends on, and returns its output.
 *
 * @param {string[]} command
 */
export function prepare(command) {
  const { passed, stdout } = runQuietly(command);
  return passed ? stdout : process.exit(1);
}

/** The folder where npx keeps the pinned pnpm. Asking npx takes seconds, so the answer is cached. */
function pnpmFolder() {
  const pnpm = readManifest(root).packageManager ?? fail('package.json pins no packageManager.');
  const note = join(root, 'temp', `${pnpm}.path`);
  /** @param {string} folder */
  const hasPnpm = (folder) => existsSync(join(folder, 'pnpm'));
  const known = existsSync(note) && readFileSync(note, 'utf8');
  if (known && hasPnpm(known)) return known;

  // The log level overrides that of `npm run --silent`.
  const npx = ['npx', '--yes', '--prefer-offline', '--loglevel=warn', `--package=${pnpm}`];
  const path = prepare([...npx, '--', 'node', '--print', 'process.env.PATH']).trim();
  const folder = path.split(delimiter).find(hasPnpm) ?? fail(`npx did not provide ${pnpm}.`);
  mkdirSync(dirname(note), { recursive: true });
  writeFileSync(note, folder);
  return folder;
}

/**
 * Installs the workspace, and puts its tools and the pinned pnpm on the PATH, where turbo looks.
 *
 * @param {string[]} pnpmFlags
 */
export function install(...pnpmFlags) {
  const path = [join(root, 'node_modules/.bin'), pnpmFolder(), process.env['PATH']];
  process.env['PATH'] = path.join(delimiter);
  process.env['TURBO_TELEMETRY_DISABLED'] = '1';
  // Without a terminal, pnpm could not ask before it replaces a node_modules that npm made.
  prepare([
    'pnpm',
    'install',
    '--frozen-lockfile',
    '--prod=false',
    '--config.confirmModulesPurge=false',
    ...pnpmFlags,
  ]);
}
