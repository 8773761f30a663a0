import { isPlainObject } from '@decant/core';
import { toJsonSchema, type JsonSchema } from '@decant/json-schema';
import { CommandError } from '../errors.js';
import { assertIsOneSchema, type SchemaFiles } from '../input/schema-files.js';
import type { Definitions } from './schemas.js';

/** What a module is generated from. */
export interface Model {
  readonly definitions: Definitions;
  /** The names to export, each with the `$ref` of its definition. Names may share a definition. */
  readonly exports: readonly (readonly [name: string, reference: string])[];
}

/** A name, and the JSON Pointer to its schema in the file. */
type Entry = [name: string, pointer: string];

function entriesAt(document: unknown, path: readonly string[]): Entry[] {
  const table = path.reduce(
    (parent, key) => (isPlainObject(parent) ? parent[key] : null),
    document,
  );
  return Object.keys(isPlainObject(table) ? table : {}).map((name) => {
    const step = name.replaceAll('~', '~0').replaceAll('/', '~1').replaceAll('%', '%25');
    return [name, `/${path.join('/')}/${step}`];
  });
}

function entriesOf(files: SchemaFiles, rootName: string): Entry[] {
  const { path, root, fragment } = files;
  if (fragment !== '') return [[rootName, fragment]];
  if (isPlainObject(root) && 'swagger' in root) {
    throw new CommandError(`${path} is a Swagger 2 document. Convert it to OpenAPI 3 first.`);
  }
  if (!isPlainObject(root) || !('openapi' in root)) {
    assertIsOneSchema(files);
    return [[rootName, ''], ...entriesAt(root, ['$defs']), ...entriesAt(root, ['definitions'])];
  }
  const components = entriesAt(root, ['components', 'schemas']);
  if (components.length > 0) return components;
  throw new CommandError(`${path} has no schemas under components/schemas.`);
}

/**
 * Finds the named schemas of a file. The library reads them and writes them out again, so the
 * generator sees only draft 2020-12 with plain references, whichever draft and files they came from.
 */
export function modelOf(files: SchemaFiles, rootName: string): Model {
  const entries = entriesOf(files, rootName);
  const properties = entries.map(([, pointer], at) => [at, { $ref: `${files.uri}#${pointer}` }]);
  const written = toJsonSchema(
    files.read({ properties: Object.fromEntries(properties) as object }),
  );

  const table = Object.entries(written.$defs ?? {});
  const referenceTo = (name: string): string => `#/$defs/${encodeURIComponent(name)}`;
  const schemas = new Map(table.map(([name, schema]) => [referenceTo(name), schema]));
  const named = entries.map(
    ([name], at) => [name, written.properties?.[at]?.$ref as string] as const,
  );

  // A `$ref` may also lead into another file, or into the middle of a schema.
  const references = new Set(named.map(([, reference]) => reference));
  const others = table
    .map(([name]) => [name.replace(/\.(?:json|ya?ml)$/i, ''), referenceTo(name)] as const)
    .filter(([, reference]) => !references.has(reference));
  const exports = [...named, ...others];
  const definitions = new Map(exports.map(([, key]) => [key, schemas.get(key) as JsonSchema]));
  return { definitions, exports };
}
