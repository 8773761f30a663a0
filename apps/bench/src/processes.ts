import { fork, spawnSync } from 'node:child_process';
import { fileURLToPath } from 'node:url';

/** Runs a script in a fresh process, which calls `answer`, and returns what that gave. */
export function ask<Answer>(script: URL, request: object, nodeFlags: readonly string[]): Answer {
  const args = [...nodeFlags, fileURLToPath(script), JSON.stringify(request)];
  const { status, signal, stdout, error } = spawnSync(process.execPath, args, {
    encoding: 'utf8',
    stdio: ['ignore', 'pipe', 'inherit'],
  });
  if (error) throw error;
  if (status !== 0) {
    throw new Error(`The process for ${JSON.stringify(request)} ended with ${status ?? signal}.`);
  }
  return JSON.parse(stdout) as Answer;
}

/** The other end of `ask`. */
export async function answer<Request>(respond: (request: Request) => unknown): Promise<void> {
  console.log(JSON.stringify(await respond(JSON.parse(process.argv[2] ?? '') as Request)));
}

type Functions<Api> = Record<keyof Api, (argument: never) => unknown>;

/** A process that stays, and runs the functions that its script gave to `serve`, one at a time. */
export interface Remote<Api extends Functions<Api>> {
  call<Name extends keyof Api & string>(
    name: Name,
    argument: Parameters<Api[Name]>[0],
  ): Promise<Awaited<ReturnType<Api[Name]>>>;
  stop(): void;
}

/** Runs a script in a fresh process, which calls `serve`. */
export function start<Api extends Functions<Api>>(
  script: string,
  nodeFlags: readonly string[],
): Remote<Api> {
  const child = fork(script, { execArgv: [...nodeFlags] });
  return {
    call: (name, argument) =>
      new Promise((resolve, reject) => {
        const fail = (cause: Error | number | null): void =>
          reject(
            new Error(
              `The process for ${name}(${JSON.stringify(argument)}) ended with ${String(cause ?? child.signalCode)}.`,
            ),
          );
        child.once('exit', fail);
        child.once('message', ([result]: [never]) => {
          child.off('exit', fail);
          resolve(result);
        });
        child.send([name, argument], (error) => error && fail(error));
      }),
    stop: () => void child.kill(),
  };
}

/** The other end of `start`. An exception ends the process, with its stack on the terminal. */
export function serve(functions: Record<string, (argument: never) => unknown>): void {
  process.on('message', ([name, argument]: [string, never]) => {
    void Promise.resolve(functions[name]?.(argument)).then((result) => process.send?.([result]));
  });
}

/** Says what is being measured, on a terminal's current line. Empty text clears it. */
export function progress(text: string): void {
  if (process.stderr.isTTY) process.stderr.write(`\r\u001B[K${text}`);
}

/** Collects garbage, in a process started with `--expose-gc`, and gives the bytes still in use. */
export function liveBytes(): number {
  if (!globalThis.gc) throw new Error('Measuring memory needs node --expose-gc.');
  globalThis.gc();
  const { heapUsed, external } = process.memoryUsage();
  return heapUsed + external;
}
