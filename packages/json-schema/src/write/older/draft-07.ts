import { hasAny, without, type JsonSchema, type Keyword } from '../../keywords.js';
import { isAnything, withAll } from '../../schema.js';
import { asObject, mapSubschemas } from '../../subschemas.js';
import { choicesOf } from '../algebra/merge.js';
import type { OlderFormat, Losses } from './downgrade.js';

/** The keywords whose subschemas apply to the same value, and so may evaluate its children. */
const IN_PLACE: readonly Keyword[] = [
  '$ref',
  '$dynamicRef',
  'allOf',
  'anyOf',
  'oneOf',
  'if',
  'dependentSchemas',
];

/**
 * Replaces `unevaluated…` by `items` or `additionalProperties`, if no subschema evaluates children.
 */
function withoutUnevaluated(
  schema: JsonSchema,
  keyword: 'unevaluatedItems' | 'unevaluatedProperties',
  losses: Losses,
): JsonSchema {
  const rest = without(schema, [keyword]);
  const plain = keyword === 'unevaluatedItems' ? 'items' : 'additionalProperties';
  if (isAnything(asObject(schema[keyword])) || schema[plain] !== undefined) return rest;
  const isShared = hasAny(schema, IN_PLACE) || (plain === 'items' && hasAny(schema, ['contains']));
  if (!isShared) return { ...rest, [plain]: schema[keyword] };
  losses.report(keyword);
  return rest;
}

function withoutCounts(schema: JsonSchema, losses: Losses): JsonSchema {
  const { minContains = 1, maxContains, ...rest } = schema;
  if (rest.contains === undefined) return rest;
  if (minContains > 1) losses.report('minContains');
  if (maxContains !== undefined) losses.report('maxContains');
  return minContains === 0 ? without(rest, ['contains']) : rest;
}

/** Removes the keywords that have no equivalent in draft 7. */
export function lowerToDraft07(schema: JsonSchema, losses: Losses): JsonSchema {
  if (schema.$dynamicRef !== undefined) losses.report('$dynamicRef');
  const items = withoutUnevaluated(schema, 'unevaluatedItems', losses);
  const properties = withoutUnevaluated(items, 'unevaluatedProperties', losses);
  return without(withoutCounts(properties, losses), [
    '$anchor',
    '$dynamicAnchor',
    '$dynamicRef',
    '$vocabulary',
    'contentSchema',
  ]);
}

/** Before 2019, `$defs` was `definitions`, and the keywords beside a `$ref` were ignored. */
export function withOlderReferences({ $ref, $defs, ...rest }: JsonSchema): JsonSchema {
  const schema = { ...rest, ...($defs && { definitions: $defs }) };
  if ($ref === undefined) return schema;
  const reference = { $ref: $ref.replace('#/$defs/', '#/definitions/') };
  if (isAnything(schema)) return reference;
  return { ...schema, allOf: [reference, ...(schema.allOf ?? [])] };
}

function withOlderItems({ prefixItems, ...schema }: JsonSchema): JsonSchema {
  if (!prefixItems) return schema;
  const rest = schema.items as JsonSchema | undefined;
  return { ...schema, items: prefixItems, ...(rest !== undefined && { additionalItems: rest }) };
}

function withDependencies(modern: JsonSchema): JsonSchema {
  const { dependentRequired, dependentSchemas, ...schema } = modern;
  const [dependencies, more] = [dependentRequired, dependentSchemas].filter((table) => !!table);
  if (!dependencies) return schema;
  return withAll({ ...schema, dependencies }, more ? [{ dependencies: more }] : []);
}

/**
 * SDKs for language models close every draft 7 schema of the type `object`. No value would then fit
 * a union of objects. So a nested union loses its `type`, and any other says that it is open.
 */
function withOpenUnions(modern: JsonSchema): JsonSchema {
  const schema = mapSubschemas(modern, (child) => {
    const isBare = child.type === 'object' && choicesOf(child);
    return isBare ? without(child, ['type']) : child;
  });
  const saysNoKeys = !hasAny(schema, ['properties', 'additionalProperties']);
  const isAtRisk = schema.type === 'object' && saysNoKeys && hasAny(schema, IN_PLACE);
  return isAtRisk ? { ...schema, additionalProperties: {} } : schema;
}

/** Draft 7. */
export const DRAFT_07: OlderFormat = {
  name: 'Draft 7',
  lower: (schema, losses) => withOpenUnions(lowerToDraft07(schema, losses)),
  convert: (schema) => withOlderReferences(withDependencies(withOlderItems(schema))),
};
