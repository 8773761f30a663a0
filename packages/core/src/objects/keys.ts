import { quote } from '@decant/format/internal';
import { faultAt, type ChildMark, type OwnMark } from '@decant/result/internal';
import type { Decoder } from '../engine/decoder-type.js';
import { typeMark } from '../engine/marks.js';
import type { FieldNode, NodeOf, Reword } from '../engine/node.js';
import type { Context } from '../engine/run.js';

/** The mark of a value that is no object. */
export const NOT_OBJECT: OwnMark = /* @__PURE__ */ typeMark('object', 'Must be an object');

/**
 * True if an object has a key, from itself or from its class but not from `Object.prototype`. A proxy
 * with only a `get` trap has each key for which the trap gives a value.
 */
export function hasKey(input: object, key: string): boolean {
  if (key in Object.prototype) return Object.hasOwn(input, key);
  return key in input || Reflect.get(input, key) !== undefined;
}

/** The value at a key, unless only `Object.prototype` has it. */
export function valueAt(input: object, key: string): unknown {
  return hasKey(input, key) ? (input as Record<string, unknown>)[key] : undefined;
}

/** The mark of a key that is absent. `known` lists the keys that the object's decoder reads. */
export function missingKey(key: string, known: readonly string[]): OwnMark {
  return { key, known, problem: { code: 'missing_key', message: `Missing key: ${quote(key)}` } };
}

/** The function that words a missing key, if a `withMessages` or `localize` wraps the decoder. */
export function rewordOf({ node }: Decoder<unknown>): Reword | undefined {
  const { '~reword': reword, inner } = node as Partial<NodeOf<'messages'>>;
  return reword ?? (inner && rewordOf(inner));
}

/** The mark of a missing field, with the message that the field's decoder has for it. */
export function missingField(
  fields: readonly FieldNode[],
  { key, decoder }: FieldNode,
  context: Context,
): OwnMark {
  const mark = missingKey(
    key,
    fields.map((field) => field.key),
  );
  return rewordOf(decoder)?.(mark, context) ?? mark;
}

/** The mark of a key that is not among the `known` ones. */
export function unknownKey(key: string, known: readonly string[]): OwnMark {
  const message = `Unexpected extra keys: ${quote(key)}`;
  return { key, known, problem: { code: 'unknown_key', message } };
}

/** The mark of a key that would be kept as `__proto__`, which sets a prototype when assigned. */
export function unsafeKey(key: string, value: unknown): ChildMark {
  return { key, fault: faultAt(value, { problem: { code: 'unsafe_key', message: 'Unsafe key' } }) };
}
