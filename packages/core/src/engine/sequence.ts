import type { Decoder } from './decoder-type.js';
import type { Run, Step } from './run.js';

/** Runs `step` on the output of `inner`. */
export function stepRun<T>(inner: Decoder<T>, step: Step<T>): Run {
  const run = inner['~run'];
  return (input, context) => {
    const value = run(input, context);
    return context.fault ? undefined : step(value as T, context, input, inner);
  };
}

/** Runs `next` on the output of `run`. */
export function pipeRun(run: Run, next: Run): Run {
  return (input, context) => {
    const value = run(input, context);
    return context.fault ? undefined : next(value, context);
  };
}
