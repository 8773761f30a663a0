import { isPlainObject } from '@decant/core';
import { hasKey, valueAt } from '@decant/core/internal';
import { clip } from '@decant/result/internal';
import { MAX_SCHEMA_DEPTH, placeBelow, refuseAt } from '../refusal.js';
import { officialDraft, openApiDraft, withVocabularies, type Draft } from './dialects.js';

/** A schema as it was given. */
export type RawSchema = Readonly<Record<string, unknown>>;

/** A document, or a part of one that has a URI of its own. */
export interface Resource {
  readonly uri: string;
  readonly raw: unknown;
  readonly place: string;
  /** Its version, or why it cannot be read, which is no error until a reference leads into it. */
  readonly draft: Draft | string;
  readonly anchors: Names<Location>;
  /** Those of `$dynamicAnchor`. That of `$recursiveAnchor` has the empty name. */
  readonly dynamicAnchors: Map<string, Location>;
  readonly indexed: Set<object>;
}

/** What should be a schema, and where it stands. */
export interface Location {
  readonly raw: unknown;
  readonly resource: Resource;
  readonly place: string;
}

/** What each name stands for: `null` if two schemas claim it. */
type Names<T> = Map<string, T | null>;

/** What relative URIs start from where no `$id` says otherwise. No such host can exist. */
const NO_BASE = 'https://schema.invalid/';

const HOLDS_TABLE =
  /^(?:\$defs|definitions|properties|patternProperties|dependentSchemas|dependencies)$/;
const HOLDS_SCHEMAS =
  /^(?:allOf|anyOf|oneOf|not|if|then|else|items|prefixItems|contains|propertyNames|contentSchema|(?:additional|unevaluated)(?:Items|Properties))$/;

function claim<T extends { readonly raw: unknown }>(names: Names<T>, name: string, by: T): void {
  const known = names.get(name);
  if (known === undefined) names.set(name, by);
  else if (known?.raw !== by.raw) names.set(name, null);
}

/** Splits a reference into its absolute URI and its fragment. */
function split(reference: string, base: string): [uri: string, fragment: string] {
  const end = reference.includes('#') ? reference.indexOf('#') : reference.length;
  const fragment = reference.slice(end + 1);
  try {
    return [end === 0 ? base : new URL(reference.slice(0, end), base).href, fragment];
  } catch {
    // `URL` resolves nothing against a URN. The text itself can still name a schema.
    return [reference.slice(0, end), fragment];
  }
}

/** A URI as a message names it. `quote` would cut off the end, which is what tells most apart. */
function quoteUri(uri: string): string {
  return `'${clip(uri.replace(NO_BASE, ''), 300)}'`;
}

function unescaped(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    // Many schemas leave the `%` of a name as it is.
    return fragment;
  }
}

function textAt(raw: RawSchema, keyword: string, draft: Draft | string): string | undefined {
  const value = valueAt(raw, keyword);
  const isIgnored = typeof draft !== 'string' && draft.ignored.has(keyword);
  return typeof value === 'string' && !isIgnored ? value : undefined;
}

/** What may be schemas directly inside a schema, with their places. */
function partsOf(raw: RawSchema, place: string): [part: unknown, place: string][] {
  const within = (parts: unknown, at: string): [unknown, string][] =>
    Object.entries(Object(parts) === parts ? (parts as object) : {}).map(([key, part]) => [
      part,
      placeBelow(at, key),
    ]);
  return Object.entries(raw).flatMap(([keyword, value]): [unknown, string][] => {
    if (typeof value !== 'object' || value === null) return [];
    const at = `${place}/${keyword}`;
    if (keyword === 'components') return within(valueAt(value, 'schemas'), `${at}/schemas`);
    if (HOLDS_TABLE.test(keyword)) return within(value, at);
    if (!HOLDS_SCHEMAS.test(keyword)) return [];
    return Array.isArray(value) ? within(value, at) : [[value, at]];
  });
}

/** Finds what references lead to, in a schema and in the documents that came with it. */
export class Resources {
  readonly root: Location;
  readonly #documents = new Map<string, { readonly raw: unknown; readonly key: string }>();
  readonly #unopened: Set<string>;
  readonly #byUri: Names<Resource> = new Map();
  readonly #byRaw = new Map<unknown, Resource>();
  /** The version of a document that names none: that of the root, once it is known. */
  #usual: Draft;

  constructor(schema: unknown, documents: RawSchema, usual: Draft) {
    for (const [key, raw] of Object.entries(documents)) {
      const [uri] = split(key, NO_BASE);
      this.#documents.set(uri, { raw, key });
    }
    this.#unopened = new Set(this.#documents.keys());
    this.#usual = usual;
    const own = [...this.#documents].find(([, { raw }]) => raw === schema);
    this.root = this.#open(schema, own?.[0] ?? NO_BASE, '#');
    const { draft } = this.root.resource;
    if (typeof draft !== 'string') this.#usual = draft;
  }

  /** The location of a schema inside another, which starts a new resource if it has an `$id`. */
  locate(raw: unknown, around: Resource, place: string): Location {
    const resource = isPlainObject(raw) ? this.#byRaw.get(raw) : undefined;
    return { raw, resource: resource ?? around, place };
  }

  /** What a reference leads to, and the fragment that it goes by. `place` is that of its keyword. */
  resolve(reference: string, from: Resource, place: string): [target: Location, fragment: string] {
    const [uri, escaped] = split(reference, from.uri);
    const resource = uri === from.uri ? from : this.#find(uri);
    if (resource === undefined) {
      const name = quoteUri(uri);
      refuseAt(place, `there is no document ${name}. Nothing is fetched, so pass it in documents`);
    }
    const fragment = unescaped(escaped);
    const isPointer = fragment === '' || fragment.startsWith('/');
    const target =
      resource && (isPointer ? this.#follow(fragment, resource) : resource.anchors.get(fragment));
    if (target === null) refuseAt(place, `${quoteUri(reference)} names two different schemas`);
    return [target ?? refuseAt(place, `${quoteUri(reference)} leads to nothing`), fragment];
  }

  #find(uri: string): Resource | null | undefined {
    // A document may have another `$id` than its key, and others inside it.
    for (const candidates of [[uri], this.#unopened]) {
      if (this.#byUri.has(uri)) break;
      for (const each of candidates) {
        const document = this.#unopened.delete(each) && this.#documents.get(each);
        if (!document || this.#byUri.has(each)) continue;
        this.#open(document.raw, each, `${document.key.replace(/#$/, '')}#`);
      }
    }
    return this.#byUri.get(uri);
  }

  #follow(pointer: string, start: Resource): Location | undefined {
    let location: Location = { raw: start.raw, resource: start, place: start.place };
    for (const step of pointer.split('/').slice(1)) {
      const key = step.replaceAll('~1', '/').replaceAll('~0', '~');
      const { raw, resource, place } = location;
      if (Object(raw) !== raw || !Object.hasOwn(raw as object, key)) return undefined;
      location = this.locate((raw as RawSchema)[key], resource, `${place}/${step}`);
    }
    // A pointer can make a schema of what no keyword holds.
    return this.#index(location);
  }

  #open(raw: unknown, address: string, place: string): Location {
    const schema = isPlainObject(raw) ? raw : {};
    const draft = this.#draftOf(schema, openApiDraft(schema) ?? this.#usual);
    // Even beside a `$ref`: the references of such a document have nothing else to go by.
    const id = textAt(schema, '$id', draft) ?? textAt(schema, 'id', draft) ?? '';
    const [uri] = split(id, address);
    const resource = this.#byRaw.get(schema) ?? this.#add({ uri, raw, place, draft });
    claim(this.#byUri, address, resource);
    return this.#index({ raw, resource, place });
  }

  #add(identity: Pick<Resource, 'uri' | 'raw' | 'place' | 'draft'>): Resource {
    const resource: Resource = {
      ...identity,
      anchors: new Map(),
      dynamicAnchors: new Map(),
      indexed: new Set(),
    };
    this.#byRaw.set(resource.raw, resource);
    claim(this.#byUri, resource.uri, resource);
    return resource;
  }

  #draftOf(raw: RawSchema, usual: Draft | string, seen: readonly string[] = []): Draft | string {
    const name = valueAt(raw, '$schema');
    if (name === undefined) return usual;
    if (typeof name !== 'string') return '$schema must be a string';
    const official = officialDraft(name, this.#usual);
    if (official) return official;
    const meta = this.#documents.get(split(name, NO_BASE)[0])?.raw;
    if (!isPlainObject(meta) || seen.includes(name) || seen.length > MAX_SCHEMA_DEPTH) {
      return `$schema is ${quoteUri(name)}, which is none of the drafts 2020-12, 2019-09, 7, 6 and 4, nor a meta-schema in documents that builds on one`;
    }
    const draft = this.#draftOf(meta, usual, [...seen, name]);
    const listed = valueAt(meta, '$vocabulary');
    return typeof draft !== 'string' && isPlainObject(listed)
      ? withVocabularies(draft, listed)
      : draft;
  }

  /** Notes the identifiers in a schema and in all below it, and gives its own location. */
  #index(start: Location): Location {
    const first = this.#identify(start);
    const queue = [first];
    for (const { raw, resource, place } of queue) {
      if (!isPlainObject(raw) || resource.indexed.has(raw)) continue;
      resource.indexed.add(raw);
      for (const [part, at] of partsOf(raw, place)) {
        queue.push(this.#identify(this.locate(part, resource, at)));
      }
    }
    return first;
  }

  #identify(location: Location): Location {
    const { raw, place, resource: around } = location;
    if (!isPlainObject(raw) || typeof around.draft === 'string') return location;
    const isRoot = raw === around.raw;
    if (!isRoot && around.draft.hidesSiblings && hasKey(raw, '$ref')) return location;

    // Only a part with a URI of its own can be of another version.
    const mayDiffer = !isRoot && ('$id' in raw || 'id' in raw);
    const draft = mayDiffer ? this.#draftOf(raw, around.draft) : around.draft;
    const idIn = (each: Draft | string): string | undefined =>
      textAt(raw, '$id', each) ?? textAt(raw, 'id', each);
    const [uri, fragment] = split(idIn(around.draft) ?? idIn(draft) ?? '', around.uri);
    const resource = isRoot || uri === around.uri ? around : this.#add({ uri, raw, place, draft });
    const own = { raw, resource, place };
    nameAnchors(raw, own, unescaped(fragment));
    return own;
  }
}

function nameAnchors(raw: RawSchema, location: Location, idFragment: string): void {
  const { draft, anchors, dynamicAnchors, raw: root } = location.resource;
  if (typeof draft === 'string') return;
  const dynamic = textAt(raw, '$dynamicAnchor', draft);
  for (const name of [textAt(raw, '$anchor', draft), dynamic, draft.hasIdAnchors && idFragment]) {
    if (name) claim(anchors, name, location);
  }
  if (dynamic) dynamicAnchors.set(dynamic, location);
  const isRecursive = raw['$recursiveAnchor'] === true && !draft.ignored.has('$recursiveAnchor');
  if (isRecursive && raw === root) dynamicAnchors.set('', location);
}
