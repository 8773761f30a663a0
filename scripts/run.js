// The root's npm scripts. Each installs and builds what it needs, given only Node and npm.
import { readdirSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import { install, prepare, run, runQuietly } from './tools.js';
import { fail, root } from './workspace.js';

const [task = '', ...args] = process.argv.slice(2);
const onlyPackages = '--filter=./packages/*';

/** @param {string[]} turboFlags */
function build(...turboFlags) {
  install();
  prepare(['turbo', 'run', 'build', ...turboFlags]);
}

/**
 * Builds a program, and runs it in the folder where the user typed the command.
 *
 * @param {string} folder
 */
function runProgram(folder) {
  build(`--filter=./${folder}`);
  return run(
    [process.execPath, join(root, folder, 'dist/main.js'), ...args],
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
 * Runs every command of every check, so that one failure does not hide the next.
 *
 * @param {Record<string, string[][]>} checks
 */
function runChecks(checks) {
  let status = 0;
  for (const [name, commands] of Object.entries(checks)) {
    const passed = commands.map(runQuietly).every((result) => result.passed);
    console.log(`${passed ? 'ok    ' : 'FAILED'} ${name}`);
    if (!passed) status = 1;
  }
  return status;
}

/** Builds the root package, `decant`, which is what a git URL installs. */
function buildSingle() {
  // The apps' dependencies are large, and nobody who installs the library needs them.
  install('--filter=.', onlyPackages);
  prepare(['turbo', 'run', 'build', onlyPackages]);
  return run([process.execPath, 'scripts/build/single.js']);
}

/** @type {Record<string, () => number>} */
const tasks = {
  start: () => runProgram('apps/demo'),
  decant: () => runProgram('packages/cli'),
  example: () => runProgram('apps/example'),
  bench: () => runProgram('apps/bench'),
  docs: () => runProgram('apps/docs'),
  build() {
    build(...args);
    return 0;
  },
  test() {
    build();
    return run(['vitest', 'run', ...args]);
  },
  slow() {
    build();
    return run(['vitest', 'run', '--config=.config/vitest.slow.ts', ...args]);
  },
  platforms() {
    build();
    pack('temp/tarballs');
    prepare([
      'pnpm',
      '--dir=apps/conformance/tools',
      'install',
      '--frozen-lockfile',
      '--prod=false',
    ]);
    return run(['vitest', 'run', '--config=.config/vitest.platforms.ts', ...args]);
  },
  check() {
    build(onlyPackages);
    const tarballs = pack('temp/tarballs');
    return runChecks({
      lint: [['oxlint', '--deny-warnings']],
      format: [['prettier', '--check', '.']],
      types: ['tsconfig.json', '.config/tsconfig.node.json', 'apps/docs/.vitepress'].map((file) => [
        'tsc',
        '-p',
        file,
      ]),
      'API reports': [['node', 'scripts/check/reports.js']],
      TSDoc: [['node', 'scripts/check/docs.js']],
      publint: tarballs.map((tarball) => ['publint', 'run', tarball, '--strict']),
      // The command exports nothing, so it has no types to check.
      attw: tarballs
        .filter((tarball) => !basename(tarball).startsWith('decant-cli-'))
        .map((tarball) => ['attw', tarball]),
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
  changeset() {
    // `changeset publish` packs whatever is in dist.
    if (args[0] === 'publish') build(onlyPackages);
    else install();
    return run(['changeset', ...args]);
  },
  single: buildSingle,
  // To install a git URL, npm runs `prepare`, and pnpm runs `prepack`. pnpm also runs `prepare` after
  // every install in the checkout, including that of `buildSingle`. So under pnpm it does nothing.
  prepare: () => (basename(process.env['npm_execpath'] ?? '').includes('pnpm') ? 0 : buildSingle()),
};

const chosen = tasks[task] ?? fail(`Usage: node scripts/run.js ${Object.keys(tasks).join('|')}`);
process.exitCode = chosen();
