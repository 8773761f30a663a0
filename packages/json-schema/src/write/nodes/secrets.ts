import type { Decoder } from '@decant/core';
import { memoize, nodesOf } from '@decant/core/internal';
import { hasAny, without, type JsonSchema, type Keyword } from '../../keywords.js';
import { isNothing, withAll } from '../../schema.js';
import { mapSubschemas, subschemasOf } from '../../subschemas.js';
import { withOneType } from '../algebra/one-type.js';
import type { Definitions } from '../document/definitions.js';

/** The keywords that show a valid value. */
const REVEALING: readonly Keyword[] = [
  'const',
  'enum',
  'default',
  'examples',
  'example',
  'discriminator',
];

/** The keywords that could reject a valid value once the schemas inside them accept more. */
const NEED_EXACT_SCHEMAS: readonly Keyword[] = [
  'not',
  'if',
  'then',
  'else',
  'oneOf',
  'maxContains',
  'unevaluatedItems',
  'unevaluatedProperties',
];

/** True if a decoder has a `secret` anywhere in it. */
export function containsSecret(decoder: Decoder<unknown>): boolean {
  return nodesOf(decoder).some(({ kind }) => kind === 'secret');
}

function showsValues(root: JsonSchema, definitions: Definitions): boolean {
  const schemas = new Set([root]);
  for (const schema of schemas) {
    if (hasAny(schema, REVEALING)) return true;
    for (const child of subschemasOf(schema)) schemas.add(child);
    schemas.add(definitions.get(schema.$ref)?.schema ?? root);
  }
  return false;
}

/** Replaces the constants of one schema by their types. It leaves the schemas inside it as they are. */
function withoutValues(exact: JsonSchema): JsonSchema {
  if (isNothing(exact)) return exact;
  const schema = without(withOneType(exact), [...REVEALING, ...NEED_EXACT_SCHEMAS]);
  if (!exact.oneOf) return schema;
  return schema.anyOf
    ? withAll(schema, [{ anyOf: exact.oneOf }])
    : { ...schema, anyOf: exact.oneOf };
}

/**
 * Removes the constants, defaults and examples from a schema, at every depth. The result accepts every
 * value that the schema did. A definition is copied, since it may be public in another place.
 */
export function redacted(root: JsonSchema, definitions: Definitions): JsonSchema {
  const copy: (schema: JsonSchema) => JsonSchema = memoize((schema) => {
    const copied = mapSubschemas(withoutValues(schema), copy);
    const definition = definitions.get(copied.$ref);
    if (!definition || !showsValues(definition.schema, definitions)) return copied;
    const label = definitions.redactedLabelOf(copied.$ref as string);
    if (!definitions.get(label)) {
      // The empty schema ends the recursion if the definition refers to itself.
      definitions.set(label, { ...definition, schema: {} });
      definitions.set(label, { ...definition, schema: copy(definition.schema) });
    }
    return { ...copied, $ref: label };
  });
  return showsValues(root, definitions) ? copy(root) : root;
}
