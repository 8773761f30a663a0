import { takeFault, type Context, type Run } from '@decant/core/internal';
import { MAX_ISSUES, type Fault } from '@decant/result/internal';

/** How decoding one value ended: as a run does, or with an exception. */
export type Outcome =
  | { readonly value: unknown; readonly fault: Fault | undefined }
  | { readonly thrown: unknown; readonly isBug: boolean };

/** The fault of a run that is waiting. It is fatal, so nothing that follows in turn is begun. */
export const WAITING: Fault = { input: undefined, marks: [], count: Infinity };

/** What a container gets for a child that is waiting. It counts for nothing, so the siblings are begun. */
export const PENDING: Fault = { input: undefined, marks: [], count: 0 };

/** Runs `run`, and gives how it ended unless it is waiting. */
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

/** Ends a run as an earlier one ended. */
export function replay(outcome: Outcome, context: Context): unknown {
  if ('thrown' in outcome) {
    if (outcome.isBug) context.bug = outcome.thrown;
    throw outcome.thrown;
  }
  context.fault = outcome.fault;
  return outcome.value;
}

/** How far an outcome takes a container to where it stops. An exception stops it at once. */
export function weightOf(outcome: Outcome | undefined): number {
  if (!outcome) return 0;
  return 'thrown' in outcome ? MAX_ISSUES : Math.min(outcome.fault?.count ?? 0, MAX_ISSUES);
}
