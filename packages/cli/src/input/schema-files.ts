import { statSync } from 'node:fs';
import { relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { isPlainObject, type Decoder } from '@decant/core';
import { fromJsonSchema } from '@decant/json-schema';
import { CommandError, inCommandTerms, reasonOf } from '../errors.js';
import { fileAt } from './files.js';
import { assertExactConstants } from './large-numbers.js';
import { splitFragment } from './location.js';
import { valuesAt } from './search.js';
import { readSchemaFile } from './values.js';

/** A schema's file, together with the files that it refers to. */
export interface SchemaFiles {
  readonly path: string;
  readonly uri: string;
  /** Every file that was read: this one, those that it refers to, and those of `--ref`. */
  readonly paths: readonly string[];
  /** What the user wrote after `#`. */
  readonly fragment: string;
  /** The content of the file. */
  readonly root: unknown;
  /** The content of every file, by its URI. */
  readonly documents: object;
  /** Makes a decoder of a schema that refers into these files. */
  read(schema: object): Decoder<unknown>;
}

export interface SchemaOptions {
  readonly cwd: string;
  /** The values of `--ref`. */
  readonly refs: readonly string[];
  readonly formats: boolean;
}

const HAS_SCHEME = /^[a-z][a-z\d+.-]+:/i;

function resolveUri(reference: string, base: string): string | undefined {
  const address = reference.replace(/#.*/s, '');
  return URL.canParse(address, base) ? new URL(address, base).href : undefined;
}

/**
 * The relative references to other documents. Each has the URI that it stands for, which depends on
 * the nearest `$id`, and the file that holds that document, which is relative to the referring file.
 */
function relativeReferences(document: unknown, uri: string, fileUrl: string): Map<string, string> {
  const found = new Map<string, string>();
  const bases = new Map<unknown, string>([[document, uri]]);
  for (const [value, outer] of bases) {
    const { $id, id, $ref, $schema } = isPlainObject(value)
      ? value
      : ({} as Record<string, unknown>);
    const own = $id ?? id;
    const base = (typeof own === 'string' && resolveUri(own, outer)) || outer;
    for (const reference of [$ref, $schema]) {
      if (
        typeof reference !== 'string' ||
        /^(?:#|\/\/|$)/.test(reference) ||
        HAS_SCHEME.test(reference)
      )
        continue;
      const file = resolveUri(reference, fileUrl) as string;
      // `id` names a schema only in draft 4, and an `$id` beside `$ref` counts only in later drafts.
      for (const each of [base, outer, uri])
        found.set(resolveUri(reference, each) ?? reference, file);
    }
    for (const child of Object.values(Object(value) as object)) {
      if (typeof child === 'object' && !bases.has(child)) bases.set(child, base);
    }
  }
  return found;
}

/** YAML reads `openapi: 3.0` as a number, but the library knows a document by a version in text. */
function withTextVersion(document: unknown): unknown {
  if (!isPlainObject(document) || typeof document['openapi'] !== 'number') return document;
  return { ...document, openapi: document['openapi'].toFixed(1) };
}

/** Reads the documents of a schema from the disk. */
class Documents {
  readonly byUri: Record<string, unknown> = {};
  /** Why a file could not be read. That is an error only if the schema really refers to the file. */
  readonly failures = new Map<string, string>();
  readonly #byPath = new Map<string, unknown>();
  readonly #cwd: string;

  constructor(cwd: string) {
    this.#cwd = cwd;
  }

  get paths(): string[] {
    return [...this.#byPath.keys()];
  }

  async add(name: string, uri?: string): Promise<unknown> {
    const path = resolve(this.#cwd, name);
    const fileUrl = pathToFileURL(path).href;
    const isNew = !this.#byPath.has(path);
    if (isNew)
      this.#byPath.set(path, withTextVersion(await readSchemaFile(fileAt(name, this.#cwd))));
    const document = this.#byPath.get(path);
    this.byUri[uri ?? fileUrl] = document;
    if (!isNew) return document;
    for (const [target, file] of relativeReferences(document, uri ?? fileUrl, fileUrl)) {
      if (!Object.hasOwn(this.byUri, target)) await this.#addReferred(file, target);
    }
    return document;
  }

  async #addReferred(fileUrl: string, uri: string): Promise<void> {
    let name = fileUrl;
    try {
      const path = fileURLToPath(fileUrl);
      name = relative(this.#cwd, path);
      // A device or a named pipe could be read forever.
      if (!statSync(path).isFile()) throw new Error('it is not a file');
      await this.add(name, uri);
    } catch (thrown) {
      const reason =
        thrown instanceof CommandError
          ? thrown.message
          : `Cannot read ${name}: ${reasonOf(thrown)}`;
      this.failures.set(uri, reason);
    }
  }
}

/** Rewords an error of `fromJsonSchema` for someone who passes files and flags, not options. */
function explain(thrown: unknown, { failures }: Documents): string {
  const message = reasonOf(thrown);
  const { document } = thrown as { document?: string };
  if (document === undefined || message.includes('a meta-schema')) return inCommandTerms(message);
  const advice = `${document} is not fetched. Save a copy, and pass it as --ref '${document}=<file>'.`;
  return `${message.slice(0, message.indexOf(': '))}: ${failures.get(document) ?? advice}`;
}

/** The draft of a document is also that of the files that it refers to, unless they name their own. */
function draftOf(root: unknown): { $schema?: unknown; dialect?: 'openapi-3.0' } {
  if (!isPlainObject(root)) return {};
  const { $schema, openapi } = root;
  return typeof openapi === 'string' && /^3\.0\b/.test(openapi)
    ? { dialect: 'openapi-3.0' }
    : { $schema };
}

/** Throws for `api.yaml#Pet`, if the file has a schema of that name, and gives its pointer. */
function assertIsNoBareName(path: string, root: unknown, name: string): void {
  const childOf = (parent: unknown, key: string): unknown =>
    isPlainObject(parent) && Object.hasOwn(parent, key) ? parent[key] : undefined;
  const table = ['components/schemas', '$defs', 'definitions'].find((each) =>
    [...each.split('/'), name].reduce(childOf, root),
  );
  if (table === undefined || name === '') return;
  const anchors = ['$anchor', '$dynamicAnchor', '$id', 'id'].flatMap((key) => valuesAt(root, key));
  if (anchors.includes(name) || anchors.includes(`#${name}`)) return;
  throw new CommandError(`#${name} is not a pointer. Did you mean '${path}#/${table}/${name}'?`);
}

/** Reads the schema at `file` or `file#pointer`, and the files that its relative references name. */
export async function loadSchemaFiles(
  location: string,
  { cwd, refs, formats }: SchemaOptions,
): Promise<SchemaFiles> {
  if (/^https?:\/\//i.test(location)) {
    throw new CommandError(`${location} is not fetched. Save a copy, and pass its path.`);
  }
  const [path, fragment] = splitFragment(location, cwd);
  if (/\.[cm]?[jt]sx?$/.test(path)) {
    throw new CommandError(
      `${path} is a module, not a JSON Schema. To check files with its decoder, use --decoder.`,
    );
  }
  const documents = new Documents(cwd);
  for (const ref of refs) {
    const at = HAS_SCHEME.test(ref) ? ref.lastIndexOf('=') : -1;
    await documents.add(ref.slice(at + 1), at < 0 ? undefined : ref.slice(0, at));
  }
  const root = await documents.add(path);
  assertIsNoBareName(path, root, fragment);
  const { $schema, dialect } = draftOf(root);

  const decoderOf = (schema: object): Decoder<unknown> => {
    try {
      return fromJsonSchema(
        { $schema, ...schema },
        { documents: documents.byUri, formats, dialect },
      );
    } catch (thrown) {
      // A place without a file is in `schema`, which only refers to the file that the user named.
      const message = explain(thrown, documents).replace(
        /(?<=^[^:#]* at )#\S*(?=: )/,
        () => location,
      );
      throw new CommandError(message.replaceAll(pathToFileURL(`${cwd}/`).href, ''));
    }
  };
  const read = (schema: object): Decoder<unknown> => {
    const decoder = decoderOf(schema);
    assertExactConstants(decoder, documents.byUri);
    return decoder;
  };
  const uri = pathToFileURL(resolve(cwd, path)).href;
  return { path, uri, paths: documents.paths, documents: documents.byUri, fragment, root, read };
}

/** The key that marks each kind of API document, and the place of its schemas. */
const API_DOCUMENTS: readonly (readonly [key: string, kind: string, pointer: string])[] = [
  ['openapi', 'OpenAPI', '/components/schemas'],
  ['asyncapi', 'AsyncAPI', '/components/schemas'],
  ['swagger', 'Swagger', '/definitions'],
];

/** Throws for a whole API document. It has no keyword of a schema, so every value would pass. */
export function assertIsOneSchema({ path, root, fragment }: SchemaFiles): void {
  if (fragment !== '' || !isPlainObject(root)) return;
  const [, kind, pointer] = API_DOCUMENTS.find(([key]) => Object.hasOwn(root, key)) ?? [];
  if (kind === undefined) return;
  throw new CommandError(
    `${path} is a whole ${kind} document. Name one of its schemas: <file>#${pointer}/<name>`,
  );
}
