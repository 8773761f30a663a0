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
import type { Holder } from './digits.js';
import { takesBigint } from './places.js';

/** Names a value that would not come back from JSON as it is, whatever it contains. */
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

/** A number that `JSON.parse` can read, and `JSON.stringify` cannot write. */
function isUnwritten(value: unknown): boolean {
  return typeof value === 'bigint' || Object.is(value, -0);
}

/** The run that refuses what JSON would damage, and returns whether it met what `isUnwritten`. */
function losslessRun(codec: Decoder<unknown>): Run<boolean> {
  const path: Key[] = [];
  let hasUnwritten = false;

  function inspect(value: unknown, context: Context): boolean {
    const isRead = typeof value === 'bigint' && path.reduce(decodersAt, [codec]).some(takesBigint);
    const loss = isRead ? undefined : lossIn(value);
    if (loss) fail(context, value, typeMark('JSON', `JSON cannot hold ${loss}`));
    hasUnwritten ||= isUnwritten(value);
    return !loss && typeof value === 'object' && value !== null;
  }

  // `inspect` has returned before a step is taken, which leaves the stack to the levels of the value.
  const children: Run = (input, context) => {
    let open: OpenFault | undefined;
    // No iterator: V8 can throw a `TypeError` from one when the stack is full.
    const keys = Array.isArray(input) ? undefined : Object.keys(input as object);
    const { length } = keys ?? (input as unknown[]);
    for (let index = 0; index < length && !isAtIssueLimit(open); index++) {
      const key = keys?.[index] ?? index;
      const value = (input as Holder)[key];
      path.push(key);
      if (inspect(value, context)) step(value, context);
      path.pop();
      if (context.fault) open = addChild(open, input, key, context);
    }
    return open && raise(context, open);
  };
  const step = recursiveRun(() => children, children);
  // The codec has had its say on depth, so only a cycle or a full stack stops this.
  const firstStep = recursiveRun(() => children, children, Infinity);

  return (wire, context) => {
    if (inspect(wire, context)) firstStep(wire, context);
    return hasUnwritten;
  };
}

/** Writes what `isUnwritten` as a marked string first, and then takes the quotes off. */
function withUnwritten(wire: unknown, space: string | number | undefined): string {
  const write = (mark: string): string =>
    JSON.stringify(
      wire,
      (_, value: unknown) =>
        isUnwritten(value) ? mark + (value === 0 ? '-0' : String(value)) : value,
      space,
    );
  const plain = write('');
  let mark = 'number';
  while (plain.includes(mark)) mark += Math.random().toString(36).slice(2);
  return write(mark).replace(new RegExp(`"${mark}(-?\\d+)"`, 'g'), '$1');
}

/**
 * The run that writes the wire form of a codec as JSON, or refuses what would not come back. Writing
 * is part of it, so that a full stack is a `too_deep` issue there too.
 */
export function writingRun(codec: Decoder<unknown>, space: string | number | undefined): Run {
  return (wire, context) => {
    const hasUnwritten = losslessRun(codec)(wire, context);
    if (context.fault) return undefined;
    return hasUnwritten ? withUnwritten(wire, space) : JSON.stringify(wire, null, space);
  };
}
