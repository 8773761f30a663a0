import { boolean, isPlainObject, type Decoder, type Scalar } from '@decant/core';
import {
  childrenOf,
  createDecoder,
  createObject,
  hasKey,
  rebuild,
  valueAt,
} from '@decant/core/internal';
import type { NodeOf, ObjectNode, Traits } from '@decant/core/internal';
import { decodedFieldsOf, isTextConstant, itemsOf, lists } from './leaves.js';
import { toConstant } from './scalars.js';
import { prepared, type Normalizer, type Walk } from './source.js';

type Entries = Record<string, unknown>;

/** A copy of an object with new values at some keys. The value `undefined` removes its key. */
function patched(input: Entries, changes: readonly (readonly [string, unknown])[]): Entries {
  const copy = { ...input };
  for (const [key, value] of changes) {
    if (value === undefined) delete copy[key];
    else if (key !== '__proto__') copy[key] = value;
  }
  return copy;
}

/**
 * Makes a normalizer that applies `change` to an object, and leaves other input for the decoder to
 * reject.
 */
function forObjects({ toObject }: Walk, change: (input: Entries) => Entries): Normalizer {
  return (raw) => {
    const input = toObject ? toObject(raw) : raw;
    return isPlainObject(input) ? change(input) : input;
  };
}

/**
 * Makes the reader of an object. `visible` returns the part of the input that it sees besides its
 * fields.
 */
export function objectReader(
  node: ObjectNode,
  walk: Walk,
  visible: (input: Entries) => Entries = (input) => input,
): Decoder<unknown> {
  const { readerOf, normalizerOf } = walk;
  const fields = node.fields.map((field) => ({ ...field, decoder: readerOf(field.decoder) }));
  const normalizers = decodedFieldsOf(node).map(
    ({ key, decoder, presence }) => [key, normalizerOf(decoder, presence === 'optional')] as const,
  );
  const required = node.fields.filter(({ presence }) => presence === 'required');
  const normalize = forObjects(walk, (input) => {
    const copy = patched(
      visible(input),
      normalizers.map(([key, normalizer]) => [key, normalizer(valueAt(input, key))]),
    );
    for (const { key, decoder } of required) {
      // A typed input may have `undefined` at a key that must be present.
      const isUndefined = hasKey(input, key) && input[key] === undefined;
      if (isUndefined && !hasKey(copy, key) && lists(decoder, undefined)) copy[key] = undefined;
    }
    return copy;
  });
  // `either` uses these fields to find the branch that was meant.
  const discriminators = node.fields.filter(
    ({ decoder, presence }) => presence !== 'optional' && isTextConstant(decoder),
  );
  const traits: Traits = { types: ['object', 'array'], fields: discriminators };
  const others = 'others' in node && { others: readerOf(node.others) };
  return prepared(createObject({ ...node, fields, ...others }), normalize, {
    kind: 'custom',
    '~input': traits,
  });
}

/** Makes the reader of a record. An entry without a value is left out. */
export function recordReader(
  decoder: Decoder<unknown>,
  { value }: NodeOf<'record'>,
  walk: Walk,
): Decoder<unknown> {
  const [optional, required] = [walk.normalizerOf(value, true), walk.normalizerOf(value, false)];
  // A group of inputs is an entry even if all its inputs are empty.
  const normalize: Normalizer = (raw) =>
    (isPlainObject(walk.toObject?.(raw)) ? required : optional)(raw);
  return prepared(
    rebuild(decoder, walk.readerOf),
    forObjects(walk, (input) =>
      patched(
        input,
        Object.entries(input).map(([key, raw]) => [key, normalize(raw)]),
      ),
    ),
  );
}

/** The constant that a variant's name stands for, if the variants are the keys of an object. */
function constantNamed(name: Scalar): Scalar {
  if (name === 'true' || name === 'false') return name === 'true';
  return String(Number(name)) === name ? Number(name) : name;
}

/** Makes the reader of a tagged union. Its tag is converted as any other constant is. */
export function taggedUnionReader(
  decoder: Decoder<unknown>,
  { key, variants, byText, otherwise }: NodeOf<'taggedUnion'>,
  { readerOf, normalizerOf, decimal }: Walk,
): Decoder<unknown> {
  const tags = [...variants.keys()].map((tag) => (byText ? constantNamed(tag) : tag));
  const isBoolean = tags.every((tag) => typeof tag === 'boolean');
  const normalize = normalizerOf(
    isBoolean ? boolean : createDecoder({ kind: 'literal', values: tags }, (tag) => tag),
    false,
  );
  return prepared(rebuild(decoder, readerOf), (input) => {
    if (!isPlainObject(input)) return input;
    const given = valueAt(input, key);
    // To a form, a typed `null` or `false` is an empty control, unless the union has a use for it.
    if (given === null || given === false) {
      if (otherwise ?? variants.has(byText ? String(given) : given)) return input;
    }
    const raw = normalize(given);
    const tag = variants.has(raw as Scalar) ? raw : toConstant(tags, raw, decimal);
    // A variant that is found by its name may decode the tag as a string.
    const isNamed = byText && tags.includes(tag as Scalar);
    return patched(input, [[key, isNamed ? String(tag) : tag]]);
  });
}

/** Makes the reader of an array or a tuple whose input is a list of raw items. */
export function itemsReader(
  decoder: Decoder<unknown>,
  { readerOf, normalizerOf }: Walk,
): Decoder<unknown> {
  const normalizers = childrenOf(decoder).map((child) => normalizerOf(child.decoder, false));
  if (normalizers.length === 0) return decoder;
  const rest = itemsOf(decoder.node).rest && normalizers.at(-1);
  return prepared(rebuild(decoder, readerOf), (input) => {
    if (!Array.isArray(input)) return input;
    return input.map((raw: unknown, index) => {
      const normalize = normalizers[index] ?? rest;
      return normalize ? normalize(raw) : raw;
    });
  });
}
