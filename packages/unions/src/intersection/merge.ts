import { isDate, isPlainObject } from '@decant/core';
import { addChild, addMark, fail, isAtIssueLimit, raise, unsafeKey } from '@decant/core/internal';
import type { Context, OpenFault } from '@decant/core/internal';
import { customMark } from '@decant/result/internal';
import { isPassedOn, shareDecoder, type Part } from './conflicts.js';

type Entries = Record<string, unknown>;

/** True for an object that is nothing but its keys. An instance would lose its class in a merge. */
function isLiteral(value: unknown): value is Entries {
  if (!isPlainObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype);
}

function isEqual(first: unknown, second: unknown): boolean {
  if (first === second || Object.is(first, second)) return true;
  if (isDate(first) && isDate(second)) return first.getTime() === second.getTime();
  // React Native has no `URL`.
  return (
    typeof URL === 'function' &&
    first instanceof URL &&
    second instanceof URL &&
    first.href === second.href
  );
}

function mergeObjects(parts: readonly Part[], context: Context): unknown {
  const byKey = new Map<string, Part[]>();
  for (const parent of parts) {
    for (const key of Object.keys(parent.value as Entries)) {
      const part = { parent, name: key, value: (parent.value as Entries)[key] };
      const earlier = byKey.get(key);
      if (earlier) earlier.push(part);
      else byKey.set(key, [part]);
    }
  }
  const first = parts[0]?.value;
  const output: Entries = {};
  let open: OpenFault | undefined;
  for (const [key, values] of byKey) {
    if (key === '__proto__') open = addMark(open, first, unsafeKey(key, values[0]?.value));
    else output[key] = merge(values, context);
    if (context.fault) open = addChild(open, first, key, context);
    if (isAtIssueLimit(open)) break;
  }
  return open ? raise(context, open) : output;
}

/** Merges arrays, sets or maps of one size, item by item. */
function mergeItems(parts: readonly Part[], context: Context): unknown[] | undefined {
  const lists = parts.map(({ value }) => [...(value as Iterable<unknown>)]);
  const [first = []] = lists;
  const output: unknown[] = [];
  let open: OpenFault | undefined;
  for (let index = 0; index < first.length && !isAtIssueLimit(open); index++) {
    const items = parts.map((parent, at) => ({ parent, name: index, value: lists[at]?.[index] }));
    output.push(merge(items, context));
    if (context.fault) open = addChild(open, first, index, context);
  }
  return open ? raise(context, open) : output;
}

/** Drops the values that were only passed on, and those that a shared decoder has made a second time. */
function resolveConflict(parts: readonly Part[], context: Context): unknown {
  const decoded = parts.filter((part) => !isPassedOn(part));
  const distinct = decoded.filter((part, at) =>
    decoded.slice(0, at).every((earlier) => !shareDecoder(earlier, part)),
  );
  if (distinct.length > 0 && distinct.length < parts.length) return merge(distinct, context);
  const mark = customMark('The members of an intersection give different outputs here');
  return fail(context, parts[0]?.value, mark);
}

/** Makes one value of the members' values at one place, or fails where they contradict each other. */
export function merge(parts: readonly Part[], context: Context): unknown {
  const first = parts[0]?.value;
  const all = (test: (value: unknown) => boolean): boolean =>
    parts.every(({ value }) => test(value));
  if (all((value) => isEqual(first, value))) return first;
  if (all(isLiteral)) return mergeObjects(parts, context);
  if (
    Array.isArray(first) &&
    all((value) => Array.isArray(value) && value.length === first.length)
  ) {
    return mergeItems(parts, context);
  }
  if (first instanceof Set && all((value) => value instanceof Set && value.size === first.size)) {
    const items = mergeItems(parts, context);
    return items && new Set(items);
  }
  if (first instanceof Map && all((value) => value instanceof Map && value.size === first.size)) {
    const entries = mergeItems(parts, context);
    return entries && new Map(entries as [unknown, unknown][]);
  }
  return resolveConflict(parts, context);
}
