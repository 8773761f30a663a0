import { isoDateString, urlString, type Decoder, type DecoderNode, type Meta } from '@decant/core';
import { traitsOf, type NodeOf, type TypeName } from '@decant/core/internal';
import { primitiveText } from '@decant/format/internal';
import { anyOf, both, constants, nothing, type JsonSchema } from '../schema.js';
import { asJson } from '../values.js';
import { withConstraint, withSize } from './constraints.js';
import { objectSchema, recordSchema, taggedSchema } from './objects.js';
import { optionalSchema } from './optional.js';
import type { SelfDescribed, Walk } from './walk.js';

/** `undefined` is left out: in JSON it is an absent key, which `required` deals with. */
function constantsSchema(values: readonly unknown[], walk: Walk): JsonSchema {
  const defined = values.filter((value) => value !== undefined);
  const odd = defined.find((value) => asJson(value) === undefined);
  if (odd === undefined) return constants(defined.map(asJson));
  return walk.inexpressible(
    Object(odd) === odd ? 'a value that is not JSON' : `the constant ${primitiveText(odd)}`,
  );
}

function typeSchema(type: TypeName, walk: Walk): JsonSchema {
  if (type === 'bigint' || type === 'symbol' || type === 'function') {
    return walk.inexpressible(`a ${type}`);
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

function tupleSchema({ items }: NodeOf<'tuple'>, walk: Walk): JsonSchema {
  const prefixItems = items.map((item, index) => walk.schemaOf(item, index));
  const size = items.length;
  return { type: 'array', ...(size > 0 && { prefixItems, minItems: size }), maxItems: size };
}

/** The far end of a pipe says something about this side only if the near end changes nothing. */
function pipeSchema({ inner, next }: NodeOf<'pipe'>, walk: Walk): JsonSchema {
  const [near, far] = walk.side === 'input' ? [inner, next] : [next, inner];
  const schema = walk.schemaOf(near);
  return traitsOf(near, walk.side).keeps === 'value' ? both(schema, walk.hintOf(far)) : schema;
}

function annotationsOf({ title, description, deprecated, examples }: Meta, walk: Walk): JsonSchema {
  const copies = examples?.map(asJson);
  if (copies?.includes(undefined)) walk.inexpressible('an example that is not JSON');
  return {
    ...(title !== undefined && { title }),
    ...(description !== undefined && { description }),
    ...(deprecated !== undefined && { deprecated }),
    ...(copies && { examples: copies.filter((example) => example !== undefined) }),
  };
}

/** The schema of a decoder's own node, in draft 2020-12. */
export function nodeSchema(decoder: Decoder<unknown>, walk: Walk): JsonSchema {
  const { node } = decoder;
  const own = (node as SelfDescribed)['~jsonSchema'];
  if (own) return own(walk);
  const isInput = walk.side === 'input';
  switch (node.kind) {
    case 'unknown':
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
      return walk.inexpressible('a bigint');
    case 'date':
      return walk.inexpressible('a Date');
    case 'flexDate':
      return isInput ? walk.schemaOf(isoDateString) : walk.inexpressible('a Date');
    case 'url':
      return isInput ? walk.schemaOf(urlString) : walk.inexpressible('a URL');
    case 'instanceOf':
      return walk.inexpressible(`an instance of ${node.class.name || 'a class'}`);
    case 'custom':
      return walk.inexpressible('a custom decoder');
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
    case 'constraint': {
      const schema = walk.schemaOf(node.inner);
      const applies = !isInput || traitsOf(node.inner, 'input').keeps;
      return applies ? withConstraint(schema, node.constraint) : schema;
    }
    case 'refine':
    case 'describe':
    case 'messages':
    case 'secret':
    case 'clean':
    case 'fromText':
      return walk.schemaOf(node.inner);
    case 'meta':
      return { ...walk.schemaOf(node.inner), ...annotationsOf(node.meta, walk) };
    case 'transform':
      return isInput ? walk.schemaOf(node.inner) : walk.inexpressible('the output of a function');
    case 'prep':
      return isInput ? walk.inexpressible('the input of prep()') : walk.schemaOf(node.inner);
    case 'convert':
      if (isInput) return walk.schemaOf(node.inner);
      if (node.to !== 'number') return walk.inexpressible(`a ${node.to}`);
      return { type: 'integer', minimum: 0, maximum: Number.MAX_SAFE_INTEGER };
    case 'jsonText':
      return isInput ? { type: 'string' } : walk.schemaOf(node.inner);
    case 'intersection':
      return node.members.map((member) => walk.schemaOf(member)).reduce(both);
    case 'pipe':
      return pipeSchema(node, walk);
    case 'lazy':
      return walk.schemaOf(node.resolve());
    case 'object':
      return objectSchema(node, walk);
    case 'record':
      return recordSchema(node, walk);
    case 'array':
      return withSize({ type: 'array', items: walk.schemaOf(node.item, '*') }, node);
    case 'tuple':
      return tupleSchema(node, walk);
    case 'either':
      return anyOf(node.branches.map((branch) => walk.schemaOf(branch)));
    case 'taggedUnion':
      return taggedSchema(node, walk);
    default:
      return walk.inexpressible(`a decoder of kind ${(node satisfies never as DecoderNode).kind}`);
  }
}
