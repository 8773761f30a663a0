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

function rejects({ task }: Workload, run: Run, input: unknown): boolean {
  if (task === 'result') return run(input) === undefined;
  try {
    run(input);
    return false;
  } catch {
    return true;
  }
}

/** Throws unless `run` does the workload's job. Tells whether it returns its input. */
export function check(workload: Workload, run: Run): { returnsInput: boolean } {
  const { inputs, bad } = workload.cases;
  const before = JSON.stringify(inputs);
  let returnsInput = false;
  checkOutputs(workload, (index) => {
    const output = run(inputs[index]);
    returnsInput ||= typeof output === 'object' && output === inputs[index];
    return output;
  });
  if (JSON.stringify(inputs) !== before) throw new Error(`${workload.id}: the input was changed.`);
  const accepted = bad.findIndex((input) => !rejects(workload, run, input));
  if (accepted >= 0) throw new Error(`${workload.id}: bad input ${accepted} was accepted.`);
  return { returnsInput };
}

/** Throws unless `guard` tells the workload's good inputs from its bad ones. */
export function checkGuard({ id, task, cases }: Workload, guard: Run): { returnsInput: boolean } {
  const isRight =
    cases.inputs.every((input) => guard(input) === (task !== 'message' && task !== 'reject')) &&
    cases.bad.every((input) => guard(input) === false);
  if (!isRight) throw new Error(`${id}: a verdict is wrong.`);
  return { returnsInput: false };
}
