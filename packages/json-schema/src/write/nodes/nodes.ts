import { isoDateString, urlString, type Decoder, type DecoderNode } from '@decant/core';
import {
  leavesOf,
  sameInputChildrenOf,
  secrecyOf,
  traitsOf,
  unwrappedNodeOf,
} from '@decant/core/internal';
import type { NodeOf, TypeName } from '@decant/core/internal';
import { primitiveText, quote } from '@decant/format/internal';
import type { JsonSchema } from '../../keywords.js';
import { anyOf, constants, nothing } from '../../schema.js';
import { asJson } from '../../values.js';
import { constraintSchema, sizeSchema } from './constraints.js';
import { intersectionSchema } from './intersection.js';
import { merged } from '../algebra/merge.js';
import { metaSchema } from './meta.js';
import { objectSchema, recordSchema } from './objects.js';
import { optionalSchema, prefaultSchema } from './optional.js';
import { taggedSchema } from './tagged.js';
import { isForModels } from '../options.js';
import type { Walk } from './walk.js';

/** Every number of this many digits is a safe integer. */
const SAFE_DIGITS = 15;

/** The schema of constants. It omits `undefined`, which in JSON is an absent key. */
function constantsSchema(values: readonly unknown[], walk: Walk): JsonSchema {
  const defined = values.filter((value) => value !== undefined);
  const odd = defined.find((value) => asJson(value) === undefined);
  if (odd === undefined) return constants(defined.map(asJson));
  return walk.unrepresentable(
    Object(odd) === odd ? 'a value that is not JSON' : `the constant ${primitiveText(odd)}`,
  );
}

function typeSchema(type: TypeName, walk: Walk): JsonSchema {
  if (type === 'bigint' || type === 'symbol' || type === 'function') {
    return walk.unrepresentable(`a ${type}`);
  }
  if (walk.side === 'input') return type === 'undefined' ? nothing() : { type };
  const hasValue = type !== 'undefined';
  return {
    type: 'object',
    properties: { type: constants([type]), ...(hasValue && { value: { type } }) },
    required: hasValue ? ['type', 'value'] : ['type'],
    additionalProperties: false,
  };
}

function tupleSchema(node: NodeOf<'tuple' | 'tupleWithRest'>, walk: Walk): JsonSchema {
  const { items } = node;
  const prefixItems = items.map((item, index) => walk.schemaOf(item, index));
  const size = items.length;
  const end = 'rest' in node ? { items: walk.schemaOf(node.rest, '*') } : { maxItems: size };
  return { type: 'array', ...(size > 0 && { prefixItems, minItems: size }), ...end };
}

/** Redacts a schema if one of its `parts` is a secret. The constants that a secret must match are secret too. */
function redactedFor(
  parts: readonly Decoder<unknown>[],
  schema: JsonSchema,
  walk: Walk,
): JsonSchema {
  return secrecyOf(parts)?.isSecret ? walk.redact(schema) : schema;
}

/**
 * The input of `a.pipe(b)` has the schema of `a`. The schema of `b` is added only if `a` changes
 * nothing. For the output, `a` and `b` swap roles.
 */
function pipeSchema(node: NodeOf<'pipe'>, walk: Walk): JsonSchema {
  const { inner, next } = node;
  const [near, far] = walk.side === 'input' ? [inner, next] : [next, inner];
  const schema = walk.schemaOf(near);
  if (traitsOf(near, walk.side).keeps !== 'value') return schema;
  // The schemas of `fromText` and `separated` describe the value that a text stands for.
  const readsText =
    unwrappedNodeOf(far).kind === 'fromText' ||
    leavesOf(far).some(({ kind }) => kind === 'separated');
  if (schema.type === 'string' && readsText) return schema;
  // Every value that fits a strict schema must decode, so in `pojo.pipe(next)` all of `next`
  // counts.
  const mustBeWhole = isForModels(walk.target) && sameInputChildrenOf({ node }).includes(next);
  return merged(schema, mustBeWhole ? walk.schemaOf(far) : walk.lenientSchemaOf(far));
}

function convertSchema({ inner, to }: NodeOf<'convert'>, walk: Walk): JsonSchema {
  if (walk.side === 'output') {
    if (to !== 'number') return walk.unrepresentable(`a ${to}`);
    return { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER };
  }
  const schema = walk.schemaOf(inner);
  const mustBeSafe = to === 'number' && isForModels(walk.target);
  return mustBeSafe ? merged(schema, { maxLength: SAFE_DIGITS }) : schema;
}

function jsonTextSchema({ inner }: NodeOf<'jsonText'>, walk: Walk): JsonSchema {
  if (walk.side === 'output') return walk.schemaOf(inner);
  // The strict target has no keyword for the content of a string, but a model reads descriptions.
  if (isForModels(walk.target)) return { type: 'string', description: 'JSON text' };
  const contentSchema = walk.lenientSchemaOf(inner);
  return { type: 'string', contentMediaType: 'application/json', contentSchema };
}

/** The input is the list or one text. A model gets only the list, whose items a schema can describe. */
function separatedSchema({ inner, separator }: NodeOf<'separated'>, walk: Walk): JsonSchema {
  const list = walk.schemaOf(inner);
  if (walk.side === 'output' || isForModels(walk.target)) return list;
  return anyOf([list, { type: 'string', description: `Items separated by ${quote(separator)}` }]);
}

/** The schema of a decoder's own node, in draft 2020-12. */
export function nodeSchema(decoder: Decoder<unknown>, walk: Walk): JsonSchema {
  const { node } = decoder;
  const isInput = walk.side === 'input';
  switch (node.kind) {
    case 'unknown':
    case 'ignored':
    case 'json':
      return {};
    case 'never':
      return nothing();
    case 'string':
    case 'number':
    case 'boolean':
      return { type: node.kind };
    case 'pojo':
      return { type: 'object' };
    case 'poja':
      return { type: 'array' };
    case 'truthy':
      return isInput ? {} : { type: 'boolean' };
    case 'bigint':
      return walk.unrepresentable('a bigint');
    case 'date':
      return walk.unrepresentable('a Date');
    case 'flexDate':
      return isInput ? walk.schemaOf(isoDateString) : walk.unrepresentable('a Date');
    case 'utcDate':
      return isInput ? walk.schemaOf(node['~text']) : walk.unrepresentable('a Date');
    case 'url':
      return isInput ? walk.schemaOf(urlString) : walk.unrepresentable('a URL');
    case 'instanceOf':
      return walk.unrepresentable(`an instance of ${node.class.name || 'a class'}`);
    case 'custom':
      return walk.unrepresentable('a custom decoder');
    case 'literal':
      return constantsSchema(node.values, walk);
    case 'tag':
      return constantsSchema([isInput ? node.wire : node.value], walk);
    case 'always':
      return isInput ? {} : constantsSchema([node.value], walk);
    case 'multi':
      return anyOf(node.types.map((type) => typeSchema(type, walk)));
    case 'optional':
      return optionalSchema(decoder, node, walk);
    case 'constraint':
      return constraintSchema(node, walk);
    case 'secret':
      return { ...walk.redactedSchemaOf(node.inner), ...(isInput && { writeOnly: true }) };
    case 'refine':
    case 'describe':
    case 'messages':
    case 'clean':
    case 'fromText':
    case 'nullsAsAbsent':
      return walk.schemaOf(node.inner);
    case 'prefault':
      return prefaultSchema(node, walk);
    case 'separated':
      return separatedSchema(node, walk);
    case 'meta':
      return metaSchema(node, walk);
    case 'transform':
      return isInput ? walk.schemaOf(node.inner) : walk.unrepresentable('the output of a function');
    case 'prep':
      return isInput ? walk.unrepresentable('the input of prep()') : walk.schemaOf(node.inner);
    case 'convert':
      return convertSchema(node, walk);
    case 'jsonText':
      return jsonTextSchema(node, walk);
    case 'intersection':
      return redactedFor(node.members, intersectionSchema(node, walk), walk);
    case 'pipe':
      return redactedFor([node.inner], pipeSchema(node, walk), walk);
    case 'lazy':
      return walk.schemaOf(node['~resolve']().decoder);
    case 'object':
    case 'objectWithRest':
      return objectSchema(node, walk);
    case 'record':
      return recordSchema(node, walk);
    case 'array':
      return merged(
        { type: 'array', items: walk.schemaOf(node.item, '*') },
        sizeSchema('Items', node),
      );
    case 'tuple':
    case 'tupleWithRest':
      return tupleSchema(node, walk);
    case 'either':
      return anyOf(node.branches.map((branch) => walk.schemaOf(branch)));
    case 'taggedUnion':
      return taggedSchema(node, walk);
    default:
      return walk.unrepresentable(
        `a decoder of kind ${(node satisfies never as DecoderNode).kind}`,
      );
  }
}
