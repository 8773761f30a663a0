import { isDate, isPlainObject, type Decoder } from '@decant/core';
import {
  addChild,
  decodersAt,
  fail,
  isAtIssueLimit,
  raise,
  recursiveRun,
  typeMark,
} from '@decant/core/internal';
import type { Context, OpenFault, Run } from '@decant/core/internal';
import type { Key } from '@decant/result/internal';
import { takesBigint } from '../source/bigints.js';

/** Describes a value that JSON would drop or change. It does not look at the value's children. */
function lossIn(value: unknown): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : 'NaN or Infinity';
  if (value === undefined) return 'undefined; use null, or a key that may be left out';
  if (typeof value !== 'object')
    return typeof value === 'bigint'
      ? 'a bigint, unless its decoder is bigint'
      : `a ${typeof value}`;
  if (isDate(value)) return 'a Date; use isoDate';
  if (typeof (value as { toJSON?: unknown }).toJSON !== 'function') {
    if (Array.isArray(value)) return undefined;
    // The `Object.prototype` of any realm has no prototype itself.
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (isPlainObject(value) && !(prototype && Object.getPrototypeOf(prototype))) return undefined;
  }
  return 'an instance of a class, or an object with toJSON';
}

/** True for a `bigint` or `-0`: `parseJson` can read them, but `JSON.stringify` cannot write them. */
function isSpecialNumber(value: unknown): boolean {
  return typeof value === 'bigint' || Object.is(value, -0);
}

/** Makes a run that fails on what JSON would drop or change. It returns true if it met a special number. */
function losslessRun(codec: Decoder<unknown>): Run<boolean> {
  const path: Key[] = [];
  let hasSpecialNumber = false;

  function inspect(value: unknown, context: Context): boolean {
    const isExpected =
      typeof value === 'bigint' && path.reduce(decodersAt, [codec]).some(takesBigint);
    const loss = isExpected ? undefined : lossIn(value);
    if (loss) fail(context, value, typeMark('JSON', `JSON cannot hold ${loss}`));
    hasSpecialNumber ||= isSpecialNumber(value);
    return !loss && typeof value === 'object' && value !== null;
  }

  // `inspect` returns before the recursion, so that each level of the value uses less stack.
  const children: Run = (input, context) => {
    let open: OpenFault | undefined;
    // No iterator: V8 can throw a `TypeError` from one when the stack is full.
    const keys = Array.isArray(input) ? undefined : Object.keys(input as object);
    const { length } = keys ?? (input as unknown[]);
    for (let index = 0; index < length && !isAtIssueLimit(open); index++) {
      const key = keys?.[index] ?? index;
      const value = (input as Record<Key, unknown>)[key];
      path.push(key);
      if (inspect(value, context)) descend(value, context);
      path.pop();
      if (context.fault) open = addChild(open, input, key, context);
    }
    return open && raise(context, open);
  };
  const descend = recursiveRun(() => children, children);
  // The codec has checked the depth already, so only a cycle or a full stack stops this run.
  const descendFromRoot = recursiveRun(() => children, children, Infinity);

  return (wire, context) => {
    if (inspect(wire, context)) descendFromRoot(wire, context);
    return hasSpecialNumber;
  };
}

/** Writes each special number as a string with a unique prefix, then removes the prefix and the quotes. */
function stringifySpecialNumbers(wire: unknown, space: string | number | undefined): string {
  const write = (prefix: string): string =>
    JSON.stringify(
      wire,
      (_, value: unknown) =>
        isSpecialNumber(value) ? prefix + (value === 0 ? '-0' : String(value)) : value,
      space,
    );
  const plain = write('');
  let prefix = 'number';
  while (plain.includes(prefix)) prefix += Math.random().toString(36).slice(2);
  return write(prefix).replace(new RegExp(`"${prefix}(-?\\d+)"`, 'g'), '$1');
}

/**
 * Makes a run that writes the wire form of a codec as JSON, or fails on what JSON would drop or change.
 * The writing is inside the run, so that a full stack while writing is a `too_deep` issue too.
 */
export function writingRun(codec: Decoder<unknown>, space: string | number | undefined): Run {
  return (wire, context) => {
    const hasSpecialNumber = losslessRun(codec)(wire, context);
    if (context.fault) return undefined;
    return hasSpecialNumber
      ? stringifySpecialNumbers(wire, space)
      : JSON.stringify(wire, null, space);
  };
}
