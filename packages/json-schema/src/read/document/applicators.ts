import type { JsonSchema } from '../../keywords.js';
import { pointerBelow } from '../errors.js';
import { setKeyword } from './assertions.js';
import { isDenseList, type Keywords } from './keyword-values.js';

/** Reads the subschema at `place`. */
export type ReadSubschema = (raw: unknown, place: string) => JsonSchema;

/** Reads the keywords that contain subschemas, and stores them in the form of draft 2020-12. */
export class Applicators {
  readonly #keywords: Keywords;
  readonly #schema: JsonSchema;
  readonly #read: ReadSubschema;

  constructor(keywords: Keywords, schema: JsonSchema, read: ReadSubschema) {
    this.#keywords = keywords;
    this.#schema = schema;
    this.#read = read;
  }

  readAll(): void {
    for (const keyword of ['allOf', 'anyOf', 'oneOf']) {
      const list = this.#list(keyword);
      if (list?.length === 0) this.#keywords.expect(keyword, 'a list of at least one schema');
      this.#set(keyword, list);
    }
    this.#single('not');
    if (this.#single('if')) for (const keyword of ['then', 'else']) this.#single(keyword);
    this.#items();
    this.#table('properties');
    this.#table('patternProperties');
    this.#rest('additionalProperties');
    this.#single('propertyNames');
    this.#dependencies();
    this.#rest('unevaluatedItems');
    this.#rest('unevaluatedProperties');
  }

  #set(keyword: string, value: unknown): void {
    setKeyword(this.#schema, keyword, value);
  }

  /** Reads a keyword that contains one schema. Returns true if the keyword is present. */
  #single(keyword: string, name: string = keyword): boolean {
    const raw = this.#keywords.get(keyword);
    if (raw !== undefined) this.#set(name, this.#read(raw, this.#keywords.placeOf(keyword)));
    return raw !== undefined;
  }

  /**
   * Reads a keyword such as `additionalProperties`. A boolean stays a boolean, as other tools
   * expect.
   */
  #rest(keyword: string, name: string = keyword): void {
    const raw = this.#keywords.get(keyword);
    if (typeof raw === 'boolean') this.#set(name, raw);
    else this.#single(keyword, name);
  }

  #at(keyword: string, key: string | number, raw: unknown): JsonSchema {
    return this.#read(raw, pointerBelow(this.#keywords.placeOf(keyword), key));
  }

  #list(keyword: string): JsonSchema[] | undefined {
    const list = this.#keywords.validated<unknown[]>(keyword, 'a list of schemas', isDenseList);
    return list?.map((raw, index) => this.#at(keyword, index, raw));
  }

  #table(keyword: string): void {
    const entries = this.#keywords.entries(keyword);
    const schemas = entries?.map(([key, raw]) => [key, this.#at(keyword, key, raw)]);
    this.#set(keyword, schemas && Object.fromEntries(schemas));
  }

  #items(): void {
    const keywords = this.#keywords;
    const isList = Array.isArray(keywords.get('items'));
    if (isList && (!keywords.draft.hasItemLists || keywords.get('prefixItems') !== undefined)) {
      keywords.expect('items', 'one schema in draft 2020-12, where a list is prefixItems');
    }
    const prefix = this.#list(isList ? 'items' : 'prefixItems');
    if (prefix?.length) this.#set('prefixItems', prefix);
    this.#rest(isList ? 'additionalItems' : 'items', 'items');
    if (!this.#single('contains')) return;
    for (const bound of ['minContains', 'maxContains']) this.#set(bound, keywords.count(bound));
  }

  /**
   * Draft 2019-09 split `dependencies` into two keywords. The old keyword still counts in every
   * draft.
   */
  #dependencies(): void {
    const keywords = this.#keywords;
    if (DEPENDENCIES.every((keyword) => keywords.get(keyword) === undefined)) return;
    const lists = new Map<string, string[]>();
    const schemas = new Map<string, JsonSchema>();
    for (const keyword of DEPENDENCIES) {
      for (const [key, raw] of keywords.entries(keyword) ?? []) {
        if (keyword === 'dependentRequired' || (keyword === 'dependencies' && Array.isArray(raw))) {
          lists.set(key, [...new Set([...(lists.get(key) ?? []), ...keywords.keys(keyword, raw)])]);
        } else {
          const [known, schema] = [schemas.get(key), this.#at(keyword, key, raw)];
          schemas.set(key, known ? { allOf: [known, schema] } : schema);
        }
      }
    }
    if (lists.size > 0) this.#set('dependentRequired', Object.fromEntries(lists));
    if (schemas.size > 0) this.#set('dependentSchemas', Object.fromEntries(schemas));
  }
}

const DEPENDENCIES: readonly string[] = ['dependentRequired', 'dependentSchemas', 'dependencies'];
