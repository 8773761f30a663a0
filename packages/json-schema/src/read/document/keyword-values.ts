import { isPlainObject } from '@decant/core';
import { MAX_SCHEMA_DEPTH, throwAt } from '../errors.js';
import type { Draft } from './drafts.js';
import type { RawSchema } from './resources.js';

/** Reads the keywords of one schema that its draft knows, and checks the form of their values. */
export class Keywords {
  readonly draft: Draft;
  readonly #raw: RawSchema;
  readonly #place: string;

  constructor(raw: RawSchema, draft: Draft, place: string) {
    this.#raw = raw;
    this.draft = draft;
    this.#place = place;
  }

  placeOf(keyword: string): string {
    return `${this.#place}/${keyword}`;
  }

  /** The value of a keyword, unchecked. */
  get(keyword: string): unknown {
    const isThere = Object.hasOwn(this.#raw, keyword) && !this.draft.ignored.has(keyword);
    return isThere ? this.#raw[keyword] : undefined;
  }

  /** Throws an error that says what the value of a keyword must be. */
  expect(keyword: string, what: string): never {
    throwAt(this.placeOf(keyword), `${keyword} must be ${what}`);
  }

  /** The value of a keyword, which must pass a test if it is there. */
  validated<T>(keyword: string, what: string, test: (value: unknown) => boolean): T | undefined {
    const value = this.get(keyword);
    return value === undefined || test(value) ? (value as T) : this.expect(keyword, what);
  }

  text(keyword: string): string | undefined {
    return this.validated(keyword, 'a string', (value) => typeof value === 'string');
  }

  flag(keyword: string): boolean | undefined {
    return this.validated(keyword, 'true or false', (value) => typeof value === 'boolean');
  }

  number(keyword: string): number | undefined {
    return this.validated(keyword, 'a number', Number.isFinite);
  }

  count(keyword: string): number | undefined {
    const isCount = (value: unknown): boolean => Number.isInteger(value) && (value as number) >= 0;
    return this.validated(keyword, 'a whole number from 0 up', isCount);
  }

  /** The entries of a keyword whose value is an object, without those that are `undefined`. */
  entries(keyword: string): [key: string, value: unknown][] | undefined {
    const table = this.validated<RawSchema>(keyword, 'an object', isPlainObject);
    return table && Object.entries(table).filter(([, value]) => value !== undefined);
  }

  /** Checks that `list`, which is part of a keyword's value, is a list of keys. */
  keys(keyword: string, list: unknown): string[] {
    const isKeys = isDenseList(list) && list.every((key) => typeof key === 'string');
    return isKeys ? [...new Set(list)] : this.expect(keyword, 'a list of strings');
  }
}

/** True if a value is an array without holes, whose length can be trusted. */
export function isDenseList(value: unknown): value is unknown[] {
  return Array.isArray(value) && !value.includes(undefined);
}

/** Copies JSON values, so that a later change to a schema changes no decoder. */
export class Copier {
  /** A value that appears in many places, as with YAML aliases, is copied once. */
  readonly #copies = new Map<object, unknown>();

  /** Returns `undefined` for a value that is not JSON, or is nested too deeply. */
  copy(value: unknown, depth: number = 0): unknown {
    if (value === null || typeof value === 'string' || typeof value === 'boolean') return value;
    if (typeof value !== 'object') return Number.isFinite(value) ? value : undefined;
    if (!this.#copies.has(value) && depth <= MAX_SCHEMA_DEPTH) {
      // A circular value finds this entry, and so counts as not JSON.
      this.#copies.set(value, undefined);
      this.#copies.set(value, this.#copyParts(value, depth + 1));
    }
    return this.#copies.get(value);
  }

  #copyParts(value: object, depth: number): unknown {
    if (isDenseList(value)) {
      const items = value.map((item) => this.copy(item, depth));
      return isDenseList(items) ? items : undefined;
    }
    if (!isPlainObject(value)) return undefined;
    const entries = Object.entries(value)
      .filter(([, part]) => part !== undefined)
      .map(([key, part]) => [key, this.copy(part, depth)] as const);
    return entries.every(([, part]) => part !== undefined)
      ? Object.fromEntries(entries)
      : undefined;
  }
}
