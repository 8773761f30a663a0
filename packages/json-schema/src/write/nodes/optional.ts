import type { Decoder } from '@decant/core';
import { leavesOf, type NodeOf } from '@decant/core/internal';
import type { Key } from '@decant/result/internal';
import { without, type JsonSchema } from '../../keywords.js';
import { anyOf, constants, typeOf } from '../../schema.js';
import { asJson, isSameJson } from '../../values.js';
import { containsSecret } from './secrets.js';
import { tryDecode } from './try-decode.js';
import type { Walk } from './walk.js';

/** A default is an output, and the keyword `default` needs an input. This tests that it is both. */
function decodesToItself(decoder: Decoder<unknown>, json: unknown): boolean {
  return json !== undefined && isSameJson(json, asJson(tryDecode(decoder, json)?.value));
}

function withoutDefault(schema: JsonSchema): JsonSchema {
  const rest = without(schema, ['default']);
  return rest.anyOf ? { ...rest, anyOf: rest.anyOf.map(withoutDefault) } : rest;
}

function hasDefault(schema: JsonSchema): boolean {
  return schema.default !== undefined || !!schema.anyOf?.some(hasDefault);
}

/** The input schema of a decoder that never gets an absent value. It has no `default`. */
export function schemaOfPresent(decoder: Decoder<unknown>, walk: Walk, key?: Key): JsonSchema {
  const isOptional = leavesOf(decoder).some(
    (leaf) => leaf.kind === 'literal' && leaf.values.includes(undefined),
  );
  const schema = walk.schemaOf(decoder, key);
  if (!isOptional) return schema;
  const inlined = schema.$ref === undefined ? schema : walk.inlined(decoder, key);
  return hasDefault(inlined) ? withoutDefault(inlined) : schema;
}

function inputSchema(decoder: Decoder<unknown>, node: NodeOf<'optional'>, walk: Walk): JsonSchema {
  const takesAbsent = node.accepts.includes(undefined);
  const inner = takesAbsent ? schemaOfPresent(node.inner, walk) : walk.schemaOf(node.inner);
  const schema = node.accepts.includes(null) ? anyOf([inner, { type: 'null' }]) : inner;
  if (node.fallback.length === 0 || !takesAbsent) return schema;
  const rest = without(schema, ['default']);
  const json = asJson(node.fallback[0]);
  const isShown = decodesToItself(decoder, json) && !containsSecret(decoder);
  return isShown ? { ...rest, default: json } : rest;
}

function outputSchema({ inner, accepts, fallback }: NodeOf<'optional'>, walk: Walk): JsonSchema {
  const schema = walk.schemaOf(inner);
  if (fallback.length === 0) {
    return accepts.includes(null) ? anyOf([schema, { type: 'null' }]) : schema;
  }
  // A default may have another type than `inner` returns. A function must be called to find its
  // type.
  const [given] = fallback;
  const isMade = typeof given === 'function';
  const sample = isMade ? (given as () => unknown)() : given;
  const json = asJson(sample);
  if (sample === undefined || decodesToItself(inner, json)) return schema;
  if (json === undefined) return walk.unrepresentable('a default that is not JSON');
  return anyOf([
    schema,
    isMade || containsSecret(inner) ? { type: typeOf(json) } : constants([json]),
  ]);
}

/**
 * The schema of `optional`, `nullable` and `nullish`. It ignores `undefined`, which is not JSON.
 */
export function optionalSchema(
  decoder: Decoder<unknown>,
  node: NodeOf<'optional'>,
  walk: Walk,
): JsonSchema {
  return walk.side === 'input' ? inputSchema(decoder, node, walk) : outputSchema(node, walk);
}

/** The schema of `prefault`. Its input is the `default`, if that is valid and JSON. */
export function prefaultSchema(node: NodeOf<'prefault'>, walk: Walk): JsonSchema {
  if (walk.side === 'output') return walk.schemaOf(node.inner);
  const schema = without(schemaOfPresent(node.inner, walk), ['default']);
  const json = asJson(node.input);
  if (json === undefined || containsSecret(node.inner)) return schema;
  return tryDecode(node.inner, json)?.ok === false ? schema : { ...schema, default: json };
}
