import { quantile } from './statistics.js';

export type Run = (input: unknown) => unknown;

/** Long enough to hold several minor collections, short enough to fit between disturbances. */
const SAMPLE_MILLISECONDS = 10;

/**
 * Makes whole passes over the inputs, and gives the nanoseconds for one input. Only the latest output
 * is `kept`, which is enough to stop the engine from leaving it unmade.
 */
export function takeSample(run: Run, inputs: readonly unknown[], kept: unknown[]): number {
  const start = performance.now();
  let passes = 0;
  let elapsed: number;
  do {
    for (let index = 0; index < inputs.length; index++) kept[0] = run(inputs[index]);
    passes++;
    elapsed = performance.now() - start;
  } while (elapsed < SAMPLE_MILLISECONDS);
  return (elapsed * 1e6) / (passes * inputs.length);
}

/** Is `takeSample` for work that waits. One input is done before the next starts. */
export async function takeAsyncSample(
  run: Run,
  inputs: readonly unknown[],
  kept: unknown[],
): Promise<number> {
  const start = performance.now();
  let passes = 0;
  let elapsed: number;
  do {
    for (const input of inputs) kept[0] = await run(input);
    passes++;
    elapsed = performance.now() - start;
  } while (elapsed < SAMPLE_MILLISECONDS);
  return (elapsed * 1e6) / (passes * inputs.length);
}

/** The lower quartile: other processes only ever add time. */
export function undisturbed(samples: readonly number[]): number {
  return quantile(samples, 0.25);
}
