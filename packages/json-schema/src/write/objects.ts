import { allows, traitsOf, type FieldNode, type NodeOf } from '@decant/core/internal';
import { nothing, type JsonSchema } from '../schema.js';
import { schemaOfPresent } from './optional.js';
import type { Walk } from './walk.js';

/** The schema of `object`, `exact`, `inexact` and `fields`. */
export function objectSchema(node: NodeOf<'object'>, walk: Walk): JsonSchema {
  const { fields, extraKeys } = node;
  const isInput = walk.side === 'input';
  const keyOf = (field: FieldNode): string => (isInput ? field.key : field.name);
  const isRequired = ({ presence, decoder }: FieldNode): boolean =>
    presence !== 'optional' &&
    ((isInput && presence === 'required') || !allows(traitsOf(decoder, walk.side), undefined));

  const valueOf = (field: FieldNode): JsonSchema =>
    isInput && field.presence !== 'implicit'
      ? schemaOfPresent(field.decoder, walk, field.key)
      : walk.schemaOf(field.decoder, keyOf(field));

  const properties = new Map(fields.map((field) => [keyOf(field), valueOf(field)]));
  if (isInput && extraKeys !== 'drop') {
    // These keys are for the other members of an intersection to judge.
    for (const { key } of node['~siblings']?.() ?? []) {
      if (!properties.has(key)) properties.set(key, {});
    }
  }
  if (extraKeys === 'keep') {
    // `inexact` refuses a key that would take the place of a renamed field.
    for (const { name } of fields) if (!properties.has(name)) properties.set(name, nothing());
  }
  const required = fields.filter(isRequired).map(keyOf);
  const isClosed = isInput ? extraKeys === 'reject' : extraKeys !== 'keep';
  return {
    type: 'object',
    properties: Object.fromEntries(properties),
    ...(required.length > 0 && { required }),
    ...(isClosed && { additionalProperties: false }),
  };
}

/** The schema of `record`. */
export function recordSchema({ key, value }: NodeOf<'record'>, walk: Walk): JsonSchema {
  const names = key ? walk.hintOf(key) : {};
  // What a key's decoder returns becomes a string, of which its schema then tells nothing.
  const isText = key && traitsOf(key, walk.side).types?.every((type) => type === 'string');
  const isNarrowed =
    (isText || names.type === 'string') && Object.keys(names).some((keyword) => keyword !== 'type');
  return {
    type: 'object',
    ...(isNarrowed && { propertyNames: names }),
    additionalProperties: walk.schemaOf(value, '*'),
  };
}
