import { takeFault, type Context, type Run } from '@decant/core/internal';
import { MAX_ISSUES, type Fault } from '@decant/result/internal';

/** The result of decoding one value: an output or a fault, or else an exception. */
export type Outcome =
  | { readonly value: unknown; readonly fault: Fault | undefined }
  | { readonly thrown: unknown; readonly isBug: boolean };

/** The fault of a run that is waiting. It is fatal, so that no later step or branch starts. */
export const WAITING: Fault = { input: undefined, marks: [], count: Infinity };

/** The fault that a container gets for a waiting child. It has no issues, so the siblings start too. */
export const PENDING: Fault = { input: undefined, marks: [], count: 0 };

/** Calls `run`, and returns its outcome, or `undefined` if it is waiting. */
export function capture(run: Run, input: unknown, context: Context): Outcome | undefined {
  try {
    const value = run(input, context);
    const fault = takeFault(context) as Fault | undefined;
    return fault === WAITING ? undefined : { value, fault };
  } catch (thrown) {
    context.fault = undefined;
    return { thrown, isBug: thrown === context.bug };
  }
}

/** Returns, fails or throws, as the run with this outcome did. */
export function replay(outcome: Outcome, context: Context): unknown {
  if ('thrown' in outcome) {
    if (outcome.isBug) context.bug = outcome.thrown;
    throw outcome.thrown;
  }
  context.fault = outcome.fault;
  return outcome.value;
}

/** How much an outcome counts towards a container's limit on issues. An exception reaches the limit. */
export function issueCountOf(outcome: Outcome | undefined): number {
  if (!outcome) return 0;
  return 'thrown' in outcome ? MAX_ISSUES : Math.min(outcome.fault?.count ?? 0, MAX_ISSUES);
}
