import { isPlainObject, type Decoder } from '@decant/core';
import { memoize, valueTypeOf, type Context } from '@decant/core/internal';
import type { JsonSchema, Keyword } from '../../keywords.js';
import { isAnything, isNothing } from '../../schema.js';
import { asObject } from '../../subschemas.js';
import { referredBy } from '../document/parsed-schema.js';
import { indexesFrom } from './arrays.js';
import { declaredKeyTest, isPresent, leftOverKeys, presentKeys } from './objects.js';
import { mayFit } from './summaries.js';
import { eachChild, type Select } from './children.js';
import { fits } from './rules.js';
import type { BuildContext } from './build-context.js';

// These functions run the original decoders, even after a walk has rebuilt the schema's decoder.
// That is safe: text has been converted by now, and a schema has no async check.

/** True if a value fits a schema. Only a fatal fault stays in the context. */
function fitsSchema(
  schema: JsonSchema,
  input: unknown,
  context: Context,
  build: BuildContext,
): boolean {
  if (context.fault || !mayFit(build.summaryOf(schema), input, valueTypeOf(input))) return false;
  return fits(build.branchOf(schema)['~run'], input, context);
}

/**
 * A schema and its subschemas that apply to the same value. If no branch of a union fits, all count
 * as applied, so that their keys are not also reported as unevaluated.
 */
function appliedTo(
  root: JsonSchema,
  input: object,
  context: Context,
  build: BuildContext,
): JsonSchema[] {
  const isFit = (schema: JsonSchema): boolean => fitsSchema(schema, input, context, build);
  const fitting = (branches: JsonSchema[] = []): JsonSchema[] => {
    const found = branches.filter(isFit);
    return found.length > 0 ? found : branches;
  };
  const applied = new Set([root]);
  for (const schema of applied) {
    const { if: test, allOf = [], dependentSchemas = {} } = schema;
    const dependents = Object.entries(Array.isArray(input) ? {} : dependentSchemas);
    const peers = [
      referredBy(schema, build.parsed),
      allOf,
      fitting(schema.anyOf),
      fitting(schema.oneOf),
      test && (isFit(test) ? [test, schema.then] : schema.else),
      dependents.filter(([key]) => isPresent(input, key)).map(([, each]) => each),
    ];
    for (const peer of peers.flat()) if (peer && !isNothing(peer)) applied.add(peer);
  }
  return [...applied];
}

/**
 * True if an applied schema evaluates all remaining children, so that none is left for the root.
 */
function leavesNothing(applied: JsonSchema[], rest: Keyword, unevaluated: Keyword): boolean {
  return applied.some((schema, at) => rest in schema || (at > 0 && unevaluated in schema));
}

function unevaluatedProperties(root: JsonSchema, build: BuildContext): Decoder<unknown> {
  const testOf = memoize((schema: JsonSchema) => declaredKeyTest(schema, build));
  const select = (input: unknown, context: Context): string[] => {
    if (!isPlainObject(input)) return [];
    const applied = appliedTo(root, input, context, build);
    if (context.fault || leavesNothing(applied, 'additionalProperties', 'unevaluatedProperties')) {
      return [];
    }
    const tests = applied.map(testOf);
    return presentKeys(input).filter((key) => !tests.some((isDeclared) => isDeclared(key)));
  };
  const known = Object.keys(root.properties ?? {});
  return leftOverKeys(select, asObject(root.unevaluatedProperties), known, build);
}

function unevaluatedItems(root: JsonSchema, build: BuildContext): Decoder<unknown> {
  const select: Select = (input, context) => {
    if (!Array.isArray(input)) return [];
    const applied = appliedTo(root, input, context, build);
    if (context.fault || leavesNothing(applied, 'items', 'unevaluatedItems')) return [];
    const start = applied.reduce((most, each) => Math.max(most, each.prefixItems?.length ?? 0), 0);
    const contained = applied.flatMap(({ contains }) => contains ?? []);
    const left = indexesFrom(start)(input, context).filter(
      (index) => !contained.some((schema) => fitsSchema(schema, input[index], context, build)),
    );
    return context.fault ? [] : left;
  };
  return eachChild(select, build.decoderOf(asObject(root.unevaluatedItems)));
}

/** The decoders of `unevaluatedProperties` and `unevaluatedItems`. */
export function unevaluatedRules(schema: JsonSchema, build: BuildContext): Decoder<unknown>[] {
  const asks = (rest: JsonSchema | boolean | undefined): boolean => !isAnything(asObject(rest));
  return [
    ...(asks(schema.unevaluatedProperties) ? [unevaluatedProperties(schema, build)] : []),
    ...(asks(schema.unevaluatedItems) ? [unevaluatedItems(schema, build)] : []),
  ];
}
