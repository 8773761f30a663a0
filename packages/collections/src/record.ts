import { isPlainObject, type Decoder } from '@decant/core';
import {
  addChild,
  addMark,
  asDecoder,
  createDecoder,
  fail,
  isAtIssueLimit,
  NOT_OBJECT,
  raise,
  takeFault,
  unsafeKey,
  withStep,
} from '@decant/core/internal';
import type { ContainerRun, DecoderOf, Run } from '@decant/core/internal';
import { quote } from '@decant/format/internal';
import { issueOf, placeMarks } from '@decant/result/internal';
import type { Fault, Mark, OwnMark, PlacedMark } from '@decant/result/internal';

/** The mark of a key that its decoder refused. Keys are never hidden, so the reason may quote it. */
function invalidKeyMark(key: string, placed: PlacedMark): OwnMark {
  const reason = issueOf(placed);
  const message = `Invalid key ${quote(key)}: ${reason.message}`;
  return {
    key,
    problem: { code: 'invalid_key', message, reason },
    branches: [placed],
    withBranches: ([branch = placed]) => invalidKeyMark(key, branch),
  };
}

function keyFaultMark(key: string, fault: Fault): Mark {
  const [placed] = placeMarks(fault, 1);
  // A fault without marks means that an async key decoder is still waiting.
  return placed ? invalidKeyMark(key, placed) : { key, fault };
}

function collidingKeyMark(key: string, name: string): OwnMark {
  const message = `Invalid key ${quote(key)}: Another key also becomes ${quote(name)}`;
  return { key, problem: { code: 'invalid_key', message } };
}

/** The run of a record. Without `keyRun`, keys stay as they are. */
function recordRun(keyRun: Run<string> | undefined, valueRun: Run): ContainerRun {
  return (input, context, from = 0, open) => {
    if (!isPlainObject(input)) return fail(context, input, NOT_OBJECT);
    const output: Record<string, unknown> = {};
    let index = -1;
    for (const key in input) {
      if (isAtIssueLimit(open)) break;
      if (!Object.prototype.hasOwnProperty.call(input, key)) continue;
      index++;
      if (index < from) continue;
      const name = keyRun ? (keyRun(key, context) as string) : key;
      if (context.fault) open = addMark(open, input, keyFaultMark(key, takeFault(context)));
      else if (name === '__proto__') open = addMark(open, input, unsafeKey(key, input[key]));
      else if (keyRun && Object.hasOwn(output, name)) {
        open = addMark(open, input, collidingKeyMark(key, name));
      } else {
        output[name] = valueRun(input[key], context);
        if (context.fault) open = addChild(open, input, key, context);
      }
    }
    return open ? raise(context, open) : output;
  };
}

/**
 * Accepts an object with any keys, all of whose values `value` accepts.
 *
 * @example
 * record(number).verify({ a: 1, b: 2 }); // { a: 1, b: 2 }
 */
export function record<T, Input = unknown, TwoWay extends boolean = boolean>(
  value: DecoderOf<T, Input, TwoWay>,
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
  key: DecoderOf<Key, KeyInput, KeyTwoWay>,
  value: DecoderOf<T, Input, TwoWay>,
): Decoder<Record<Key, T>, Record<KeyInput & string, Input>, KeyTwoWay | TwoWay>;
export function record(...args: DecoderOf<unknown>[]): Decoder<unknown> {
  const value = args.at(-1) as Decoder<unknown>;
  const hasKey = args.length > 1;
  const key = hasKey ? (args[0] as Decoder<string>) : undefined;
  return createDecoder(
    { kind: 'record', key, value },
    recordRun(
      hasKey ? asDecoder(key as Decoder<string>, 'The key of record()')['~run'] : undefined,
      asDecoder(value, 'The value of record()')['~run'],
    ),
    (mapChild) =>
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
  value: DecoderOf<T, Input, TwoWay>,
): Decoder<Map<string, T>, Record<string, Input>, TwoWay> {
  asDecoder(value, 'The value of mapping()');
  return withStep(record(value), 'convert', toMap, {
    to: 'Map',
  });
}
