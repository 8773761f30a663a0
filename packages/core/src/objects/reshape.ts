import { quote } from '@decant/format/internal';
import { isDecoder } from '../engine/arguments.js';
import { withExtrasOf } from '../engine/copies.js';
import type { Decoder } from '../engine/decoder-type.js';
import type { ObjectNode } from '../engine/node.js';
import { rebuild } from '../walks/rebuild.js';
import { createObject } from './create-object.js';
import type { Shape } from './object-types.js';
import { fieldsOf } from './objects.js';

/** One entry of a shape. */
export type Entry = [name: string, entry: Shape[string]];

/** An operation on the fields of an object, or of each variant of a tagged union. */
export interface Operation {
  readonly name: string;
  /** The field names that the user has given. Each must exist, in a union in at least one variant. */
  readonly keys?: readonly string[] | undefined;
  /** Changes a shape. In a variant, `tag` is the name of the field that must stay as it is. */
  readonly change: (entries: Entry[], tag: string | undefined) => Entry[];
}

/** Throws if an operation has removed or changed a field that a check may read. */
function guardChecks(before: ObjectNode, after: ObjectNode, operation: string): void {
  const checks = before['~checks']?.list ?? [];
  for (const { name, decoder, presence } of before.fields) {
    if (!checks.some(({ names }) => names?.includes(name) ?? true)) continue;
    const now = after.fields.find((field) => field.name === name);
    if (now?.decoder === decoder && now.presence === presence) continue;
    throw new Error(
      `${operation}() would ${now ? 'change' : 'remove'} the field ${quote(name)}, which a check() may read. ` +
        'Add the check afterwards, or give it only the keys that it needs.',
    );
  }
}

function refuse(decoder: unknown, { name }: Operation): never {
  const isRefined = isDecoder(decoder) && decoder.node.kind === 'refine';
  const hint = isRefined ? '; use check() in place of refine()' : '';
  throw new TypeError(
    `${name}() takes a decoder made by object, exact, inexact or fields, or a taggedUnion of those${hint}`,
  );
}

/** Applies an operation, and adds the names of the fields that it has met to `met`. */
function apply(
  decoder: Decoder<unknown>,
  operation: Operation,
  met: Set<string>,
  tagKey?: string,
): Decoder<unknown> {
  const { node, shape: before } = decoder as Decoder<unknown> & { shape?: Shape };
  const applyTo = (child: Decoder<unknown>, key = tagKey): Decoder<unknown> =>
    apply(child, operation, met, key);
  // A title or an id describes the object as it was, so the result does not keep it.
  if (node.kind === 'meta') return applyTo(node.inner);
  if (node.kind === 'nullsAsAbsent') {
    const inner = applyTo(node.inner);
    return withExtrasOf(inner, node['~around'](inner));
  }
  if (node.kind === 'taggedUnion' && tagKey === undefined)
    return rebuild(decoder, (variant) => applyTo(variant, node.key));
  if (!('fields' in node) || !before) return refuse(decoder, operation);

  for (const { name } of node.fields) met.add(name);
  const tag = node.fields.find(({ key }) => key === tagKey)?.name;
  const shape: Shape = Object.fromEntries(operation.change(Object.entries(before), tag));
  const changed = { ...node, fields: fieldsOf(shape, node.presence) };
  const tagField = changed.fields.find(({ key }) => key === tagKey);
  if (tagField?.name !== tag || (tag !== undefined && shape[tag] !== before[tag])) {
    throw new Error(
      `${operation.name}() cannot remove or change the tag ${quote(tag ?? tagKey ?? '')}`,
    );
  }
  guardChecks(node, changed, operation.name);
  return Object.assign(createObject(changed), { shape });
}

/** Makes the decoder that an operation gives for an object decoder or a tagged union. */
export function reshape(source: unknown, operation: Operation): Decoder<unknown> {
  const met = new Set<string>();
  const result = isDecoder(source) ? apply(source, operation, met) : refuse(source, operation);
  // A misspelt name must not pass: `omit` would let the real field through.
  const unknown = operation.keys?.find((name) => !met.has(name));
  if (unknown !== undefined) throw new Error(`The object has no field ${quote(unknown)}`);
  return result;
}
