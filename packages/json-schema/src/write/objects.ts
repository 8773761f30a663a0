import type { Decoder, Scalar } from '@decant/core';
import { allows, spelledAs, traitsOf, type FieldNode, type NodeOf } from '@decant/core/internal';
import { anyOf, both, constants, nothing, type JsonSchema } from '../schema.js';
import { asJson } from '../values.js';
import type { Walk } from './walk.js';

/** The schema of `object`, `exact`, `inexact` and `fields`. */
export function objectSchema({ fields, extraKeys }: NodeOf<'object'>, walk: Walk): JsonSchema {
  const isInput = walk.side === 'input';
  const keyOf = (field: FieldNode): string => (isInput ? field.key : field.name);
  const isRequired = ({ presence, decoder }: FieldNode): boolean =>
    presence !== 'optional' &&
    ((isInput && presence === 'required') || !allows(traitsOf(decoder, walk.side), undefined));

  const properties = new Map(
    fields.map((field) => [keyOf(field), walk.schemaOf(field.decoder, keyOf(field))]),
  );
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
  const isNarrowed = Object.keys(names).some((keyword) => keyword !== 'type');
  return {
    type: 'object',
    ...(isNarrowed && { propertyNames: names }),
    additionalProperties: walk.schemaOf(value, '*'),
  };
}

/** The JSON values that select the variant of a tag. */
function selectorsOf(tag: Scalar, byText: boolean): unknown[] {
  const candidates = byText ? spelledAs(tag as string) : [tag];
  return candidates.filter((value) => asJson(value) !== undefined);
}

/** Tells whether a variant itself requires one of `selectors` at `key`. */
function checksTag(variant: Decoder<unknown>, key: string, selectors: unknown[]): boolean {
  const { types, fields } = traitsOf(variant, 'input');
  const field = fields?.find((each) => each.key === key);
  if (!field || field.presence === 'optional' || types?.length !== 1) return false;
  return !!traitsOf(field.decoder, 'input').values?.every((value) => selectors.includes(value));
}

/** The schema of `taggedUnion`. */
export function taggedSchema(node: NodeOf<'taggedUnion'>, walk: Walk): JsonSchema {
  const { key, variants, byText } = node;
  if (walk.side === 'output') {
    const outputs = [...variants.values()].map((variant) => walk.schemaOf(variant));
    // Outputs are sure to differ only if each has its tag, and that tag is in the schema.
    return !byText && walk.isStrict ? { oneOf: outputs } : anyOf(outputs);
  }
  const oneOf = [...variants].map(([tag, variant]) => {
    const schema = walk.schemaOf(variant);
    const selectors = selectorsOf(tag, byText);
    if (checksTag(variant, key, selectors)) return schema;
    const isImplied = byText && tag === 'undefined';
    return both(schema, {
      type: 'object',
      properties: { [key]: constants(selectors) },
      ...(!isImplied && { required: [key] }),
    });
  });
  return { oneOf };
}
