import { addMark, hasKey, type OpenFault } from '@decant/core/internal';
import { customMark, INVALID, MAX_ISSUES, quotingMark } from '@decant/result/internal';
import type { Fault, Key } from '@decant/result/internal';
import type { StandardSchemaV1 } from '@standard-schema/spec';

/**
 * The keys of a path. It stops at a segment that is not a property key, such as an item of a `Set`.
 */
function keysOf(path: StandardSchemaV1.Issue['path'] = []): PropertyKey[] {
  const keys: PropertyKey[] = [];
  for (const segment of path) {
    const key = typeof segment === 'object' ? segment?.key : segment;
    if (typeof key !== 'string' && typeof key !== 'number' && typeof key !== 'symbol') break;
    keys.push(key);
  }
  return keys;
}

/** A key as Decant's own decoders report it: a number in an array, and text in an object. */
function ownKey(container: unknown, key: PropertyKey): Key {
  const text = String(key);
  if (Array.isArray(container)) return /^(?:0|[1-9]\d{0,9})$/.test(text) ? Number(text) : text;
  return typeof key === 'number' && Object(container) !== container ? key : text;
}

/** The fault of the child at a key. It is created if that child has no issue yet. */
function childOf(parent: OpenFault, foreignKey: PropertyKey): OpenFault {
  const { input, marks } = parent;
  const key = ownKey(input, foreignKey);
  const known = marks.find((mark) => mark.key === key)?.fault;
  if (known) return known as OpenFault;
  const isPresent = Object(input) === input && hasKey(input as object, foreignKey as string);
  const value = isPresent ? (input as Record<PropertyKey, unknown>)[foreignKey] : undefined;
  const fault: OpenFault = { input: value, marks: [], count: 0 };
  marks.push({ key, fault });
  return fault;
}

/** Turns the flat list of issues of another library into a tree of faults. */
export function faultOfIssues(input: unknown, issues: readonly StandardSchemaV1.Issue[]): Fault {
  const root: OpenFault = { input, marks: [], count: 0 };
  for (const { path, message } of issues) {
    if (root.count === MAX_ISSUES) break;
    let owner = root;
    for (const key of keysOf(path)) {
      owner.count++;
      owner = childOf(owner, key);
    }
    // Many libraries put the value in the message, as in `Expected number but received "hunter2"`.
    const mark = quotingMark(message, owner.input);
    addMark(owner, owner.input, { ...mark, origin: 'fromStandardSchema' as const });
  }
  return root.count > 0 ? root : addMark(root, input, customMark(INVALID));
}
