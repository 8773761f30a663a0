import { createRequire } from 'node:module';
import { array, boolean, nullable, number, object, optional, string } from './schema.js';
import type { Schema } from './schema.js';

/** GitHub's example payloads of one event, or of all. */
export function payloads(event?: string): unknown[] {
  const events = createRequire(import.meta.url)('@octokit/webhooks-examples') as {
    name: string;
    examples: unknown[];
  }[];
  return events.filter(({ name }) => name === (event ?? name)).flatMap(({ examples }) => examples);
}

/** Every key of the objects, each after the key that it first followed. */
function keysOf(objects: readonly object[]): string[] {
  const keys: string[] = [];
  for (const each of objects) {
    let at = -1;
    for (const key of Object.keys(each)) {
      if (keys.includes(key)) at = keys.indexOf(key);
      else keys.splice(++at, 0, key);
    }
  }
  return keys;
}

/** The schema with every field of the values. What is always null or empty is taken for strings. */
export function schemaOf(values: readonly unknown[]): Schema {
  const without = (gap: unknown): Schema => schemaOf(values.filter((value) => value !== gap));
  if (values.includes(undefined)) return optional(without(undefined));
  if (values.includes(null)) return nullable(without(null));
  const [first] = values;
  if (Array.isArray(first)) return array(schemaOf(values.flat()));
  if (typeof first === 'number') return number;
  if (typeof first === 'boolean') return boolean;
  if (typeof first !== 'object') return string;
  const objects = values as readonly Record<string, unknown>[];
  return object(
    Object.fromEntries(
      keysOf(objects).map((key) => [key, schemaOf(objects.map((each) => each[key]))]),
    ),
  );
}
