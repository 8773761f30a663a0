import { isPlainObject } from '@decant/core';
import { hasKey, valueAt } from '@decant/core/internal';
import { MAX_SCHEMA_DEPTH, pointerBelow, throwAt } from '../errors.js';
import {
  officialDraft,
  openApiDraft,
  withVocabularies,
  type Draft,
  type UnknownDraft,
} from './drafts.js';
import { documentKeyOf, NO_BASE, quoteUri, split, unescaped } from './references.js';

/** A schema as it was given. */
export type RawSchema = Readonly<Record<string, unknown>>;

/** A document, or a part of one that has a URI of its own. */
export interface Resource {
  readonly uri: string;
  readonly raw: unknown;
  readonly place: string;
  /** An unknown draft is an error only when a reference leads into this resource. */
  readonly draft: Draft | UnknownDraft;
  readonly anchors: Names<Location>;
  /** The schemas that have a `$dynamicAnchor`. A `$recursiveAnchor` has the empty name. */
  readonly dynamicAnchors: Map<string, Location>;
  readonly indexed: Set<object>;
}

/** A value that should be a schema, with its resource and its place. */
export interface Location {
  readonly raw: unknown;
  readonly resource: Resource;
  readonly place: string;
}

/** A table of names. The entry is `null` if two different schemas have that name. */
type Names<T> = Map<string, T | null>;

const HOLDS_TABLE =
  /^(?:\$defs|definitions|properties|patternProperties|dependentSchemas|dependencies)$/;
const HOLDS_SCHEMAS =
  /^(?:allOf|anyOf|oneOf|not|if|then|else|items|prefixItems|contains|propertyNames|contentSchema|(?:additional|unevaluated)(?:Items|Properties))$/;

function claim<T extends { readonly raw: unknown }>(names: Names<T>, name: string, by: T): void {
  const known = names.get(name);
  if (known === undefined) names.set(name, by);
  else if (known?.raw !== by.raw) names.set(name, null);
}

function textAt(raw: RawSchema, keyword: string, draft: Draft | UnknownDraft): string | undefined {
  const value = valueAt(raw, keyword);
  const isIgnored = !('reason' in draft) && draft.ignored.has(keyword);
  return typeof value === 'string' && !isIgnored ? value : undefined;
}

function mayHaveId(raw: unknown): boolean {
  return isPlainObject(raw) && (typeof raw['$id'] === 'string' || typeof raw['id'] === 'string');
}

/** The values directly inside a schema that should be subschemas, with their places. */
function partsOf(raw: RawSchema, place: string): [part: unknown, place: string][] {
  const within = (parts: unknown, at: string): [unknown, string][] =>
    Object.entries(Object(parts) === parts ? (parts as object) : {}).map(([key, part]) => [
      part,
      pointerBelow(at, key),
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

/** Resolves references, within a schema and its `documents`. */
export class Resources {
  readonly root: Location;
  readonly #documents = new Map<string, { readonly raw: unknown; readonly key: string }>();
  readonly #unopened: Set<string>;
  readonly #byUri: Names<Resource> = new Map();
  readonly #byRaw = new Map<unknown, Resource>();
  /** The draft of a document without `$schema`. It becomes the root's draft once that is known. */
  #defaultDraft: Draft;
  /** The schemas that have not been searched for identifiers yet. */
  readonly #unindexed: Location[] = [];
  #isEager = false;

  constructor(schema: unknown, documents: RawSchema, defaultDraft: Draft) {
    for (const [key, raw] of Object.entries(documents)) {
      const [uri] = split(key, NO_BASE);
      this.#documents.set(uri, { raw, key });
    }
    this.#unopened = new Set(this.#documents.keys());
    this.#defaultDraft = defaultDraft;
    const own = [...this.#documents].find(([, { raw }]) => raw === schema);
    this.root = this.#open(schema, own?.[0] ?? NO_BASE, '#');
    const { draft } = this.root.resource;
    if (!('reason' in draft)) this.#defaultDraft = draft;
  }

  /** The location of a subschema. A subschema with an `$id` starts a new resource. */
  locate(raw: unknown, around: Resource, place: string): Location {
    if (mayHaveId(raw)) this.#indexPending();
    return this.#locateIndexed(raw, around, place);
  }

  /**
   * Searches every document for identifiers now, and each later one when it is opened. Returns false
   * if that was so already.
   */
  indexEagerly(): boolean {
    if (this.#isEager) return false;
    this.#isEager = true;
    this.#indexPending();
    return true;
  }

  #locateIndexed(raw: unknown, around: Resource, place: string): Location {
    const resource = isPlainObject(raw) ? this.#byRaw.get(raw) : undefined;
    return { raw, resource: resource ?? around, place };
  }

  /** Returns the location and the fragment of a reference. `place` is the place of its keyword. */
  resolve(
    reference: string,
    from: Resource,
    place: string,
  ): [referent: Location, fragment: string] {
    const [uri, escaped] = split(reference, from.uri);
    const resource = uri === from.uri ? from : this.#find(uri);
    if (resource === undefined) {
      const reason = `there is no document ${quoteUri(uri)}. Nothing is fetched, so pass it in documents`;
      throwAt(place, reason, documentKeyOf(uri));
    }
    const fragment = unescaped(escaped);
    const isPointer = fragment === '' || fragment.startsWith('/');
    if (!isPointer) this.#indexPending();
    const referent =
      resource && (isPointer ? this.#follow(fragment, resource) : resource.anchors.get(fragment));
    if (referent === null) throwAt(place, `${quoteUri(reference)} names two different schemas`);
    return [referent ?? throwAt(place, `${quoteUri(reference)} leads to nothing`), fragment];
  }

  #find(uri: string): Resource | null | undefined {
    // A document's `$id` may differ from its key, and it may contain other resources.
    for (const candidates of [[uri], this.#unopened]) {
      if (!this.#byUri.has(uri)) this.#indexPending();
      if (this.#byUri.has(uri)) break;
      for (const each of candidates) {
        const document = this.#unopened.delete(each) && this.#documents.get(each);
        if (!document || this.#byUri.has(each)) continue;
        this.#open(document.raw, each, `${document.key.replace(/#$/, '')}#`);
      }
    }
    if (!this.#byUri.has(uri)) this.#indexPending();
    return this.#byUri.get(uri);
  }

  #follow(pointer: string, start: Resource): Location | undefined {
    let location: Location = { raw: start.raw, resource: start, place: start.place };
    for (const segment of pointer.split('/').slice(1)) {
      const key = segment.replaceAll('~1', '/').replaceAll('~0', '~');
      const { raw, resource, place } = location;
      if (Object(raw) !== raw || !Object.hasOwn(raw as object, key)) return undefined;
      location = this.locate((raw as RawSchema)[key], resource, `${place}/${segment}`);
    }
    // A pointer may lead to a schema outside the known keywords, which the index does not cover.
    return this.#enqueue(location);
  }

  #open(raw: unknown, address: string, place: string): Location {
    const schema = isPlainObject(raw) ? raw : {};
    const draft = this.#draftOf(schema, openApiDraft(schema) ?? this.#defaultDraft);
    // The `$id` of a document counts even beside a `$ref`, because its references need a base.
    const id = textAt(schema, '$id', draft) ?? textAt(schema, 'id', draft) ?? '';
    const [uri] = split(id, address);
    const resource = this.#byRaw.get(schema) ?? this.#add({ uri, raw, place, draft });
    claim(this.#byUri, address, resource);
    return this.#enqueue({ raw, resource, place });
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

  #draftOf(
    raw: RawSchema,
    defaultDraft: Draft | UnknownDraft,
    seen: readonly string[] = [],
  ): Draft | UnknownDraft {
    const name = valueAt(raw, '$schema');
    if (name === undefined) return defaultDraft;
    if (typeof name !== 'string') return { reason: '$schema must be a string' };
    const official = officialDraft(name, this.#defaultDraft);
    if (official) return official;
    const [uri] = split(name, NO_BASE);
    const meta = this.#documents.get(uri)?.raw;
    if (!isPlainObject(meta) || seen.includes(name) || seen.length > MAX_SCHEMA_DEPTH) {
      const reason = `$schema is ${quoteUri(name)}, which is none of the drafts 2020-12, 2019-09, 7, 6 and 4, nor a meta-schema in documents that builds on one`;
      return { reason, document: meta === undefined ? documentKeyOf(uri) : undefined };
    }
    const draft = this.#draftOf(meta, defaultDraft, [...seen, name]);
    const listed = valueAt(meta, '$vocabulary');
    return !('reason' in draft) && isPlainObject(listed) ? withVocabularies(draft, listed) : draft;
  }

  /**
   * Records the identifiers of a schema, and leaves those below it for later. Most references are
   * JSON Pointers, which need no index. So one component of a large document is quick to read.
   */
  #enqueue(start: Location): Location {
    const location = this.#identify(start);
    this.#unindexed.push(location);
    if (this.#isEager) this.#indexPending();
    return location;
  }

  /** Records every `$id` and anchor inside the schemas that were left for later. */
  #indexPending(): void {
    const queue = this.#unindexed.splice(0);
    for (const { raw, resource, place } of queue) {
      if (!isPlainObject(raw) || resource.indexed.has(raw)) continue;
      resource.indexed.add(raw);
      for (const [part, at] of partsOf(raw, place)) {
        queue.push(this.#identify(this.#locateIndexed(part, resource, at)));
      }
    }
  }

  #identify(location: Location): Location {
    const { raw, place, resource: around } = location;
    if (!isPlainObject(raw) || 'reason' in around.draft) return location;
    const isRoot = raw === around.raw;
    if (!isRoot && around.draft.ignoresRefSiblings && hasKey(raw, '$ref')) return location;

    // Only a subschema with its own URI can have another draft.
    const mayDiffer = !isRoot && ('$id' in raw || 'id' in raw);
    const draft = mayDiffer ? this.#draftOf(raw, around.draft) : around.draft;
    const idIn = (each: Draft | UnknownDraft): string | undefined =>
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
  if ('reason' in draft) return;
  const dynamic = textAt(raw, '$dynamicAnchor', draft);
  for (const name of [textAt(raw, '$anchor', draft), dynamic, draft.hasIdAnchors && idFragment]) {
    if (name) claim(anchors, name, location);
  }
  if (dynamic) dynamicAnchors.set(dynamic, location);
  const isRecursive = raw['$recursiveAnchor'] === true && !draft.ignored.has('$recursiveAnchor');
  if (isRecursive && raw === root) dynamicAnchors.set('', location);
}
