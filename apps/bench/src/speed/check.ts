import { isDeepStrictEqual } from 'node:util';
import type { Run } from '../timing.js';
import type { Workload } from './workloads.js';

/** A plain copy without the keys that hold `undefined`, which some libraries add. */
function plain(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(plain);
  if (typeof value !== 'object' || value === null || value instanceof Date) return value;
  const entries = Object.entries(value).filter(([, item]) => item !== undefined);
  return Object.fromEntries(entries.map(([key, item]) => [key, plain(item)]));
}

/** Throws unless these are the right outputs for the workload's inputs. */
export function checkOutputs({ id, task, cases }: Workload, outputs: readonly unknown[]): void {
  cases.inputs.forEach((_, index) => {
    const output = outputs[index];
    const right =
      task === 'message'
        ? typeof output === 'string' && output !== ''
        : isDeepStrictEqual(plain(output), cases.outputs[index]);
    if (!right) throw new Error(`${id}: the output for input ${index} is wrong.`);
  });
}

/** Throws unless `run` does the workload's job. Tells whether it hands back its input. */
export function check(workload: Workload, run: Run): { returnsInput: boolean } {
  const { inputs, bad } = workload.cases;
  const before = JSON.stringify(inputs);
  const outputs = inputs.map((input) => run(input));
  checkOutputs(workload, outputs);
  if (JSON.stringify(inputs) !== before) throw new Error(`${workload.id}: the input was changed.`);
  bad.forEach((input, index) => {
    try {
      run(input);
    } catch {
      return;
    }
    throw new Error(`${workload.id}: bad input ${index} was accepted.`);
  });
  return { returnsInput: outputs.some((output, index) => output === inputs[index]) };
}
