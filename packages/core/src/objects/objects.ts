import { quote } from '@decant/format/internal';
import { isPlainObject } from '@decant/result/internal';
import { asDecoder, assertArgument, isDecoder } from '../engine/arguments.js';
import type { Codec, Decoder, DecoderOf } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import type { FieldNode, NodeOf, ObjectNode } from '../engine/node.js';
import { fail } from '../engine/run.js';
import { expectRenames } from '../walks/paths.js';
import { finishOf } from './finish.js';
import { NOT_OBJECT } from './keys.js';
import { objectRun } from './object-run.js';
import type { Field, FieldOptions, ObjectDecoder, ObjectKind, Shape } from './object-types.js';

/** Throws for `__proto__`, because assigning that key would set the prototype of the output. */
export function checkKey(key: string): string {
  if (key === '__proto__') throw new Error('No field can be __proto__');
  return key;
}

/** The keys of an object of decoders or fields. */
export function shapeKeysOf(shape: object): string[] {
  // In an object literal, `__proto__: …` sets the prototype, so the field would be lost silently.
  const parent = Object.getPrototypeOf(Object(shape)) as Partial<Field> | null;
  if (isDecoder(parent?.decoder ?? parent)) checkKey('__proto__');
  if (Object(shape) !== shape || Array.isArray(shape) || isDecoder(shape)) {
    throw new TypeError('Expected an object of decoders');
  }
  return Object.keys(shape).map(checkKey);
}

/** The fields of a shape. `presence` is that of a field that is not marked as optional. */
export function fieldsOf(shape: Shape, presence: ObjectNode['presence']): FieldNode[] {
  const keys = new Set<string>();
  return shapeKeysOf(shape).map((name): FieldNode => {
    const entry = shape[name] as Partial<Field> | undefined;
    const decoder = (isDecoder(entry) ? entry : (entry?.decoder ?? entry)) as Decoder<unknown>;
    // Quoting the name takes too long to do it for every field.
    if (!isDecoder(decoder)) assertArgument(decoder, 'decoder', `Field ${quote(name)}`);
    const key = checkKey(entry?.renameFrom ?? name);
    if (keys.has(key)) throw new Error(`Two fields read key ${quote(key)}`);
    keys.add(key);
    return { name, key, decoder, presence: entry?.optional ? 'optional' : presence };
  });
}

function withShape<S extends Shape, Kind extends ObjectKind>(
  decoder: Decoder<unknown>,
  shape: S,
): ObjectDecoder<S, Kind> {
  return Object.assign(decoder, { shape }) as unknown as ObjectDecoder<S, Kind>;
}

function objectFromShape<S extends Shape, Kind extends ObjectKind>(
  shape: S,
  extraKeys: NodeOf<'object'>['extraKeys'],
  presence: ObjectNode['presence'],
): ObjectDecoder<S, Kind> {
  const node = { kind: 'object', fields: fieldsOf(shape, presence), extraKeys, presence } as const;
  // Not `createObject`, which would bring the code for a rest into the bundle.
  return withShape(createDecoder(node, objectRun(node.fields, finishOf(node))), shape);
}

/**
 * Accepts objects with these fields, and drops any other key. A key is optional if its decoder
 * accepts `undefined`, and a field whose value is `undefined` is left out of the output.
 *
 * @example
 * object({ id: number, name: optional(string) }).verify({ id: 1, age: 33 }); // { id: 1 }
 */
export function object<S extends Shape>(shape: S): ObjectDecoder<S, 'object'> {
  const fields = fieldsOf(shape, 'implicit');
  // Not `objectFromShape`, which would bring the code for extra keys into every bundle.
  const node = { kind: 'object', fields, extraKeys: 'drop', presence: 'implicit' } as const;
  return withShape(createDecoder(node, objectRun(fields)), shape);
}

/** Is `object`, but refuses any other key. */
export function exact<S extends Shape>(shape: S): ObjectDecoder<S, 'exact'> {
  return objectFromShape(shape, 'reject', 'implicit');
}

/**
 * Is `object`, but keeps any other key, unchecked. It refuses `__proto__`, and a key that would take
 * the place of a renamed field.
 */
export function inexact<S extends Shape>(shape: S): ObjectDecoder<S, 'inexact'> {
  return objectFromShape(shape, 'keep', 'implicit');
}

/** The options of `fields`. */
export interface FieldsOptions {
  /** Whether other keys are dropped, which is the default, or refused. */
  readonly allowExtraFields?: boolean | undefined;
}

/**
 * Accepts objects with these fields, and tells an absent key from an `undefined` value: every key
 * must be present unless its `field` is optional.
 *
 * @example
 * fields({ id: number, name: field(string, { optional: true }) }).verify({ id: 1 }); // { id: 1 }
 */
export function fields<S extends Shape>(
  shape: S,
  { allowExtraFields = true }: FieldsOptions = {},
): ObjectDecoder<S, 'fields'> {
  const extraKeys = allowExtraFields ? 'drop' : 'reject';
  return objectFromShape(shape, extraKeys, 'required');
}

type Option<Options, Name extends keyof FieldOptions> = (Name extends keyof Options
  ? Options[Name]
  : undefined) &
  FieldOptions[Name];

/**
 * Makes a field of any kind of object optional, or reads it from another key. An optional field may
 * be absent, but if it is present its decoder must accept the value, even `undefined`.
 *
 * @example
 * object({ userId: field(number, { renameFrom: 'user_id' }) }).verify({ user_id: 1 }); // { userId: 1 }
 */
export function field<
  T,
  Input,
  TwoWay extends boolean,
  const Options extends FieldOptions = Record<never, never>,
>(
  decoder: DecoderOf<T, Input, TwoWay>,
  options?: Options,
): Field<T, Input, TwoWay, Option<Options, 'optional'>, Option<Options, 'renameFrom'>> {
  asDecoder(decoder, 'The first argument of field()');
  if (options?.renameFrom !== undefined) expectRenames();
  return { decoder, optional: options?.optional, renameFrom: options?.renameFrom } as never;
}

/** Accepts any object that `isPlainObject` does, and returns it as it is, unchecked. */
export const pojo: Codec<
  Record<string, unknown>,
  Record<string, unknown>
> = /* @__PURE__ */ createDecoder({ kind: 'pojo' }, (input, context) =>
  isPlainObject(input) ? input : fail(context, input, NOT_OBJECT),
);
