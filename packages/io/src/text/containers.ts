import { isPlainObject, type Decoder, type Field, type Scalar } from '@decant/core';
import { createDecoder, createObject, rebuild, valueAt, type NodeOf } from '@decant/core/internal';
import { isIndexed } from '../forms/form-tree.js';
import { prepared, type Dialect, type ReaderOf } from './dialect.js';
import { choose } from './scalars.js';
import { slotOf } from './slots.js';

type Entries = Record<string, unknown>;

/** A copy of an object in which each key has the value given, or is gone for `undefined`. */
function patched(input: Entries, changes: readonly (readonly [string, unknown])[]): Entries {
  const copy = { ...input };
  for (const [key, value] of changes) {
    if (value === undefined) delete copy[key];
    else if (key !== '__proto__') copy[key] = value;
  }
  return copy;
}

/** An object whose keys happen to be `0`, `1` and so on, which a form cannot tell from a list. */
function keyed(input: unknown): unknown {
  return isIndexed(input) ? Object.fromEntries(input.entries()) : input;
}

/** Reads an object. Without `seesOtherKeys`, keys that it does not declare are not even looked at. */
export function objectReader(
  node: NodeOf<'object'>,
  readerOf: ReaderOf,
  dialect: Dialect,
  seesOtherKeys = true,
): Decoder<unknown> {
  const shape: Record<string, Field> = Object.fromEntries(
    node.fields.map(({ name, key, decoder, presence }) => [
      name,
      { decoder: readerOf(decoder), renameFrom: key, optional: presence === 'optional' } as Field,
    ]),
  );
  const slots = node.fields.map(
    ({ key, decoder, presence }) =>
      [key, slotOf(decoder, dialect, presence === 'optional')] as const,
  );
  // An `either` goes by the node's constant fields, so it holds those that match the text as it is.
  const fields = node.fields.filter(
    ({ decoder, presence }) =>
      presence !== 'optional' && isTextConstant(decoder) && readerOf(decoder) === decoder,
  );
  return prepared(
    createObject(shape, node),
    (given) => {
      const input = keyed(given);
      if (!isPlainObject(input)) return input;
      const values = slots.map(([key, slot]) => [key, slot(valueAt(input, key))] as const);
      return patched(seesOtherKeys ? input : {}, values);
    },
    { ...node, fields },
  );
}

function isTextConstant({ node }: Decoder<unknown>): boolean {
  const values = node.kind === 'literal' ? node.values : [node.kind === 'tag' && node.wire];
  return values.every((value) => typeof value === 'string');
}

/** Reads a record, in which an entry that is absent has no key. */
export function recordReader(
  decoder: Decoder<unknown>,
  node: NodeOf<'record'>,
  readerOf: ReaderOf,
  dialect: Dialect,
): Decoder<unknown> {
  const slot = slotOf(node.value, dialect, true);
  return prepared(rebuild(decoder, readerOf), (given) => {
    const input = keyed(given);
    if (!isPlainObject(input)) return input;
    return patched(
      input,
      Object.entries(input).map(([key, raw]) => [key, slot(raw)]),
    );
  });
}

/** The constant that a variant's name stands for, where variants are the keys of an object. */
function constantNamed(name: Scalar): Scalar {
  if (name === 'true' || name === 'false') return name === 'true';
  return String(Number(name)) === name ? Number(name) : name;
}

/** Reads a tagged union, whose tag may be spelt in any way that a constant may. */
export function taggedReader(
  decoder: Decoder<unknown>,
  { key, variants, byText }: NodeOf<'taggedUnion'>,
  readerOf: ReaderOf,
  dialect: Dialect,
): Decoder<unknown> {
  const tags = [...variants.keys()].map((tag) => (byText ? constantNamed(tag) : tag));
  const slot = slotOf(
    createDecoder({ kind: 'literal', values: tags }, (tag) => tag),
    dialect,
  );
  return prepared(rebuild(decoder, readerOf), (input) => {
    if (!isPlainObject(input)) return input;
    const raw = slot(valueAt(input, key));
    const tag = variants.has(raw as Scalar) ? raw : choose(tags, raw);
    // A variant that is found by name may read its tag as a string.
    const isNamed = byText && tags.includes(tag as Scalar);
    return patched(input, [[key, isNamed ? String(tag) : tag]]);
  });
}

/** Reads an array or a tuple from a list of raw items. */
export function itemsReader(
  decoder: Decoder<unknown>,
  readerOf: ReaderOf,
  dialect: Dialect,
): Decoder<unknown> {
  const { node } = decoder;
  if (node.kind !== 'array' && node.kind !== 'tuple') return decoder;
  const slots = (node.kind === 'array' ? [node.item] : node.items).map((item) =>
    slotOf(item, dialect),
  );
  return prepared(rebuild(decoder, readerOf), (input) => {
    if (!Array.isArray(input)) return input;
    return input.map((raw: unknown, index) => {
      const slot = slots[node.kind === 'array' ? 0 : index];
      return slot ? slot(raw) : raw;
    });
  });
}

/**
 * Lets a reader of lists take a single value, which `listOf` makes a list of. A list that is its own
 * item would do so for ever, so a value is not made a list while it is an item of that list.
 */
export function orSingle(
  reader: Decoder<unknown>,
  listOf: (input: unknown) => unknown[] | undefined,
): Decoder<unknown> {
  const run = reader['~run'];
  let current: unknown;
  return createDecoder({ kind: 'custom' }, (input, context) => {
    const list = input !== current && listOf(input);
    if (!list) return run(input, context);
    const outer = current;
    current = input;
    try {
      return run(list, context);
    } finally {
      current = outer;
    }
  });
}
