import { partsOf } from '@decant/format/internal';
import { customMark, quotingMark } from '@decant/result/internal';
import type { Fault, Key, OwnMark } from '@decant/result/internal';
import { callUser, isPromiseLike } from '../engine/callbacks.js';
import type { RefineOptions } from '../engine/decoder-type.js';
import { assertArgument } from '../engine/arguments.js';
import {
  faultAtPath,
  isAtIssueLimit,
  isPending,
  mergeFaults,
  type OpenFault,
} from '../engine/faults.js';
import type { Check, Checks, FieldNode, Scalar } from '../engine/node.js';
import { raise, type Step } from '../engine/run.js';
import type { Entries, Finish } from './object-run.js';

/** Reports an issue of a check. With `path`, it is on that field. */
export type Report = (message: string, options?: RefineOptions) => void;

/** So much of a value in a message is no coincidence. */
const TELLING = 12;

/** Tells whether a message has a value in it. A short one must stand there as a word. */
function hasValue(message: string, value: unknown): boolean {
  if (!value || Object(value) === value) return false;
  const text = String(value as Scalar);
  if (text.length >= TELLING) return message.includes(text.slice(0, TELLING));
  const words = wordsOf(text);
  return message.includes(text) && (!words || ` ${wordsOf(message)} `.includes(` ${words} `));
}

function wordsOf(text: string): string {
  return text.replace(/[^\p{L}\p{N}]+/gu, ' ').trim();
}

/**
 * The mark of a report. Many are about passwords, and must be shown even if the password is "password".
 * So one may be hidden only if it has a value in it, and is not spelt out in the callback itself.
 */
function markOf(
  message: string,
  { callback }: Check,
  value: unknown,
  parts: readonly unknown[],
): OwnMark {
  const isQuoting =
    parts.some((part) => hasValue(message, part)) && !String(callback).includes(message);
  return isQuoting ? quotingMark(message, value) : customMark(message);
}

/** Runs one check, and adds what it reports to `fault`. `wireKey` gives the input's key for a field. */
function runCheck(
  check: Check,
  value: unknown,
  input: unknown,
  fault: Fault | undefined,
  wireKey: (name: Key) => Key,
): Fault | undefined {
  let parts: unknown[] | undefined;
  const report: Report = (message, options) => {
    const [first, ...rest] = options?.path ?? [];
    assertArgument(message, 'string', 'The message of report()');
    if (isAtIssueLimit(fault)) return;
    const path = first === undefined ? [] : [wireKey(first), ...rest];
    fault = mergeFaults(
      fault,
      faultAtPath(
        input,
        path,
        markOf(message, check, value, (parts ??= [...partsOf(value).keys()])),
      ),
    );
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
