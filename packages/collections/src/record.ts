import { isPlainObject, type Decoder } from '@decant/core';
import {
  addChild,
  addMark,
  createDecoder,
  fail,
  isFull,
  NOT_OBJECT,
  raise,
  rebuildable,
  runOf,
  takeFault,
  unsafeKey,
  withStep,
  type Faults,
  type Run,
} from '@decant/core/internal';
import { quote } from '@decant/format/internal';
import { findingsOf, issueOf } from '@decant/result/internal';
import type { Fault, Finding, OwnMark } from '@decant/result/internal';

function refusedKey(key: string, fault: Fault): OwnMark {
  const finding = findingsOf(fault, 1)[0] as Finding;
  const reason = issueOf(finding);
  const lead = `Invalid key ${quote(key)}: `;
  return {
    key,
    problem: { code: 'invalid_key', message: lead + reason.message, reason },
    discreet: finding.mark.discreet && lead + finding.mark.discreet,
  };
}

function collidingKey(key: string, name: string): OwnMark {
  const message = `Invalid key ${quote(key)}: Another key also becomes ${quote(name)}`;
  return { key, problem: { code: 'invalid_key', message } };
}

/** The run of a record. Without `keyRun`, keys stay as they are. */
function recordRun(keyRun: Run<string> | undefined, valueRun: Run): Run {
  return (input, context) => {
    if (!isPlainObject(input)) return fail(context, input, NOT_OBJECT);
    const output: Record<string, unknown> = {};
    let faults: Faults | undefined;
    for (const key in input) {
      if (!Object.prototype.hasOwnProperty.call(input, key)) continue;
      const name = keyRun ? (keyRun(key, context) as string) : key;
      if (context.fault) faults = addMark(faults, input, refusedKey(key, takeFault(context)));
      else if (name === '__proto__') faults = addMark(faults, input, unsafeKey(key, input[key]));
      else if (keyRun && Object.hasOwn(output, name)) {
        faults = addMark(faults, input, collidingKey(key, name));
      } else {
        output[name] = valueRun(input[key], context);
        if (context.fault) faults = addChild(faults, input, key, context);
      }
      if (faults && isFull(faults)) break;
    }
    return faults ? raise(context, faults) : output;
  };
}

/**
 * Accepts an object with any keys, all of whose values `value` accepts.
 *
 * @example
 * record(number).verify({ a: 1, b: 2 }); // { a: 1, b: 2 }
 */
export function record<T, Input = unknown, TwoWay extends boolean = boolean>(
  value: Decoder<T, Input, TwoWay>,
): Decoder<Record<string, T>, Record<string, Input>, TwoWay>;
/** Also decodes each key. Two keys that become the same are an issue, so that no value is lost. */
export function record<
  Key extends string,
  T,
  KeyInput = unknown,
  Input = unknown,
  KeyTwoWay extends boolean = boolean,
  TwoWay extends boolean = boolean,
>(
  key: Decoder<Key, KeyInput, KeyTwoWay>,
  value: Decoder<T, Input, TwoWay>,
): Decoder<Record<Key, T>, Record<KeyInput & string, Input>, KeyTwoWay | TwoWay>;
export function record(...args: Decoder<unknown>[]): Decoder<unknown> {
  const value = args.at(-1) as Decoder<unknown>;
  const hasKey = args.length > 1;
  const key = hasKey ? (args[0] as Decoder<string>) : undefined;
  const decoder = createDecoder(
    { kind: 'record', key, value },
    recordRun(
      hasKey ? runOf(key as Decoder<string>, 'The key of record()') : undefined,
      runOf(value, 'The value of record()'),
    ),
  );
  return rebuildable(decoder, (mapChild) =>
    key ? record(mapChild(key) as Decoder<string>, mapChild(value)) : record(mapChild(value)),
  );
}

function toMap<T>(entries: Record<string, T>): Map<string, T> {
  const map = new Map<string, T>();
  for (const key in entries) if (Object.hasOwn(entries, key)) map.set(key, entries[key] as T);
  return map;
}

/**
 * Accepts what `record` accepts, and returns it as a `Map`.
 *
 * @example
 * mapping(number).verify({ a: 1 }); // Map { 'a' => 1 }
 */
export function mapping<T, Input = unknown, TwoWay extends boolean = boolean>(
  value: Decoder<T, Input, TwoWay>,
): Decoder<Map<string, T>, Record<string, Input>, TwoWay> {
  runOf(value, 'The value of mapping()');
  return withStep(record(value), 'convert', toMap, {
    to: 'Map',
  });
}
