import type { Key } from '@decant/result/internal';
import { without, type JsonSchema } from '../keywords.js';
import { asObject, mapSubschemas, subschemasOf } from '../subschemas.js';
import type { Definitions } from './definitions.js';

/** What a schema has for the sake of its own references, which mean nothing inside another. */
const OWN_PLACES: readonly string[] = ['$schema', '$anchor', '$defs', 'definitions'];

function anchored(schema: JsonSchema, anchor: string): JsonSchema | undefined {
  if (schema.$anchor === anchor) return schema;
  return subschemasOf(schema)
    .map((child) => anchored(child, anchor))
    .find((found) => found !== undefined);
}

function keysOf(pointer: string): string[] {
  const keys = decodeURIComponent(pointer).split('/').slice(1);
  return keys.map((key) => key.replaceAll('~1', '/').replaceAll('~0', '~'));
}

/** The schema inside a document that a `$ref` leads to, if it is there. */
function targetOf(document: JsonSchema, reference: string): JsonSchema | undefined {
  if (!reference.startsWith('#')) return undefined;
  if (/^#[^/]/.test(reference)) return anchored(document, reference.slice(1));
  let target: unknown = document;
  for (const key of keysOf(reference)) {
    if (Object(target) !== target || !Object.hasOwn(target as object, key)) return undefined;
    target = (target as Record<string, unknown>)[key];
  }
  return asObject(target as JsonSchema);
}

/** Makes a definition of each part that a document refers to. Other references stay as they are. */
export function adopt(
  document: JsonSchema,
  definitions: Definitions,
  path: readonly Key[],
): JsonSchema {
  const labels = new Map<JsonSchema, string>();

  function copy(schema: JsonSchema): JsonSchema {
    const copied = mapSubschemas(without(schema, OWN_PLACES), copy);
    const { $ref = '' } = schema;
    const target = targetOf(document, $ref);
    if (!target) return copied;
    const label = labels.get(target) ?? definitions.newLabel(keysOf($ref).at(-1));
    labels.set(target, label);
    return { ...copied, $ref: label };
  }

  const root = copy(document);
  for (const [target, label] of labels) definitions.add(label, { schema: copy(target), path });
  return root;
}
