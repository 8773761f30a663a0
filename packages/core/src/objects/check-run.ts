import type { Fault, Key } from '@decant/result/internal';
import { assertArgument } from '../engine/arguments.js';
import { callUser, isPromiseLike } from '../engine/callbacks.js';
import { faultAtPath, isAtIssueLimit, isPending, mergeFaults } from '../engine/faults.js';
import type { OpenFault } from '../engine/faults.js';
import type { Check, Checks, FieldNode } from '../engine/node.js';
import { raise, type Step } from '../engine/run.js';
import { reportMarkerOf, type Report } from '../messages/report.js';
import type { Entries, Finish } from './object-run.js';

/** Runs one check, and adds what it reports to `fault`. `wireKey` gives the input's key for a field. */
function runCheck(
  check: Check,
  value: unknown,
  input: unknown,
  fault: Fault | undefined,
  wireKey: (name: Key) => Key,
): Fault | undefined {
  const markOf = reportMarkerOf(check.callback, value);
  const report: Report = (message, options) => {
    const [first, ...rest] = options?.path ?? [];
    assertArgument(message, 'string', 'The message of report()');
    if (isAtIssueLimit(fault)) return;
    const path = first === undefined ? [] : [wireKey(first), ...rest];
    fault = mergeFaults(fault, faultAtPath(input, path, markOf(message, options)));
  };
  const answer = check.callback(value as never, report as never);
  if (isPromiseLike(answer))
    throw new TypeError('A check cannot wait; use refineAsync and decodeAsync');
  return fault;
}

function picked(value: Entries, names: readonly string[] | undefined): Entries {
  if (!names) return value;
  return Object.fromEntries(
    names.filter((name) => Object.hasOwn(value, name)).map((name) => [name, value[name]]),
  );
}

/** Runs the checks whose fields are valid, once an object's fields are decoded. */
function checksFinish(list: readonly Check[], fields: readonly FieldNode[]): Finish {
  const keys = new Map<Key, Key>(fields.map(({ name, key }) => [name, key]));
  const wireKey = (name: Key): Key => keys.get(name) ?? name;
  return (input, output, open, context) => {
    const marks = open?.marks ?? [];
    // The object is decoded again when its async fields have answered, and a check runs only once.
    if (marks.some((mark) => mark.fault && isPending(mark.fault))) return open;
    const isValid = (name: string): boolean => !marks.some(({ key }) => key === wireKey(name));
    let fault: Fault | undefined = open;
    for (const each of list) {
      if (isAtIssueLimit(fault) || !(each.names ? each.names.every(isValid) : !open)) continue;
      fault = callUser(
        context,
        (before) => runCheck(each, picked(output, each.names), input, before, wireKey),
        fault,
      );
    }
    return fault as OpenFault | undefined;
  };
}

/** Makes what a node holds of its checks. */
export function checksOf(list: readonly Check[]): Checks {
  const step: Step = (value, context, input) => {
    let fault: Fault | undefined;
    for (const each of list) {
      if (isAtIssueLimit(fault)) break;
      const given = picked(value as Entries, each.names);
      fault = callUser(
        context,
        (before) => runCheck(each, given, input, before, (name) => name),
        fault,
      );
    }
    return fault ? raise(context, fault) : value;
  };
  return { list, step, finishOf: (fields) => checksFinish(list, fields) };
}
