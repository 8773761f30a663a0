import type { Decoder } from '@decant/core';
import { allows, sameInputChildrenOf, traitsOf } from '@decant/core/internal';
import type { FieldNode, NodeOf, ObjectNode } from '@decant/core/internal';
import type { JsonSchema } from '../../keywords.js';
import { anyOf, constants, isAnything, isNothing, nothing } from '../../schema.js';
import { asObject } from '../../subschemas.js';
import { schemaOfPresent } from './optional.js';
import { tryDecode } from './try-decode.js';
import { isForModels } from '../options.js';
import type { Walk } from './walk.js';

/** True if an absent value is replaced by a fixed input, which may be invalid. */
function hasFixedPrefault(decoder: Decoder<unknown>, seen: Set<object> = new Set()): boolean {
  const { node } = decoder;
  if (node.kind === 'prefault') return typeof node.input !== 'function';
  return sameInputChildrenOf(decoder, seen).some((child) => hasFixedPrefault(child, seen));
}

/** True if the key of a field is always present. `schema` is the schema of its value. */
function isRequired({ presence, decoder }: FieldNode, schema: JsonSchema, walk: Walk): boolean {
  if (presence === 'optional') return false;
  const traits = traitsOf(decoder, walk.side);
  if (!allows(traits, undefined)) return true;
  if (walk.side === 'output') return false;
  if (presence === 'required') return true;
  if (hasFixedPrefault(decoder)) return tryDecode(decoder, undefined)?.ok === false;
  if (traits.types || isAnything(schema)) return false;
  // Only a decode tells whether an adapted schema or a custom decoder accepts an absent value.
  const result = tryDecode(decoder, undefined);
  return result ? !result.ok : isForModels(walk.target);
}

/** The schema of `object`, `exact`, `inexact` and `fields`. */
export function objectSchema(node: ObjectNode, walk: Walk): JsonSchema {
  const { fields } = node;
  const extraKeys = 'others' in node ? 'keep' : node.extraKeys;
  const isInput = walk.side === 'input';
  const properties = new Map<string, JsonSchema>();
  const required: string[] = [];
  for (const field of fields) {
    const isIgnored = field.decoder.node.kind === 'ignored';
    if (isIgnored && (!isInput || properties.has(field.key))) continue;
    const key = isInput ? field.key : field.name;
    const schema =
      isInput && field.presence !== 'implicit'
        ? schemaOfPresent(field.decoder, walk, key)
        : walk.schemaOf(field.decoder, key);
    properties.set(key, schema);
    if (isRequired(field, schema, walk)) required.push(key);
  }
  if (extraKeys === 'keep') {
    // An input key is rejected if it equals the output name of a renamed field.
    for (const { name } of isInput ? fields : [])
      if (!properties.has(name)) properties.set(name, nothing());
  }
  const isClosed = isInput ? extraKeys === 'reject' : extraKeys !== 'keep';
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    ...(isClosed && { additionalProperties: false }),
    ...('others' in node && restSchema(node.others, [...properties.keys()], walk)),
  };
}

/** The keywords for the keys of an object that are not among `keys`. The record `others` decodes them. */
function restSchema(others: Decoder<unknown>, keys: readonly string[], walk: Walk): JsonSchema {
  // An object for a model is closed, so the rest matters only if there is no field.
  if (isForModels(walk.target) && keys.length > 0) return {};
  const { propertyNames, additionalProperties } = walk.inlined(others);
  const values = asObject(additionalProperties);
  if (isNothing(values)) return { additionalProperties: false };
  // `propertyNames` applies to the declared keys too.
  const names = propertyNames && anyOf([constants(keys), propertyNames]);
  return { ...(names && { propertyNames: names }), additionalProperties: values };
}

/** The schema of `record`. */
export function recordSchema({ key, value }: NodeOf<'record'>, walk: Walk): JsonSchema {
  const names = key ? walk.lenientSchemaOf(key) : {};
  // An output key is converted to a string, so the schema of another type does not describe it.
  const isText = key && traitsOf(key, walk.side).types?.every((type) => type === 'string');
  const isNarrowed =
    (isText || names.type === 'string') && Object.keys(names).some((keyword) => keyword !== 'type');
  return {
    type: 'object',
    ...(isNarrowed && { propertyNames: names }),
    additionalProperties: walk.schemaOf(value, '*'),
  };
}
