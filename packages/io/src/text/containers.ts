import { boolean, isPlainObject, type Decoder, type Scalar } from '@decant/core';
import {
  childrenOf,
  createDecoder,
  createObject,
  hasKey,
  rebuild,
  traitsOf,
  valueAt,
} from '@decant/core/internal';
import type { FieldNode, NodeOf, ObjectNode, Traits } from '@decant/core/internal';
import { isIndexed } from '../forms/tree.js';
import { prepared, type Dialect, type ReaderOf } from './dialect.js';
import { takes } from './expectation.js';
import { choose } from './scalars.js';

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

/** Tells whether a field takes only constants that are in the text as they are. */
function isTextConstant({ decoder, presence }: FieldNode): boolean {
  const { values } = traitsOf(decoder, 'input', 0);
  return (
    presence !== 'optional' &&
    !!values?.every((value) => typeof value === 'string' && !value.includes('\n'))
  );
}

/** Reads an object. `othersOf` gives what it sees of the input besides its fields. */
export function objectReader(
  node: ObjectNode,
  readerOf: ReaderOf,
  dialect: Dialect,
  othersOf: (input: Entries) => Entries = (input) => input,
): Decoder<unknown> {
  const fields = node.fields.map((field) => ({ ...field, decoder: readerOf(field.decoder) }));
  const slots = node.fields.map(
    ({ key, decoder, presence }) =>
      [key, dialect.slotOf(decoder, presence === 'optional')] as const,
  );
  const required = node.fields.filter(({ presence }) => presence === 'required');
  const fill = (given: unknown): unknown => {
    const input = keyed(given);
    if (!isPlainObject(input)) return input;
    const filled = patched(
      othersOf(input),
      slots.map(([key, slot]) => [key, slot(valueAt(input, key))]),
    );
    for (const { key, decoder } of required) {
      // A typed value may hold `undefined` for a key that must be there.
      const isUndefined = hasKey(input, key) && input[key] === undefined;
      if (isUndefined && !hasKey(filled, key) && takes(decoder, undefined)) filled[key] = undefined;
    }
    return filled;
  };
  // An `either` goes by these to find the branch that was meant.
  const traits: Traits = { types: ['object', 'array'], fields: node.fields.filter(isTextConstant) };
  const others = 'others' in node && { others: readerOf(node.others) };
  return prepared(createObject({ ...node, fields, ...others }), fill, {
    kind: 'custom',
    '~input': traits,
  });
}

/** Reads a record, in which an entry that is absent has no key. */
export function recordReader(
  decoder: Decoder<unknown>,
  node: NodeOf<'record'>,
  readerOf: ReaderOf,
  dialect: Dialect,
): Decoder<unknown> {
  const [single, group] = [dialect.slotOf(node.value, true), dialect.slotOf(node.value, false)];
  // A group of inputs is an entry even if they are all empty.
  const slot = (raw: unknown): unknown =>
    (isPlainObject(raw) || isIndexed(raw) ? group : single)(raw);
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
  const isSwitch = tags.every((tag) => typeof tag === 'boolean');
  const slot = dialect.slotOf(
    isSwitch ? boolean : createDecoder({ kind: 'literal', values: tags }, (tag) => tag),
    false,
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
  const children = childrenOf(decoder);
  if (children.length === 0) return decoder;
  const slots = children.map((child) => dialect.slotOf(child.decoder, false));
  const restSlot = children.at(-1)?.role === 'rest' ? slots.at(-1) : undefined;
  return prepared(rebuild(decoder, readerOf), (input) => {
    if (!Array.isArray(input)) return input;
    return input.map((raw: unknown, index) => {
      const slot = slots[index] ?? restSlot;
      return slot ? slot(raw) : raw;
    });
  });
}
