import type { Decoder } from '@decant/core';
import { leavesOf, rebuild, type NodeOf } from '@decant/core/internal';
import type { Key } from '@decant/result/internal';
import { without } from '../keywords.js';
import { anyOf, constants, typeOf, type JsonSchema } from '../schema.js';
import { asJson, isSameJson } from '../values.js';
import type { Walk } from './walk.js';

/** A decoder without its checks that wait, which leave a value as it is. */
function withoutWaiting(
  decoder: Decoder<unknown>,
  done: Map<Decoder<unknown>, Decoder<unknown>> = new Map(),
): Decoder<unknown> {
  const { node } = decoder;
  if (node.kind === 'refine' && node['~async']) return withoutWaiting(node.inner, done);
  const rebuilt = done.get(decoder) ?? rebuild(decoder, (child) => withoutWaiting(child, done));
  done.set(decoder, rebuilt);
  return rebuilt;
}

/** A default is an output. It is also the input that stands for it only if it decodes to itself. */
function decodesToItself(decoder: Decoder<unknown>, json: unknown): boolean {
  if (json === undefined) return false;
  for (const attempt of [() => decoder, () => withoutWaiting(decoder)]) {
    try {
      return isSameJson(json, asJson(attempt().value(json)));
    } catch {
      // A step that waits throws, and what an async transform would return stays unknown.
    }
  }
  return false;
}

function withoutDefault(schema: JsonSchema): JsonSchema {
  const rest = without(schema, ['default']);
  return rest.anyOf ? { ...rest, anyOf: rest.anyOf.map(withoutDefault) } : rest;
}

function hasDefault(schema: JsonSchema): boolean {
  return schema.default !== undefined || !!schema.anyOf?.some(hasDefault);
}

/** The input schema of a decoder that never gets an absent value, so that its default is not used. */
export function schemaOfPresent(decoder: Decoder<unknown>, walk: Walk, key?: Key): JsonSchema {
  const isOptional = leavesOf(decoder).some(
    (leaf) => leaf.kind === 'literal' && leaf.values.includes(undefined),
  );
  const schema = walk.schemaOf(decoder, key);
  if (!isOptional) return schema;
  const spelledOut = schema.$ref === undefined ? schema : walk.inPlace(decoder, key);
  return hasDefault(spelledOut) ? withoutDefault(spelledOut) : schema;
}

function inputSchema(decoder: Decoder<unknown>, node: NodeOf<'optional'>, walk: Walk): JsonSchema {
  const takesAbsent = node.accepts.includes(undefined);
  const inner = takesAbsent ? schemaOfPresent(node.inner, walk) : walk.schemaOf(node.inner);
  const schema = node.accepts.includes(null) ? anyOf([inner, { type: 'null' }]) : inner;
  if (node.fallback.length === 0 || !takesAbsent) return schema;
  const rest = without(schema, ['default']);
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
