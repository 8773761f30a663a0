import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync } from 'node:fs';
import { readFileSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The checkout. */
export const root: string = fileURLToPath(new URL('../../../..', import.meta.url));

/** The path of a file among the runtimes and compilers that `npm run test:platforms` installs. */
export function tool(path: string): string {
  return join(root, 'apps/conformance/tools/node_modules', path);
}

/** The `tsc` of each version of TypeScript that the declarations must compile with. */
export const compilers: Readonly<Record<string, string>> = {
  '5.4': tool('typescript-5.4/bin/tsc'),
  '5.9': tool('typescript/bin/tsc'),
  '6': join(root, 'node_modules/typescript/bin/tsc'),
  '7': tool('typescript-7/bin/tsc'),
};

/** The source of a program in `programs`. */
export function program(name: string): string {
  return readFileSync(new URL(`programs/${name}`, import.meta.url), 'utf8');
}

/** The folders in `packages`, but for the command, which exports nothing. */
export const libraries: string[] = readdirSync(join(root, 'packages')).filter(
  (name) => name !== 'cli',
);

/** Dependencies on the tarballs of the named packages. Without names, on all tarballs. */
export function tarballs(...names: string[]): Record<string, string> {
  const folder = join(root, 'temp/tarballs');
  const entries = readdirSync(folder).flatMap((file) => {
    const name = /^decant-(.+?)-\d/.exec(file)?.[1] ?? file;
    const isWanted = names.length === 0 || names.includes(name);
    return isWanted ? [[`@decant/${name}`, `file:${join(folder, file)}`] as const] : [];
  });
  return Object.fromEntries(entries);
}

/** The environment, without the variables in which npm describes the checkout to its scripts. */
const env = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) => !/^(npm_(package|lifecycle|config_local_prefix)|NODE_PATH$|INIT_CWD$)/.test(name),
    ),
  ),
  NO_COLOR: '1',
  DO_NOT_TRACK: '1',
  DENO_NO_UPDATE_CHECK: '1',
};

/** A user's project, in a folder outside the checkout. */
export class Project {
  readonly path: string;

  constructor(path: string = realpathSync(mkdtempSync(join(tmpdir(), 'decant-')))) {
    this.path = path;
  }

  /** Writes files. A value that is not a string is written as JSON. */
  write(files: Record<string, unknown>): void {
    for (const [name, content] of Object.entries(files)) {
      const file = join(this.path, name);
      mkdirSync(dirname(file), { recursive: true });
      writeFileSync(file, typeof content === 'string' ? content : JSON.stringify(content));
    }
  }

  read(name: string): string {
    return readFileSync(join(this.path, name), 'utf8');
  }

  /** Gives a command's standard output, or rejects with all that it printed. */
  run(command: string, ...args: string[]): Promise<string> {
    return new Promise((resolve, reject) => {
      execFile(command, args, { cwd: this.path, env }, (error, stdout) => {
        if (error) reject(new Error(`${error.message}\n${stdout}`));
        else resolve(stdout.trim());
      }).stdin?.end();
    });
  }

  /** Runs the `test` handler of a worker in workerd. It may import one module of this project. */
  runWorker(worker: string, module: string): Promise<string> {
    this.write({
      'worker.js': worker,
      // The worker listens on no socket, and its network has no address in it.
      'config.capnp': `
      using Workerd = import "/workerd/workerd.capnp";
      const config :Workerd.Config = (services = [
        (name = "internet", network = (allow = [])),
        (name = "main", worker = (
          compatibilityDate = "2026-04-01",
          bindings = [(name = "self", service = "main")],
          modules = [
            (name = "worker.js", esModule = embed "worker.js"),
            (name = "${module}", esModule = embed "${module}"),
          ],
        )),
      ]);`,
    });
    return this.run(tool('.bin/workerd'), 'test', 'config.capnp');
  }

  async install(installer: 'npm' | 'pnpm', dependencies: Record<string, string>): Promise<void> {
    this.write({ 'package.json': { private: true, type: 'module', dependencies } });
    if (installer === 'npm') {
      await this.run('npm', 'install', '--prefer-offline', '--no-audit', '--no-fund');
    } else {
      // Unlike npm, pnpm would look in the registry for a tarball's siblings.
      this.write({ 'pnpm-workspace.yaml': { overrides: tarballs(), updateNotifier: false } });
      await this.run('pnpm', 'install', '--prefer-offline', '--no-frozen-lockfile');
    }
  }

  /** Adds packages of `apps/conformance/tools` to an installed project. */
  linkTools(...names: string[]): void {
    for (const name of names) {
      const link = join(this.path, 'node_modules', name);
      mkdirSync(dirname(link), { recursive: true });
      symlinkSync(realpathSync(tool(name)), link, 'junction');
    }
  }

  /** Checks the sources and every declaration that they load, and builds them into `out`. */
  async compile(version: string, files: string[], options?: object): Promise<string> {
    const compilerOptions = {
      target: 'ES2022',
      module: 'NodeNext',
      lib: ['ES2022', 'DOM'],
      types: [],
      strict: true,
      declaration: true,
      skipDefaultLibCheck: true,
      rootDir: '.',
      outDir: 'out',
      ...options,
    };
    this.write({ 'tsconfig.json': { compilerOptions, files } });
    return this.run(process.execPath, compilers[version] ?? version, '--project', '.');
  }

  /** Makes this a repository of one commit: the checkout as it is now, committed or not. */
  async copyCheckout(): Promise<void> {
    const listing = ['ls-files', '-z', '--cached', '--others', '--exclude-standard'];
    for (const file of (await new Project(root).run('git', ...listing)).split('\0')) {
      if (file && existsSync(join(root, file))) cpSync(join(root, file), join(this.path, file));
    }
    const settings = ['user.name=test', 'user.email=test@example.com', 'commit.gpgSign=false'];
    await this.run('git', 'init', '--initial-branch=main');
    await this.run('git', 'add', '.');
    await this.run('git', ...settings.flatMap((each) => ['-c', each]), 'commit', '--message=Copy');
  }

  remove(): void {
    rmSync(this.path, { recursive: true, force: true });
  }
}
