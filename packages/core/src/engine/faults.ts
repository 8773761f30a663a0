import { faultAt, INVALID, MAX_ISSUES, quotingMark } from '@decant/result/internal';
import type { Fault, Key, Mark, OwnMark } from '@decant/result/internal';
import { takeFault, type Context } from './run.js';

/** A container's fault while its children are being decoded. */
export interface OpenFault extends Fault {
  marks: Mark[];
  count: number;
}

/** Adds a mark to a container's fault. It creates the fault if `open` is `undefined`. */
export function addMark(open: OpenFault | undefined, input: unknown, mark: Mark): OpenFault {
  const count = mark.fault?.count ?? 1;
  // Most faults have one mark, and V8 would allocate 17 elements for a first `push`.
  if (!open) return { input, marks: [mark], count };
  open.marks.push(mark);
  open.count += count;
  return open;
}

/** Moves the fault of the child at `key` from the context to its container's. */
export function addChild(
  open: OpenFault | undefined,
  input: unknown,
  key: Key,
  context: Context,
): OpenFault {
  return addMark(open, input, { key, fault: takeFault(context) });
}

/** True if a container has found as many issues as are reported, and must stop. */
export function isAtIssueLimit(fault: Fault | undefined): boolean {
  return !!fault && fault.count >= MAX_ISSUES;
}

/** Tells whether a fault ends the decode: no other branch is tried, and no message replaces it. */
export function isFatal(fault: Fault | undefined): boolean {
  return fault?.count === Infinity;
}

/** True if a fault is only a placeholder for an async step that is still running. */
export function isPending(fault: Fault): boolean {
  return fault.count === 0;
}

/** The fault of an input that is circular or nested too deeply. */
export function tooDeep(input: unknown, message: string = 'Nested too deeply'): Fault {
  return { input, marks: [{ problem: { code: 'too_deep', message } }], count: Infinity };
}

/** The fault for an exception from a getter, a proxy or a `transform`, or for a stack overflow. */
export function thrownFault(input: unknown, thrown: unknown): Fault {
  const { name, message } = Object(thrown) as Partial<Error>;
  const text = String(message ?? (Object(thrown) === thrown ? INVALID : thrown));
  // Recognise a stack overflow by its name and its message together: the message alone could be
  // text from the input. Use no regular expression, because V8 aborts if it compiles one on a full
  // stack.
  const said = name + text;
  const isOverflow =
    said.startsWith('RangeErrorMaximum call stack') || said === 'InternalErrortoo much recursion';
  return isOverflow ? tooDeep(input) : faultAt(input, quotingMark(text, input, true));
}

/** Makes the fault of `input` with one mark, at the end of `path`. */
export function faultAtPath(input: unknown, [key, ...path]: readonly Key[], mark: OwnMark): Fault {
  if (key === undefined) return faultAt(input, mark);
  const fault = faultAtPath((input as Record<Key, unknown> | undefined)?.[key], path, mark);
  return addMark(undefined, input, { key, fault });
}

/** Replaces what a fault says about the value itself. */
export function describeFault(fault: Fault, own: OwnMark): Fault {
  if (isFatal(fault)) return fault;
  let described: OpenFault | undefined;
  for (const mark of fault.marks) {
    if (mark.fault) described = addMark(described, fault.input, mark);
  }
  return addMark(described, fault.input, { ...own, isWorded: true });
}

/** Joins two faults of one input, so that each child and each issue occurs once. */
export function mergeFaults(first: Fault | undefined, second: Fault): Fault {
  if (!first) return second;
  const marks = [...first.marks];
  for (const mark of second.marks) {
    const at = marks.findIndex((other) => isSamePlace(other, mark));
    if (at < 0) marks.push(mark);
    else if (mark.fault)
      marks[at] = { key: mark.key, fault: mergeFaults(marks[at]?.fault, mark.fault) };
  }
  // A fatal fault does not always have a fatal child, so the sum may be finite.
  const count = marks.reduce((sum, mark) => sum + (mark.fault?.count ?? 1), 0);
  return { ...first, marks, count: isFatal(first) || isFatal(second) ? Infinity : count };
}

function isSamePlace(first: Mark, second: Mark): boolean {
  return first.key === second.key && first.problem?.message === second.problem?.message;
}
