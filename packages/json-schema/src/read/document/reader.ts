import { isDecoder, isPlainObject } from '@decant/core';
import { valueTypeOf } from '@decant/core/internal';
import { quote } from '@decant/format/internal';
import { only, type JsonSchema } from '../../keywords.js';
import { asObject } from '../../subschemas.js';
import { UNCHECKABLE_FORMATS } from '../decoders/formats.js';
import { Patterns } from '../patterns/patterns.js';
import { MAX_SCHEMA_DEPTH, pointerBelow, throwAt } from '../errors.js';
import { Applicators } from './applicators.js';
import { readAssertions, readAnnotations } from './assertions.js';
import { checkCycles } from './cycles.js';
import { readDiscriminator, type Discriminator } from './discriminator.js';
import { Copier, Keywords } from './keyword-values.js';
import { DEFINITION_PREFIX, type ParsedSchema } from './parsed-schema.js';
import type { Location, RawSchema, Resources } from './resources.js';
import { Scope } from './scope.js';

/** A limit on the work of reading schemas again. There can be exponentially many dynamic scopes. */
const MAX_REREAD = 200_000;

const REFERENCES: readonly string[] = ['$ref', '$dynamicRef', '$recursiveRef'];

/** An estimate of the work to read a schema, without its subschemas. */
function weightOf(raw: RawSchema): number {
  const sizeOf = (value: unknown): number =>
    Object(value) === value ? Object.keys(value as object).length : 0;
  return Object.values(raw).reduce((sum: number, value) => sum + 1 + sizeOf(value), 1);
}

/**
 * In draft 2019-09, `contains` evaluates no item. Two `not`s around it give that meaning in
 * 2020-12.
 */
function hideContains(schema: JsonSchema): void {
  const counting = ['contains', 'minContains', 'maxContains'] as const;
  schema.allOf = [...(schema.allOf ?? []), { not: { not: only(schema, counting) } }];
  for (const keyword of counting) delete schema[keyword];
}

/** Replaces an empty `enum`, which accepts nothing, because other tools cannot read one. */
function replaceEmptyEnum(schema: JsonSchema): void {
  if (schema.enum?.length !== 0) return;
  delete schema.enum;
  schema.not = {};
}

/**
 * Reads a schema and the schemas that it refers to. It skips definitions that nothing refers to.
 */
export class Reader {
  readonly #resources: Resources;
  readonly #checksFormats: boolean;
  readonly #copier = new Copier();
  readonly #patterns = new Patterns();
  readonly #places = new Map<JsonSchema, string>();
  readonly #labels = new Map<JsonSchema, string>();
  readonly #definitions = new Map<string, JsonSchema>();
  readonly #discriminators = new Map<readonly JsonSchema[], Discriminator>();
  readonly #withOlderContains: JsonSchema[] = [];
  /**
   * Referenced schemas are read from this queue, since a long chain of them would fill the stack.
   */
  readonly #waiting: (() => void)[] = [];
  readonly #seen = new Set<object>();
  #reread = 0;
  /** True if the scopes so far were made without the dynamic anchors that a reference needs. */
  #mustRestart = false;

  constructor(resources: Resources, checksFormats: boolean) {
    this.#resources = resources;
    this.#checksFormats = checksFormats;
  }

  read(): ParsedSchema {
    const root = this.#subschema(this.#resources.root, new Scope(), 0);
    for (const job of this.#waiting) job();
    if (this.#mustRestart) return new Reader(this.#resources, this.#checksFormats).read();
    const schemas = [...this.#places.keys()];
    const hasUnevaluatedItems = schemas.some((schema) => 'unevaluatedItems' in schema);
    if (hasUnevaluatedItems) this.#withOlderContains.forEach(hideContains);
    const parsed: ParsedSchema = {
      root,
      definitions: this.#definitions,
      discriminators: this.#discriminators,
      patterns: this.#patterns,
      hasUnevaluated:
        hasUnevaluatedItems || schemas.some((schema) => 'unevaluatedProperties' in schema),
    };
    checkCycles(parsed, this.#places);
    return parsed;
  }

  #charge(work: number, place: string): void {
    this.#reread += work;
    if (this.#reread <= MAX_REREAD) return;
    throwAt(place, '$dynamicAnchor and $id give the same schemas too many different meanings');
  }

  /**
   * The schema for a location. If the schema is new, the second item is the function that reads it.
   */
  #schemaAt(location: Location, outer: Scope): [JsonSchema, ((depth: number) => void)?] {
    const { raw, resource, place } = location;
    const scope = outer.enter(resource, (work) => this.#charge(work, place));
    const schemas = scope.schemasOf(resource);
    const known = schemas.get(raw);
    if (known) return [known];
    const schema: JsonSchema = {};
    schemas.set(raw, schema);
    this.#places.set(schema, place);
    return [schema, (depth) => this.#fill(schema, location, scope, depth)];
  }

  #subschema(location: Location, scope: Scope, depth: number): JsonSchema {
    const { raw } = location;
    if (typeof raw === 'boolean') return asObject(raw);
    const [schema, fill] = this.#schemaAt(location, scope);
    fill?.(depth);
    // A repeated object becomes a reference, since it may be circular or double at each level.
    const isRepeated = !fill && isPlainObject(raw) && Object.values(raw).some(isContainer);
    return isRepeated ? { $ref: this.#labelOf(schema) } : schema;
  }

  /** The `$ref` to a schema. It uses the schema's original name if that is free. */
  #labelOf(schema: JsonSchema): string {
    let label = this.#labels.get(schema);
    if (label === undefined) {
      const place = this.#places.get(schema) as string;
      const name = place.slice(place.lastIndexOf('/') + 1).replace(/#$/, '');
      label = DEFINITION_PREFIX + (name.replace(/[^\w.$-]/g, '_') || 'root');
      while (this.#definitions.has(label)) label += `_${this.#definitions.size}`;
      this.#labels.set(schema, label);
      this.#definitions.set(label, schema);
    }
    return label;
  }

  #fill(schema: JsonSchema, location: Location, scope: Scope, depth: number): void {
    const { raw, resource, place } = location;
    if (typeof raw === 'boolean') {
      Object.assign(schema, asObject(raw));
      return;
    }
    const keywords = this.#keywordsAt(location, depth);
    const isHidden = keywords.draft.ignoresRefSiblings && keywords.get('$ref') !== undefined;
    readAnnotations(keywords, schema, this.#copier);
    if (isHidden) delete schema.format;
    else {
      readAssertions(keywords, schema, this.#copier);
      new Applicators(keywords, schema, (part, at) =>
        this.#subschema(this.#resources.locate(part, resource, at), scope, depth + 1),
      ).readAll();
      this.#prepare(schema, keywords);
      replaceEmptyEnum(schema);
    }
    for (const keyword of isHidden ? ['$ref'] : REFERENCES) {
      const reference = keywords.text(keyword);
      if (reference === undefined) continue;
      const $ref = this.#refer(reference, keyword, location, scope);
      if (schema.$ref === undefined) schema.$ref = $ref;
      else schema.allOf = [...(schema.allOf ?? []), { $ref }];
    }
    if (schema.$ref === undefined && typeof keywords.get('openapi') === 'string') {
      throwAt(place, 'this is a whole OpenAPI document. Refer to one of its schemas with $ref');
    }
  }

  #keywordsAt({ raw, resource: { draft, place: top }, place }: Location, depth: number): Keywords {
    if ('reason' in draft) throwAt(`${top}/$schema`, draft.reason, draft.document);
    if (draft.needsFormats && !this.#checksFormats) {
      throwAt(`${top}/$schema`, '$schema demands that format is checked. Pass formats: true');
    }
    if (!isPlainObject(raw) || isDecoder(raw)) {
      const given = isDecoder(raw) ? 'decoder' : valueTypeOf(raw);
      throwAt(place, `a schema must be an object, true or false, not ${given}`);
    }
    if (depth > MAX_SCHEMA_DEPTH) {
      throwAt(place, `schemas are nested too deeply, more than ${MAX_SCHEMA_DEPTH} levels`);
    }
    if (this.#seen.has(raw)) this.#charge(weightOf(raw), place);
    this.#seen.add(raw);
    const keywords = new Keywords(raw, draft, place);
    if (!draft.hasIdAnchors && /#./.test(keywords.text('$id') ?? '')) {
      keywords.expect('$id', 'without a fragment in this draft, where $anchor names a schema');
    }
    return keywords;
  }

  /**
   * Prepares patterns, formats and discriminators now, while an error can still name their place.
   */
  #prepare(schema: JsonSchema, keywords: Keywords): void {
    const { pattern, patternProperties = {}, format = '' } = schema;
    if (pattern !== undefined) this.#patterns.add(pattern, keywords.placeOf('pattern'));
    for (const key of Object.keys(patternProperties)) {
      this.#patterns.add(key, pointerBelow(keywords.placeOf('patternProperties'), key));
    }
    if (this.#checksFormats && UNCHECKABLE_FORMATS.includes(format)) {
      throwAt(keywords.placeOf('format'), `the format ${quote(format)} cannot be checked`);
    }
    if (schema.contains && !keywords.draft.containsEvaluates) this.#withOlderContains.push(schema);
    const union = schema.oneOf ? 'oneOf' : 'anyOf';
    const discriminator = readDiscriminator(keywords.get('discriminator'), keywords.get(union));
    if (discriminator) this.#discriminators.set(schema[union] ?? [], discriminator);
  }

  /** Resolves a reference, and returns the label of the schema that it refers to. */
  #refer(reference: string, keyword: string, from: Location, scope: Scope): string {
    if (keyword !== '$ref' && this.#resources.indexEagerly()) this.#mustRestart = true;
    if (this.#mustRestart) return reference;
    const place = `${from.place}/${keyword}`;
    const [named, fragment] = this.#resources.resolve(reference, from.resource, place);
    const isAnchorOfItsKind = (keyword === '$recursiveRef') === (fragment === '');
    const isDynamic =
      keyword !== '$ref' && isAnchorOfItsKind && named.resource.dynamicAnchors.has(fragment);
    const referent = (isDynamic ? scope.anchors.get(fragment) : undefined) ?? named;
    const [schema, fill] = this.#schemaAt(referent, scope);
    if (fill) this.#waiting.push(() => fill(0));
    return this.#labelOf(schema);
  }
}

function isContainer(value: unknown): boolean {
  return typeof value === 'object' && value !== null;
}
