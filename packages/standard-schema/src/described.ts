import type { JsonSchema } from '@decant/json-schema';
import type { Walk } from '@decant/json-schema/internal';
import type { StandardJSONSchemaV1, StandardSchemaV1 } from '@standard-schema/spec';

/** Asks a schema of another library for its JSON Schema. */
export function ownSchemaOf(standard: StandardSchemaV1.Props, walk: Walk): JsonSchema {
  const { vendor, jsonSchema } = standard as Partial<StandardJSONSchemaV1.Props>;
  if (!jsonSchema) return walk.unrepresentable(`a schema of ${vendor} that has no JSON Schema`);
  let text: string;
  try {
    const lenience = !walk.throws && { libraryOptions: { unrepresentable: 'any' } };
    text = JSON.stringify(jsonSchema[walk.side]({ target: 'draft-2020-12', ...lenience }));
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    return walk.unrepresentable(`a schema of ${vendor} (${reason})`);
  }
  // An `$id` would change what the references below it mean.
  const { $id: _base, ...document } = JSON.parse(text) as JsonSchema;
  return walk.adopt(document);
}
