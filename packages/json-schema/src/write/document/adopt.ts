import type { Key } from '@decant/result/internal';
import { without, type JsonSchema } from '../../keywords.js';
import { asObject, mapSubschemas, subschemasOf } from '../../subschemas.js';
import type { Definitions } from './definitions.js';

/** What a schema has for the sake of its own references, which mean nothing inside another. */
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

/** The schema inside a document that a `$ref` leads to, if it is there. */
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

/** Makes a definition of each part that a document refers to. Other references stay as they are. */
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
