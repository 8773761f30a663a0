import { encode } from '@decant/codec';
import { isDate, isPlainObject, type Codec } from '@decant/core';
import {
  addChild,
  createDecoder,
  fail,
  isFull,
  raise,
  recursiveRun,
  runOf,
  thenRun,
  typeMark,
} from '@decant/core/internal';
import type { OpenFault, Run } from '@decant/core/internal';
import type { Key } from '@decant/result/internal';

/** Names a value that would not come back from JSON as it is, whatever it contains. */
function lossIn(value: unknown): string | undefined {
  if (value === null || typeof value === 'string' || typeof value === 'boolean') return undefined;
  if (typeof value === 'number') return Number.isFinite(value) ? undefined : 'NaN or Infinity';
  if (value === undefined) return 'undefined; use null, or a key that may be left out';
  if (typeof value !== 'object') return `a ${typeof value}`;
  if (isDate(value)) return 'a Date; use isoDate';
  if (typeof (value as { toJSON?: unknown }).toJSON !== 'function') {
    if (Array.isArray(value)) return undefined;
    // The `Object.prototype` of any realm has no prototype itself.
    const prototype = Object.getPrototypeOf(value) as object | null;
    if (isPlainObject(value) && !(prototype && Object.getPrototypeOf(prototype))) return undefined;
  }
  return 'an instance of a class, or an object with toJSON';
}

/** The run that refuses what JSON would damage, and reports each negative zero. */
function losslessRun(onNegativeZero: () => void): Run {
  const children: Run = (input, context) => {
    let faults: OpenFault | undefined;
    // No iterator: V8 can throw a `TypeError` from one when the stack is full.
    const keys = Array.isArray(input) ? undefined : Object.keys(input as object);
    const { length } = keys ?? (input as unknown[]);
    for (let index = 0; index < length; index++) {
      const key = keys?.[index] ?? index;
      run((input as Record<Key, unknown>)[key], context);
      if (context.fault && isFull((faults = addChild(faults, input, key, context)))) break;
    }
    return faults ? raise(context, faults) : input;
  };
  // The codec has had its say on depth, so only a cycle or a full stack stops this.
  const container = recursiveRun(() => children, children, Infinity);
  const run: Run = (input, context) => {
    const loss = lossIn(input);
    if (loss) return fail(context, input, typeMark('JSON', `JSON cannot hold ${loss}`));
    if (Object.is(input, -0)) onNegativeZero();
    return typeof input === 'object' && input !== null ? container(input, context) : input;
  };
  return run;
}

/** `JSON.stringify` drops the sign of -0, though `JSON.parse` reads it. */
function withSignedZeros(wire: unknown, space: string | number | undefined): string {
  const plain = JSON.stringify(wire);
  let stand = '-0';
  while (plain.includes(stand)) stand += Math.random().toString(36).slice(2);
  const replacer = (_key: string, value: unknown): unknown =>
    Object.is(value, -0) ? stand : value;
  return JSON.stringify(wire, replacer, space).replaceAll(`"${stand}"`, '-0');
}

/**
 * Encodes a value and writes it as JSON, indented by `space` as in `JSON.stringify`. It throws a
 * `DecodingError` with the path if the value does not fit, or if its wire form holds what JSON would
 * drop or change: `undefined`, `NaN`, a `bigint`, a `Date`, a `Map`.
 *
 * @example
 * stringifyJson(object({ at: isoDate }), { at: new Date(0) }); // '{"at":"1970-01-01T00:00:00.000Z"}'
 */
export function stringifyJson<Output, Input>(
  codec: Codec<Output, Input>,
  value: NoInfer<Output>,
  space?: string | number,
): string {
  runOf(codec, 'The first argument of stringifyJson()');
  if (typeof space === 'string' && /[^ \t\n\r]/.test(space)) {
    throw new TypeError('The space of stringifyJson() must be a number or white space');
  }
  let hasNegativeZero = false;
  // Writing is part of the run, so that a full stack is a `too_deep` issue there too.
  const write = thenRun(
    losslessRun(() => (hasNegativeZero = true)),
    (wire) => (hasNegativeZero ? withSignedZeros(wire, space) : JSON.stringify(wire, null, space)),
  );
  return createDecoder<string, unknown, false>({ kind: 'custom' }, write).verify(
    encode(codec, value),
  );
}
