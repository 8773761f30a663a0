import { isPlainObject, type Meta } from '@decant/core';
import type { NodeOf } from '@decant/core/internal';
import { forTypes, hasAny, typesOf, without, type JsonSchema } from '../../keywords.js';
import { asJson } from '../../values.js';
import type { Walk } from './walk.js';

function annotationsOf({ title, description, deprecated, examples }: Meta, walk: Walk): JsonSchema {
  const copies = examples?.map(asJson);
  if (copies?.includes(undefined)) walk.unrepresentable('an example that is not JSON');
  return {
    ...(title !== undefined && { title }),
    ...(description !== undefined && { description }),
    ...(deprecated !== undefined && { deprecated }),
    ...(copies && { examples: copies.filter((example) => example !== undefined) }),
  };
}

/** A copy of the user's keywords, without those that are `undefined`. */
function keywordsIn(given: unknown): JsonSchema {
  const entries = isPlainObject(given) && Object.entries(given);
  const copy =
    entries && asJson(Object.fromEntries(entries.filter(([, value]) => value !== undefined)));
  if (copy) return copy;
  throw new TypeError('The jsonSchema of meta() must be an object that holds nothing but JSON');
}

/**
 * The schema of `meta`. The user's keywords replace the generated ones, and `undefined` removes
 * one.
 */
export function metaSchema({ inner, meta }: NodeOf<'meta'>, walk: Walk): JsonSchema {
  if (meta.jsonSchema === undefined) {
    return { ...walk.schemaOf(inner), ...annotationsOf(meta, walk) };
  }
  const own = walk.adopt(keywordsIn(meta.jsonSchema));
  const coversChildren = hasAny(own, [
    'properties',
    'additionalProperties',
    'items',
    'prefixItems',
  ]);
  const generated = coversChildren ? walk.lenientSchemaOf(inner) : walk.baseSchemaOf(inner);
  const schema = without(
    { ...generated, ...annotationsOf(meta, walk) },
    Object.keys(meta.jsonSchema),
  );
  const types = typesOf(own);
  const type = own.type && { type: own.type };
  return { ...type, ...(types ? forTypes(schema, types) : schema), ...own };
}
