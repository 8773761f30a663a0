import { fork } from 'node:child_process';
import { join } from 'node:path';
import { appDirectory } from './paths.js';

type Functions<Api> = Record<keyof Api, (argument: never) => unknown>;

/** A process that stays, and runs the functions that its script gave to `serve`, one at a time. */
export interface Remote<Api extends Functions<Api>> {
  call<Name extends keyof Api & string>(
    name: Name,
    argument: Parameters<Api[Name]>[0],
  ): Promise<Awaited<ReturnType<Api[Name]>>>;
  stop(): void;
}

/** Runs a built script, such as `'io/json-worker.js'`, in a fresh process. It must call `serve`. */
export function start<Api extends Functions<Api>>(
  script: string,
  nodeFlags: readonly string[],
  node: string = process.execPath,
): Remote<Api> {
  const child = fork(join(appDirectory, 'dist', script), {
    execArgv: [...nodeFlags],
    execPath: node,
  });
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

/** Starts a process for one call of its function `measure`. */
export async function ask<Answer>(
  script: string,
  request: object,
  nodeFlags: readonly string[],
): Promise<Answer> {
  const remote = start<{ measure: (request: object) => Answer }>(script, nodeFlags);
  try {
    return await remote.call('measure', request);
  } finally {
    remote.stop();
  }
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
