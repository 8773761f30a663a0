import type { Report, Source } from './evaluate.js';

const TIME_LIMIT_SECONDS = 2;

export interface Runner {
  /** Starts a run, and ends the previous run if it is still going. */
  readonly run: (source: Source) => void;
  readonly close: () => void;
}

/** Gives each run its own worker, so that one run cannot affect the next. */
export function createRunner(onReport: (report: Report) => void): Runner {
  const start = (): Worker => new Worker(new URL('worker.ts', import.meta.url), { type: 'module' });
  // The next worker loads while the user types. It may fail before anyone listens.
  const prepare = (): { worker: Worker; failed: Promise<unknown> } => {
    const worker = start();
    return { worker, failed: new Promise((resolve) => worker.addEventListener('error', resolve)) };
  };
  let next = prepare();
  let stop = (): void => {};

  function run(source: Source): void {
    stop();
    const { worker, failed } = next;
    next = prepare();
    const { port1, port2 } = new MessageChannel();
    let timer: ReturnType<typeof setTimeout> | undefined;
    let isOver = false;

    stop = () => {
      isOver = true;
      clearTimeout(timer);
      port1.close();
      worker.terminate();
    };
    const finish = (report: Report): void => {
      if (isOver) return;
      stop();
      onReport(report);
    };
    const giveUp = (summary: string, text: string): void =>
      finish({ verdict: 'broken', summary, panels: [{ title: 'No result', text }] });

    port1.onmessage = ({ data }: MessageEvent<Report | 'started'>) => {
      if (data !== 'started') return finish(data);
      // The time limit does not include the time that the worker takes to load.
      timer = setTimeout(() => {
        giveUp(`Stopped after ${TIME_LIMIT_SECONDS} seconds`, 'Look for a loop that never ends.');
      }, TIME_LIMIT_SECONDS * 1000);
    };
    void failed.then(() => giveUp('The worker failed', 'Edit the code to try again.'));
    worker.postMessage(source, [port2]);
  }

  return {
    run,
    close() {
      stop();
      next.worker.terminate();
    },
  };
}
