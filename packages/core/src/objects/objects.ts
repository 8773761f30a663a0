import { quote } from '@decant/format/internal';
import { isPlainObject } from '@decant/result/internal';
import type { Codec, Decoder } from '../engine/decoder-type.js';
import { createDecoder } from '../engine/decoder.js';
import type { FieldNode, NodeOf } from '../engine/node.js';
import { fail } from '../engine/run.js';
import { isDecoder, runOf } from '../engine/steps.js';
import { extraKeysOf, type ExtraKeys } from './extra-keys.js';
import { NOT_OBJECT } from './keys.js';
import { objectRun } from './object-run.js';
import type { Field, FieldOptions, ObjectDecoder, ObjectKind, Shape } from './object-types.js';

type Policy = Pick<NodeOf<'object'>, 'extraKeys' | 'presence'>;

/** Throws for the one key that cannot be given to an object by assignment. */
export function checkKey(key: string): string {
  if (key === '__proto__') throw new Error('No field can be __proto__');
  return key;
}

/** The keys of an object of decoders or fields. */
export function namesOf(shape: object): string[] {
  if (Object(shape) !== shape || Array.isArray(shape) || Object.hasOwn(shape, '~run')) {
    throw new TypeError('Expected an object of decoders');
  }
  // In a literal, `__proto__: …` sets the prototype, and the entry would be lost without a word.
  const parent = Object.getPrototypeOf(shape) as Partial<Field> | null;
  if (isDecoder(parent?.decoder ?? parent)) checkKey('__proto__');
  return Object.keys(shape).map(checkKey);
}

/** `onExtraKeys` is passed in so that a bundle with only `object` does without that code. */
function build<S extends Shape, Kind extends ObjectKind>(
  shape: S,
  policy: Policy,
  onExtraKeys?: (fields: readonly FieldNode[], keep: boolean) => ExtraKeys,
): ObjectDecoder<S, Kind> {
  const keys = new Set<string>();
  const nodes = namesOf(shape).map((name): FieldNode => {
    const entry = shape[name] as Partial<Field> | undefined;
    const decoder = (isDecoder(entry) ? entry : (entry?.decoder ?? entry)) as Decoder<unknown>;
    const key = entry?.renameFrom ?? name;
    if (!isDecoder(decoder)) runOf(decoder, `Field ${quote(name)}`);
    checkKey(key);
    if (keys.size === keys.add(key).size) throw new Error(`Two fields read key ${quote(key)}`);
    return { name, key, decoder, presence: entry?.optional ? 'optional' : policy.presence };
  });
  const decoder = createDecoder(
    { kind: 'object', fields: nodes, extraKeys: policy.extraKeys, presence: policy.presence },
    objectRun(nodes, onExtraKeys?.(nodes, policy.extraKeys === 'keep')),
  );
  return Object.assign(decoder, { shape }) as unknown as ObjectDecoder<S, Kind>;
}

/** Makes an object decoder of any policy. */
export function createObject<S extends Shape, Kind extends ObjectKind>(
  shape: S,
  policy: Policy,
): ObjectDecoder<S, Kind> {
  return build(shape, policy, policy.extraKeys === 'drop' ? undefined : extraKeysOf);
}

/**
 * Accepts objects with these fields, and drops any other key. A key is optional if its decoder
 * accepts `undefined`, and a field whose value is `undefined` is left out of the output.
 *
 * @example
 * object({ id: number, name: optional(string) }).verify({ id: 1, age: 33 }); // { id: 1 }
 */
export function object<S extends Shape>(shape: S): ObjectDecoder<S, 'object'> {
  return build(shape, { extraKeys: 'drop', presence: 'implicit' });
}

/** Is `object`, but refuses any other key. */
export function exact<S extends Shape>(shape: S): ObjectDecoder<S, 'exact'> {
  return createObject(shape, { extraKeys: 'reject', presence: 'implicit' });
}

/**
 * Is `object`, but keeps any other key, unchecked. It refuses `__proto__`, and a key that would take
 * the place of a renamed field.
 */
export function inexact<S extends Shape>(shape: S): ObjectDecoder<S, 'inexact'> {
  return createObject(shape, { extraKeys: 'keep', presence: 'implicit' });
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
  return createObject(shape, { extraKeys, presence: 'required' });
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
  decoder: Decoder<T, Input, TwoWay>,
  options?: Options,
): Field<T, Input, TwoWay, Option<Options, 'optional'>, Option<Options, 'renameFrom'>> {
  runOf(decoder, 'The first argument of field()');
  return { decoder, optional: options?.optional, renameFrom: options?.renameFrom } as never;
}

/** Accepts any object that `isPlainObject` does, and returns it as it is, unchecked. */
export const pojo: Codec<
  Record<string, unknown>,
  Record<string, unknown>
> = /* @__PURE__ */ createDecoder({ kind: 'pojo' }, (input, context) =>
  isPlainObject(input) ? input : fail(context, input, NOT_OBJECT),
);
