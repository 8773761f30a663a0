import type { Fault } from '@decant/result/internal';
import { assertArgument } from '../engine/arguments.js';
import { callUser, isPromiseLike } from '../engine/callbacks.js';
import type { Check, Checks } from '../engine/check-types.js';
import { faultAtPath, isAtIssueLimit, isPending, mergeFaults } from '../engine/faults.js';
import type { OpenFault } from '../engine/faults.js';
import type { FieldNode, ObjectNode } from '../engine/node.js';
import { raise, takeFault, type Context } from '../engine/run.js';
import { reportMarkerOf, type Report } from '../messages/report.js';
import { inputPathOf, type Subject } from '../walks/paths.js';
import type { Entries, Finish } from './object-run.js';

/** A check's `report`, and the fault that holds what was found before it and what it has reported. */
interface Reporter {
  readonly report: Report;
  fault: Fault | undefined;
}

function createReporter(
  check: Check,
  subject: Subject,
  given: unknown,
  fault: Fault | undefined,
): Reporter {
  const markOf = reportMarkerOf(check.callback, given);
  const report: Report = (message, options) => {
    assertArgument(message, 'string', 'The message of report()');
    if (isAtIssueLimit(reporter.fault)) return;
    const path = inputPathOf(subject, options?.path ?? [], 'name');
    const reported = faultAtPath(subject.input, path, markOf(message, options));
    reporter.fault = mergeFaults(reporter.fault, reported);
  };
  const reporter: Reporter = { report, fault };
  return reporter;
}

/** The value that a check gets: the fields that it has named, or else the whole value. */
function valueFor({ names }: Check, value: unknown): unknown {
  if (!names) return value;
  const present = names.filter((name) => Object.hasOwn(value as Entries, name));
  return Object.fromEntries(present.map((name) => [name, (value as Entries)[name]]));
}

function assertDone(answer: unknown): void {
  if (isPromiseLike(answer)) {
    throw new TypeError('A check cannot wait; use checkAsync or refineAsync, and decodeAsync');
  }
}

/** Runs checks in order, and ends as a run does. `fault` has the issues that were found before. */
function runChecks(
  checks: readonly Check[],
  subject: Subject,
  fault: Fault | undefined,
  context: Context,
): unknown {
  for (const [index, check] of checks.entries()) {
    if (isAtIssueLimit(fault)) break;
    const given = valueFor(check, subject.value);
    const reporter = createReporter(check, subject, given, fault);
    const callback = check.callback as (
      value: unknown,
      report: Report,
      options?: object,
    ) => unknown;
    if (check.waiting) {
      return check.waiting.wait(
        context,
        (options) => callback(given, reporter.report, options),
        (later) => runChecks(checks.slice(index + 1), subject, reporter.fault, later),
      );
    }
    callUser(context, (value) => assertDone(callback(value, reporter.report)), given);
    fault = reporter.fault;
  }
  return fault ? raise(context, fault) : subject.value;
}

/** Runs the checks whose fields are valid, once an object's fields are decoded. */
function checksFinish(
  list: readonly Check[],
  fields: readonly FieldNode[],
  node: ObjectNode | undefined,
): Finish {
  const keys = new Map(fields.map(({ name, key }) => [name, key]));
  const source = node && { node };
  return (input, value, open, context) => {
    const marks = open?.marks ?? [];
    // The object is decoded again when its async fields have answered, and a check must run only once.
    if (marks.some((mark) => mark.fault && isPending(mark.fault))) return open;
    const isValid = (name: string): boolean => !marks.some(({ key }) => key === keys.get(name));
    const ready = open ? list.filter(({ names }) => names?.every(isValid)) : list;
    runChecks(ready, { value, input, source }, open, context);
    return takeFault(context) as OpenFault | undefined;
  };
}

/** Makes the `~checks` of a node. */
export function checksOf(list: readonly Check[]): Checks {
  return {
    list,
    step: (value, context, input, source) =>
      runChecks(list, { value, input, source }, undefined, context),
    finishOf: (fields, node) => checksFinish(list, fields, node),
  };
}
