import type { JsonSchema } from '../../keywords.js';
import { mapSubschemas, subschemasOf } from '../../subschemas.js';
import type { Definitions } from './definitions.js';

/** Converts a name to one that the document allows. */
export type NameFormat = (name: string) => string;

/** A name as OpenAPI allows it for a component: `Page<User>` becomes `Page_User`. */
export function componentName(name: string): string {
  const words = name.split(/[^\w.-]+/).filter((word) => word !== '');
  return words.join('_') || 'schema';
}

/** Escapes a name for use in a `$ref`. */
export function pointerSegment(name: string): string {
  return encodeURIComponent(name.replaceAll('~', '~0').replaceAll('/', '~1'));
}

/** The labels of the definitions that these schemas need, in the order of their first use. */
export function labelsFrom(roots: readonly JsonSchema[], definitions: Definitions): string[] {
  const labels = new Set<string>();
  const collect = (schema: JsonSchema): void => {
    if (definitions.get(schema.$ref)) labels.add(schema.$ref as string);
    subschemasOf(schema).forEach(collect);
  };
  roots.forEach(collect);
  for (const label of labels) collect(definitions.get(label)?.schema ?? {});
  return [...labels];
}

/** Gives each label a unique name. The names that the user chose have priority. */
export function namesOf(
  labels: readonly string[],
  definitions: Definitions,
  rename: NameFormat,
): Map<string, string> {
  const rankOf = (label: string): number => {
    const { text = '', isChosen } = definitions.nameOf(label);
    return isChosen ? Number(rename(text) !== text) : 2;
  };
  const owners = new Map<string, string>();
  const lastNumbers = new Map<string, number>();
  for (const label of [...labels].sort((first, second) => rankOf(first) - rankOf(second))) {
    const { text } = definitions.nameOf(label);
    const stem = text === undefined ? 'schema' : `${rename(text)}_`;
    let name = text === undefined ? undefined : rename(text);
    while (name === undefined || owners.has(name)) {
      const number = (lastNumbers.get(stem) ?? (text === undefined ? 0 : 1)) + 1;
      lastNumbers.set(stem, number);
      name = `${stem}${number}`;
    }
    owners.set(name, label);
  }
  return new Map([...owners].map(([name, label]) => [label, name]));
}

/**
 * Replaces the labels in a schema by references, and adds a `type` to each union that needs one.
 */
export function withFinalReferences(
  schema: JsonSchema,
  references: ReadonlyMap<string, string>,
  needsType: (union: JsonSchema) => boolean,
): JsonSchema {
  const final = (label: string): string => references.get(label) ?? label;
  const copy = mapSubschemas(schema, (child) => withFinalReferences(child, references, needsType));
  if (copy.$ref !== undefined) copy.$ref = final(copy.$ref);
  if (copy.discriminator?.mapping) {
    const tags = Object.entries(copy.discriminator.mapping);
    const mapping = Object.fromEntries(tags.map(([tag, label]) => [tag, final(label)]));
    copy.discriminator = { ...copy.discriminator, mapping };
  }
  const isUnion = !copy.type && (copy.anyOf ?? copy.oneOf);
  return isUnion && needsType(schema) ? { type: 'object', ...copy } : copy;
}
