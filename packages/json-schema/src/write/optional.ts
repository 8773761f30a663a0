import type { Decoder } from '@decant/core';
import type { NodeOf } from '@decant/core/internal';
import { anyOf, constants, typeOf, type JsonSchema } from '../schema.js';
import { asJson, isSameJson } from '../values.js';
import type { Walk } from './walk.js';

/** A default is an output. It is also the input that stands for it only if it decodes to itself. */
function decodesToItself(decoder: Decoder<unknown>, json: unknown): boolean {
  return json !== undefined && isSameJson(json, asJson(decoder.value(json)));
}

function inputSchema(decoder: Decoder<unknown>, node: NodeOf<'optional'>, walk: Walk): JsonSchema {
  const inner = walk.schemaOf(node.inner);
  const schema = node.accepts.includes(null) ? anyOf([inner, { type: 'null' }]) : inner;
  if (node.fallback.length === 0 || !node.accepts.includes(undefined)) return schema;
  const { default: _replaced, ...rest } = schema;
  const json = asJson(node.fallback[0]);
  return decodesToItself(decoder, json) ? { ...rest, default: json } : rest;
}

function outputSchema({ inner, accepts, fallback }: NodeOf<'optional'>, walk: Walk): JsonSchema {
  const schema = walk.schemaOf(inner);
  if (fallback.length === 0) {
    return accepts.includes(null) ? anyOf([schema, { type: 'null' }]) : schema;
  }
  // A default need not be of the inner decoder's type, and only a call tells a function's.
  const [given] = fallback;
  const isMade = typeof given === 'function';
  const sample = isMade ? (given as () => unknown)() : given;
  const json = asJson(sample);
  if (sample === undefined || decodesToItself(inner, json)) return schema;
  if (json === undefined) return walk.inexpressible('a default that is not JSON');
  return anyOf([schema, isMade ? { type: typeOf(json) } : constants([json])]);
}

/** The schema of `optional`, `nullable` and `nullish`. JSON has no `undefined` to add. */
export function optionalSchema(
  decoder: Decoder<unknown>,
  node: NodeOf<'optional'>,
  walk: Walk,
): JsonSchema {
  return walk.side === 'input' ? inputSchema(decoder, node, walk) : outputSchema(node, walk);
}
