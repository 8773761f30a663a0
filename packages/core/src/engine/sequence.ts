import type { Run, Step } from './run.js';

/** Runs `step` on the output of `run`. */
export function thenRun<T>(run: Run<T>, step: Step<T>): Run {
  return (input, context) => {
    const value = run(input, context);
    return context.fault ? undefined : step(value as T, context, input);
  };
}

/** Runs `next` on the output of `run`. */
export function pipeRun(run: Run, next: Run): Run {
  return (input, context) => {
    const value = run(input, context);
    return context.fault ? undefined : next(value, context);
  };
}
