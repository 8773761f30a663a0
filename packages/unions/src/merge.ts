import { isDate, isPlainObject } from '@decant/core';
import { addChild, addMark, fail, isAtIssueLimit, raise, unsafeKey } from '@decant/core/internal';
import type { Context, OpenFault } from '@decant/core/internal';
import { customMark } from '@decant/result/internal';

type Entries = Record<string, unknown>;

/** Fails at the place where two outputs differ. */
function conflict(context: Context, value: unknown): undefined {
  return fail(
    context,
    value,
    customMark('The members of an intersection give different outputs here'),
  );
}

/** An object that is nothing but its keys. An instance would lose its class in a merge. */
function isLiteral(value: unknown): value is Entries {
  if (!isPlainObject(value)) return false;
  const prototype = Object.getPrototypeOf(value) as object | null;
  return !prototype || !Object.getPrototypeOf(prototype);
}

function mergeObjects(first: Entries, second: Entries, context: Context): unknown {
  const output: Entries = {};
  let open: OpenFault | undefined;
  for (const key of new Set([...Object.keys(first), ...Object.keys(second)])) {
    const [inFirst, inSecond] = [Object.hasOwn(first, key), Object.hasOwn(second, key)];
    const value = inFirst ? first[key] : second[key];
    if (key === '__proto__') open = addMark(open, first, unsafeKey(key, value));
    else output[key] = inFirst && inSecond ? merge(value, second[key], context) : value;
    if (context.fault) open = addChild(open, first, key, context);
    if (isAtIssueLimit(open)) break;
  }
  return open ? raise(context, open) : output;
}

function mergeItems(
  first: readonly unknown[],
  second: readonly unknown[],
  context: Context,
): unknown[] | undefined {
  if (first.length !== second.length) return conflict(context, first);
  const output: unknown[] = [];
  let open: OpenFault | undefined;
  for (let index = 0; index < first.length && !isAtIssueLimit(open); index++) {
    output.push(merge(first[index], second[index], context));
    if (context.fault) open = addChild(open, first, index, context);
  }
  return open ? raise(context, open) : output;
}

/** Makes one output of two for the same input, or fails where they contradict each other. */
export function merge(first: unknown, second: unknown, context: Context): unknown {
  if (first === second || Object.is(first, second)) return first;
  if (isLiteral(first) && isLiteral(second)) return mergeObjects(first, second, context);
  if (Array.isArray(first) && Array.isArray(second)) return mergeItems(first, second, context);
  if (first instanceof Set && second instanceof Set) {
    const items = mergeItems([...first], [...second], context);
    return items && new Set(items);
  }
  if (first instanceof Map && second instanceof Map) {
    const entries = mergeItems([...first], [...second], context);
    return entries && new Map(entries as [unknown, unknown][]);
  }
  const isSameDate = isDate(first) && isDate(second) && first.getTime() === second.getTime();
  const isSameUrl =
    typeof URL === 'function' &&
    first instanceof URL &&
    second instanceof URL &&
    first.href === second.href;
  return isSameDate || isSameUrl ? first : conflict(context, first);
}
