import {
  email,
  ipv4,
  isoDateString,
  isoDay,
  isPlainObject,
  urlString,
  uuid,
  type Decoder,
} from '@decant/core';
import type { JsonSchema } from '@decant/json-schema';
import { splitByTag, type Sample } from './tags.js';

/** The formats to look for, by the name of their decoder. */
const FORMATS: Readonly<Record<string, Decoder<string>>> = {
  isoDateString,
  isoDay,
  uuid,
  ipv4,
  urlString,
  email,
};

/** The `format` for one of them. The prefix keeps it apart from the specification's, such as `email`. */
function formatOf(decoder: string): string {
  return `decant:${decoder}`;
}

/** The name of the decoder for each `format` of an inferred schema. */
export const SAMPLE_FORMATS: ReadonlyMap<string, string> = new Map(
  Object.keys(FORMATS).map((name) => [formatOf(name), name]),
);

/** A value that is nested deeper becomes `unknown`. */
const MAX_DEPTH = 30;

function stringSchema(texts: readonly string[]): JsonSchema {
  const [name] =
    Object.entries(FORMATS).find(([, { decode }]) => texts.every((text) => decode(text).ok)) ?? [];
  return name === undefined ? { type: 'string' } : { type: 'string', format: formatOf(name) };
}

/** True for a key that is data and not the name of a field, such as an id, a date or an address. */
function isDataKey(key: string): boolean {
  return /^[\d_-]+$|^(?=.*\d)[\da-f-]{16,}$/i.test(key) || stringSchema([key]).format !== undefined;
}

function objectSchema(
  objects: readonly Sample[],
  depth: number,
  tag?: [key: string, value: string],
): JsonSchema {
  const fields = new Map<string, unknown[]>();
  const others: unknown[] = [];
  for (const [key, value] of objects.flatMap((object) => Object.entries(object))) {
    if (!fields.has(key) && isDataKey(key)) others.push(value);
    else if (!fields.get(key)?.push(value)) fields.set(key, [value]);
  }
  const properties = [...fields].map(([key, values]) => [
    key,
    key === tag?.[0] ? { const: tag[1] } : schemaOf(values, depth + 1),
  ]);
  return {
    type: 'object',
    properties: Object.fromEntries(properties) as Record<string, JsonSchema>,
    required: [...fields]
      .filter(([, values]) => values.length === objects.length)
      .map(([key]) => key),
    ...(others.length > 0 && { additionalProperties: schemaOf(others, depth + 1) }),
  };
}

function variantSchemas(objects: readonly Sample[], depth: number): JsonSchema[] {
  const split = splitByTag(objects);
  if (!split) return [objectSchema(objects, depth)];
  return [...split.groups].map(([tag, group]) => objectSchema(group, depth, [split.key, tag]));
}

function schemaOf(values: readonly unknown[], depth: number): JsonSchema {
  // YAML and TOML have numbers that are not finite, and no schema has a type for those.
  const hasType = (value: unknown): boolean => typeof value !== 'number' || Number.isFinite(value);
  if (values.length === 0 || depth > MAX_DEPTH || !values.every(hasType)) return {};

  const objects = values.filter((value) => isPlainObject(value));
  const arrays = values.filter((value): value is unknown[] => Array.isArray(value));
  const texts = values.filter((value) => typeof value === 'string');
  const branches: JsonSchema[] = objects.length > 0 ? variantSchemas(objects, depth) : [];
  if (arrays.length > 0)
    branches.push({ type: 'array', items: schemaOf(arrays.flat(), depth + 1) });
  if (texts.length > 0) branches.push(stringSchema(texts));
  // Whole numbers are no proof of `integer`: the next price may have cents.
  for (const type of ['number', 'boolean'] as const) {
    if (values.some((value) => typeof value === type)) branches.push({ type });
  }
  if (values.includes(null)) branches.push({ type: 'null' });
  return branches.length === 1 ? (branches[0] as JsonSchema) : { anyOf: branches };
}

/** A schema that every sample fits. It holds their keys and tags, and none of their other values. */
export function schemaOfSamples(samples: readonly unknown[]): JsonSchema {
  return schemaOf(samples, 0);
}
