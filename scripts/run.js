// The root's npm scripts. Each installs and builds what it needs, given only Node and npm.
import { existsSync, readdirSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { install, prepare, run, runQuietly } from './tools.js';
import { fail, root } from './workspace.js';

const [task = '', ...args] = process.argv.slice(2);
const onlyPackages = '--filter=./packages/*';

/** @param {string[]} turboFlags */
function build(...turboFlags) {
  install();
  prepare(['turbo', 'run', 'build', ...turboFlags]);
}

/** @param {string} name */
function runApp(name) {
  const app = join(root, 'apps', name);
  if (!existsSync(join(app, 'package.json'))) fail(`There is no app in apps/${name}.`);
  build(`--filter=./apps/${name}`);
  return run(
    [process.execPath, join(app, 'dist/main.js'), ...args],
    process.env['INIT_CWD'] ?? process.cwd(),
  );
}

/**
 * Packs the built packages into a folder, and returns the tarballs' paths.
 *
 * @param {string} folder
 */
function pack(folder) {
  const destination = join(root, folder);
  rmSync(destination, { recursive: true, force: true });
  prepare(['pnpm', onlyPackages, 'pack', '--pack-destination', destination]);
  return readdirSync(destination).map((name) => join(destination, name));
}

/**
 * Runs every command of every step, so that one failure does not hide the next.
 *
 * @param {Record<string, string[][]>} steps
 */
function runSteps(steps) {
  let status = 0;
  for (const [name, commands] of Object.entries(steps)) {
    const passed = commands.map(runQuietly).every((result) => result.passed);
    console.log(`${passed ? 'ok    ' : 'FAILED'} ${name}`);
    if (!passed) status = 1;
  }
  return status;
}

/** @type {Record<string, () => number>} */
const tasks = {
  start: () => runApp('demo'),
  bench: () => runApp('bench'),
  build() {
    build(...args);
    return 0;
  },
  test() {
    build();
    return run(['vitest', 'run', ...args]);
  },
  check() {
    build(onlyPackages);
    const tarballs = pack('temp/tarballs');
    return runSteps({
      lint: [['oxlint', '--deny-warnings']],
      format: [['prettier', '--check', '.']],
      types: ['tsconfig.json', '.config/tsconfig.node.json'].map((file) => ['tsc', '-p', file]),
      'API reports': [['node', 'scripts/check/reports.js']],
      TSDoc: [['node', 'scripts/check/docs.js']],
      publint: tarballs.map((tarball) => ['publint', 'run', tarball, '--strict']),
      attw: tarballs.map((tarball) => ['attw', tarball, '--profile', 'esm-only']),
    });
  },
  fix() {
    install();
    // Formatting comes first, since it can change the declarations that the reports quote.
    prepare(['prettier', '--write', '.']);
    prepare(['turbo', 'run', 'build', onlyPackages]);
    return run(['node', 'scripts/check/reports.js', '--write']);
  },
  tarballs() {
    build(onlyPackages);
    console.log(pack('tarballs').join('\n'));
    return 0;
  },
};

const chosen = tasks[task] ?? fail(`Usage: node scripts/run.js ${Object.keys(tasks).join('|')}`);
process.exitCode = chosen();
