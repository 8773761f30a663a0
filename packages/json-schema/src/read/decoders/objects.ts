import { record } from '@decant/collections';
import { isPlainObject, unknown, type Decoder } from '@decant/core';
import {
  fail,
  mergeFaults,
  missingKey,
  createObject,
  raise,
  sizeMark,
  takeFault,
  unknownKey,
  valueAt,
} from '@decant/core/internal';
import type { Context, FieldNode, NodeOf, Run } from '@decant/core/internal';
import type { Key } from '@decant/result/internal';
import { hasAny, type JsonSchema } from '../../keywords.js';
import { isAnything, isNothing } from '../../schema.js';
import { asObject } from '../../subschemas.js';
import { isWithin } from '../../values.js';
import { eachChild, failAtKeys, withChanges } from './children.js';
import { isSame, rule, assertion } from './rules.js';
import type { BuildContext } from './build-context.js';

type Entries = Record<string, unknown>;

/** An object as JSON has it: without the keys whose value is `undefined`. */
function withoutAbsent(input: Entries): Entries {
  for (const key in input) {
    if (input[key] === undefined) return withChanges(input, new Map()) as Entries;
  }
  return input;
}

/** True if an object has a key, and its value is not `undefined`. */
export function isPresent(input: object, key: string): boolean {
  return valueAt(input, key) !== undefined;
}

/** The keys of an object as JSON has them: its own keys, except those whose value is `undefined`. */
export function presentKeys(input: Entries): string[] {
  return Object.keys(input).filter((key) => input[key] !== undefined);
}

/**
 * The input with the fields that `fromText` converted. If there are none, it is the input itself.
 */
function withFields(input: Entries, output: Entries, keys: readonly string[]): unknown {
  let changes: Map<Key, unknown> | undefined;
  for (const key of keys) {
    // This quick comparison is wrong only for an inherited key.
    if (output[key] === input[key]) continue;
    const value = valueAt(output, key);
    if (!isSame(value, valueAt(input, key))) (changes ??= new Map()).set(key, value);
  }
  return changes ? withChanges(input, changes) : input;
}

/** The keys of an object that are not among `keys`, or `undefined` if there are none. */
function undeclaredKeysOf(
  input: Entries,
  keys: readonly string[],
  declared: ReadonlySet<string>,
): string[] | undefined {
  let extra: string[] | undefined;
  // Keys mostly come in the declared order, and a comparison is quicker than a lookup.
  let next = 0;
  for (const key in input) {
    if (key === keys[next]) next++;
    else if (!declared.has(key) && Object.hasOwn(input, key)) (extra ??= []).push(key);
  }
  return extra;
}

/** Makes an object decoder keep its undeclared keys, or reject them if the schema is closed. */
function keepingKeys(
  object: Decoder<unknown>,
  keys: readonly string[],
  isClosed: boolean,
): Decoder<unknown> {
  const runFields = object['~run'];
  const declared = new Set(keys);
  const run: Run = (input, context) => {
    const isObject = isPlainObject(input);
    const given = isObject ? withoutAbsent(input) : (input as Entries);
    const output = runFields(given, context) as Entries;
    // `fromText` also accepts a list for an object whose keys are `0`, `1` and so on.
    if (!isObject) return context.fault ? undefined : withFields({ ...given }, output, keys);
    const extra = isClosed && undeclaredKeysOf(given, keys, declared);
    if (extra) {
      const { fault } = context;
      failAtKeys(given, extra, (key) => unknownKey(key, keys), context);
      context.fault = mergeFaults(fault, takeFault(context));
    }
    return context.fault ? undefined : withFields(input, output, keys);
  };
  return rule([object], run, (mapChild) => keepingKeys(mapChild(object), keys, isClosed));
}

/**
 * True if a key of `properties` or `required` is a field of the object decoder. `__proto__` is not: the
 * decoder would assign it.
 */
function isField(schema: JsonSchema, key: string): boolean {
  // A key that is only required is a field too, so that readers such as `parseCsv` know of it.
  const isOpen = isAnything(asObject(schema.additionalProperties));
  return key !== '__proto__' && (isOpen || Object.hasOwn(schema.properties ?? {}, key));
}

/** True if a schema allows no key but its fields. */
function isExact(schema: JsonSchema): boolean {
  const { properties = {}, patternProperties, additionalProperties } = schema;
  const isPlain = !patternProperties && !Object.hasOwn(properties, '__proto__');
  return isPlain && isNothing(asObject(additionalProperties));
}

/** Accepts objects that fit the `properties` of a schema. */
export function objectDecoder(schema: JsonSchema, build: BuildContext): Decoder<unknown> {
  const { properties = {} } = schema;
  const required = new Set(schema.required);
  const fields = [...new Set([...Object.keys(properties), ...required])]
    .filter((key) => isField(schema, key))
    .map((key): FieldNode => ({
      name: key,
      key,
      decoder: Object.hasOwn(properties, key)
        ? build.decoderOf(properties[key] as JsonSchema)
        : unknown,
      presence: required.has(key) ? 'required' : 'optional',
    }));
  const node: NodeOf<'object'> = {
    kind: 'object',
    fields,
    extraKeys: 'drop',
    presence: 'required',
  };
  const keys = fields.map(({ key }) => key);
  // The node does not reject extra keys, because an `intersection` would then allow those of its
  // other members.
  return keepingKeys(createObject(node), keys, isExact(schema));
}

/** Selects the keys of an object that pass a test. */
function keysWhere(test: (key: string) => boolean): (input: unknown) => string[] {
  return (input) => (isPlainObject(input) ? presentKeys(input).filter(test) : []);
}

/** Makes the test for the keys that `properties` and `patternProperties` apply to. */
export function declaredKeyTest(
  schema: JsonSchema,
  { parsed }: BuildContext,
): (key: string) => boolean {
  const { properties = {}, patternProperties = {} } = schema;
  const matchers = Object.keys(patternProperties).map((each) => parsed.patterns.matcherOf(each));
  return (key) => Object.hasOwn(properties, key) || matchers.some((matches) => matches(key));
}

/**
 * Applies `rest` to the keys that no other keyword covers. If `rest` is `false`, they are unknown
 * keys.
 */
export function leftOverKeys(
  select: (input: unknown, context: Context) => readonly string[],
  rest: JsonSchema,
  known: readonly string[],
  build: BuildContext,
): Decoder<unknown> {
  if (!isNothing(rest)) return eachChild(select, build.decoderOf(rest));
  return assertion((input, context) => {
    const keys = select(input, context);
    if (context.fault) return undefined;
    return failAtKeys(input, keys, (key) => unknownKey(key, known), context);
  });
}

function otherProperties(schema: JsonSchema, build: BuildContext): Decoder<unknown>[] {
  const { properties = {}, patternProperties = {} } = schema;
  const rules = Object.entries(patternProperties).map(([pattern, each]) =>
    eachChild(keysWhere(build.parsed.patterns.matcherOf(pattern)), build.decoderOf(each)),
  );
  const unsafe = valueAt(properties, '__proto__') as JsonSchema | undefined;
  const unsafeKeys = keysWhere((key) => key === '__proto__');
  if (unsafe) rules.push(eachChild(unsafeKeys, build.decoderOf(unsafe)));
  const rest = asObject(schema.additionalProperties);
  if (isAnything(rest) || isExact(schema)) return rules;
  const isDeclared = declaredKeyTest(schema, build);
  const additional = keysWhere((key) => !isDeclared(key));
  return [...rules, leftOverKeys(additional, rest, Object.keys(properties), build)];
}

/** Requires `keys` in every object. With `cause`, it does so only in objects that have that key. */
function requiring(keys: readonly string[], schema: JsonSchema, cause?: string): Decoder<unknown> {
  return assertion((input, context) => {
    if (!isPlainObject(input) || (cause !== undefined && !isPresent(input, cause))) return input;
    const missing = keys.filter((key) => !isPresent(input, key));
    if (missing.length === 0) return input;
    const known = [...Object.keys(schema.properties ?? {}), ...keys];
    return failAtKeys(input, missing, (key) => missingKey(key, known), context);
  });
}

function keyCount({ minProperties: min, maxProperties: max }: JsonSchema): Decoder<unknown> {
  const bounds = { min, max };
  return assertion((input, context) => {
    if (!isPlainObject(input)) return input;
    const count = presentKeys(input).length;
    if (isWithin(count, min, max)) return input;
    const { problem } = sizeMark(count, bounds);
    const message = problem.message.replace('item', 'key');
    return fail(context, input, { problem: { ...problem, message } });
  });
}

/**
 * Checks key names with the `record` decoder `keys`. It ignores the record's issue about
 * `__proto__`.
 */
function keyNames(keys: Decoder<unknown>): Decoder<unknown> {
  const runKeys = keys['~run'];
  const run: Run = (input, context) => {
    if (!isPlainObject(input)) return input;
    runKeys(withoutAbsent(input), context);
    const marks = context.fault ? takeFault(context).marks.filter((mark) => !mark.fault) : [];
    return marks.length > 0 ? raise(context, { input, marks, count: marks.length }) : input;
  };
  return assertion(run, (mapChild) => keyNames(mapChild(keys)));
}

/**
 * The decoders of the object keywords that `objectDecoder` does not check. They accept any other
 * type.
 */
export function objectRules(schema: JsonSchema, build: BuildContext): Decoder<unknown>[] {
  const { required = [], dependentRequired = {}, propertyNames } = schema;
  const rules = otherProperties(schema, build);
  const undeclared = required.filter((key) => !isField(schema, key));
  if (undeclared.length > 0) rules.push(requiring(undeclared, schema));
  for (const [cause, keys] of Object.entries(dependentRequired)) {
    rules.push(requiring(keys, schema, cause));
  }
  if (hasAny(schema, ['minProperties', 'maxProperties'])) rules.push(keyCount(schema));
  if (propertyNames) {
    rules.push(keyNames(record(build.decoderOf(propertyNames) as Decoder<string>, unknown)));
  }
  return rules;
}
