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
function checkOutputs({ id, task, cases }: Workload, outputOf: (index: number) => unknown): void {
  cases.inputs.forEach((_, index) => {
    const output = outputOf(index);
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
  let returnsInput = false;
  // One output at a time. If a collection finds them all alive, V8 allocates their like in the old
  // generation from then on, which makes whichever library it happens to up to three times slower.
  checkOutputs(workload, (index) => {
    const output = run(inputs[index]);
    returnsInput ||= output === inputs[index];
    return output;
  });
  if (JSON.stringify(inputs) !== before) throw new Error(`${workload.id}: the input was changed.`);
  bad.forEach((input, index) => {
    try {
      run(input);
    } catch {
      return;
    }
    throw new Error(`${workload.id}: bad input ${index} was accepted.`);
  });
  return { returnsInput };
}

/** Throws unless `guard` tells the workload's good inputs from its bad ones. */
export function checkGuard({ id, task, cases }: Workload, guard: Run): { returnsInput: boolean } {
  const isRight =
    cases.inputs.every((input) => guard(input) === (task !== 'message')) &&
    cases.bad.every((input) => guard(input) === false);
  if (!isRight) throw new Error(`${id}: a verdict is wrong.`);
  return { returnsInput: false };
}
