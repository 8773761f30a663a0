import { childrenOf, type NodeOf } from '@decant/core/internal';
import { hasAny, ANNOTATIONS, only, type JsonSchema } from '../../keywords.js';
import { anyOf, isAnything, isNothing, isScalar, nothing } from '../../schema.js';
import { asObject } from '../../subschemas.js';
import { distinct, isSameJson } from '../../values.js';
import { choicesOf, commonTypes, keysOf, merged, propertyOf } from '../algebra/merge.js';
import type { Walk } from './walk.js';

/** The schema at a key of two merged objects. The value comes from one of them, or from both. */
function joinedProperty(first: JsonSchema, second: JsonSchema, key: string): JsonSchema {
  const [one, other] = [propertyOf(first, key), propertyOf(second, key)];
  return anyOf([
    joined(one, other),
    second.required?.includes(key) ? nothing() : one,
    first.required?.includes(key) ? nothing() : other,
  ]);
}

function joinedObjects(first: JsonSchema, second: JsonSchema): JsonSchema {
  const entries = keysOf(first, second).map((key) => [key, joinedProperty(first, second, key)]);
  const required = distinct([...(first.required ?? []), ...(second.required ?? [])]);
  const [one, other] = [
    asObject(first.additionalProperties),
    asObject(second.additionalProperties),
  ];
  const rest = isNothing(one) ? other : isNothing(other) ? one : {};
  return {
    type: 'object',
    properties: Object.fromEntries(entries) as Record<string, JsonSchema>,
    ...(required.length > 0 && { required }),
    ...(!isAnything(rest) && { additionalProperties: isNothing(rest) ? false : rest }),
    ...only({ ...second, ...first }, ANNOTATIONS),
  };
}

/** The schema of two merged outputs. Objects combine their keys, and scalars must be equal. */
function joined(first: JsonSchema, second: JsonSchema): JsonSchema {
  if (isSameJson(first, second)) return first;
  if (isNothing(first) || isNothing(second)) return nothing();
  if (isScalar(first) || isScalar(second)) return merged(first, second);
  const [some, others] = [choicesOf(first), choicesOf(second)];
  if (some) return anyOf(some.map((branch) => joined(branch, second)));
  if (others) return anyOf(others.map((branch) => joined(first, branch)));

  const types = commonTypes(first, second);
  if (types?.length === 0) return nothing();
  const type = types?.length === 1 ? types[0] : undefined;
  if (!type) return {};
  if (hasAny({ ...first, ...second }, ['patternProperties', 'prefixItems'])) return { type };
  if (type === 'object') return joinedObjects(first, second);
  return { type, items: joined(asObject(first.items), asObject(second.items)) };
}

/** The schema of `intersection`. */
export function intersectionSchema(node: NodeOf<'intersection'>, walk: Walk): JsonSchema {
  const schemas = childrenOf({ node }).map((member) => walk.inlined(member.decoder));
  return schemas.reduce((all, next) => (walk.side === 'input' ? merged : joined)(all, next));
}
