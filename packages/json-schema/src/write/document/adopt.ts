import type { Key } from '@decant/result/internal';
import { without, type JsonSchema } from '../../keywords.js';
import { asObject, mapSubschemas, subschemasOf } from '../../subschemas.js';
import type { Definitions } from './definitions.js';

/**
 * The keywords that belong to a whole document. They are dropped when it is embedded in another.
 */
const DOCUMENT_KEYWORDS: readonly string[] = ['$schema', '$anchor', '$defs', 'definitions'];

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

/** The schema that a `$ref` refers to, if that is in the same document. */
function referentOf(document: JsonSchema, reference: string): JsonSchema | undefined {
  if (!reference.startsWith('#')) return undefined;
  if (/^#[^/]/.test(reference)) return anchored(document, reference.slice(1));
  let referent: unknown = document;
  for (const key of keysOf(reference)) {
    if (Object(referent) !== referent || !Object.hasOwn(referent as object, key)) return undefined;
    referent = (referent as Record<string, unknown>)[key];
  }
  return asObject(referent as JsonSchema);
}

/**
 * Embeds a document. Each part that it refers to becomes a definition. External references stay.
 */
export function adopt(
  document: JsonSchema,
  definitions: Definitions,
  path: readonly Key[],
): JsonSchema {
  const labels = new Map<JsonSchema, string>();

  function copy(schema: JsonSchema): JsonSchema {
    const copied = mapSubschemas(without(schema, DOCUMENT_KEYWORDS), copy);
    const { $ref = '' } = schema;
    const referent = referentOf(document, $ref);
    if (!referent) return copied;
    const label = labels.get(referent) ?? definitions.newLabel(keysOf($ref).at(-1));
    labels.set(referent, label);
    return { ...copied, $ref: label };
  }

  const root = copy(document);
  for (const [referent, label] of labels) definitions.add(label, { schema: copy(referent), path });
  return root;
}
