import { lazy, object, optional, secret, unknown, type Decoder } from '@decant/core';
import { toJsonSchema, type JsonSchema } from '@decant/json-schema';
import { asSchema, referencesFrom, type Definitions } from '../generate/schemas.js';
import { valuesAt } from '../input/search.js';

function hasWriteOnly(document: unknown): boolean {
  return valuesAt(document, 'writeOnly').includes(true);
}

/** Makes a decoder that only declares where the `writeOnly` values of a schema are. */
function secretsOf(root: JsonSchema): Decoder<unknown> {
  const definitions: Definitions = new Map(
    Object.entries(root.$defs ?? {}).map(([name, schema]) => [
      `#/$defs/${encodeURIComponent(name)}`,
      schema,
    ]),
  );
  const declared = new Map(
    [...definitions].map(([reference, schema]) => [reference, lazy(() => declare(schema))]),
  );

  /** True if a key that is not in `properties` may hold a secret. Its whole object is then hidden. */
  function hasSecretRest(schema: JsonSchema): boolean {
    const { additionalProperties, unevaluatedProperties, patternProperties = {} } = schema;
    const rest = [additionalProperties, unevaluatedProperties, ...Object.values(patternProperties)];
    const schemas = rest.map(asSchema);
    const referred = referencesFrom(schemas, definitions).map((each) => definitions.get(each));
    return hasWriteOnly([schemas, referred]);
  }

  function declare(schema: JsonSchema): Decoder<unknown> {
    if (schema.writeOnly || hasSecretRest(schema)) return secret(unknown);
    const { allOf, anyOf, oneOf, prefixItems, dependentSchemas = {}, properties = {} } = schema;
    const shape = Object.entries(properties).filter(([key]) => key !== '__proto__');
    // What a decoder declares for a value also holds for each item, if the value is a list.
    const parts = [
      [allOf, anyOf, oneOf, schema.then, schema.else, Object.values(dependentSchemas)],
      [schema.items, prefixItems, schema.contains, schema.unevaluatedItems],
    ].flat(2);
    return parts
      .flatMap((part) => (typeof part === 'object' ? [declare(part)] : []))
      .concat(declared.get(schema.$ref ?? '') ?? [])
      .reduce(
        (all, part) => all.pipe(part),
        object(Object.fromEntries(shape.map(([key, child]) => [key, declare(child)]))),
      );
  }
  return declare(root);
}

/** Hides the values that a schema calls `writeOnly`, which is how `toJsonSchema` writes `secret`. */
export function hidingWriteOnly(decoder: Decoder<unknown>, documents: object): Decoder<unknown> {
  if (!hasWriteOnly(documents)) return decoder;
  const secrets = secretsOf(toJsonSchema(decoder));
  // Errors find secrets in a decoder's definition, so `secrets` gets no value and changes no verdict.
  return decoder.transform(() => undefined).pipe(optional(secrets));
}
