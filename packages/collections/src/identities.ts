import { isDate, isPlainObject } from '@decant/core';
import { tagOf } from '@decant/result/internal';

/** What an object is compared by. */
interface Contents {
  /** Objects of different types are never equal. */
  readonly type: string;
  readonly parts: readonly unknown[];
  /** True if the order of the parts does not count. */
  readonly isUnordered?: boolean;
}

/** An object whose parts are being numbered. */
interface Visit {
  readonly value: unknown;
  readonly contents: Contents;
  readonly numbers: number[];
}

/** The keys and values of an object, sorted by key. A key whose value is `undefined` is absent. */
function entriesOf(value: Record<string, unknown>): Contents | undefined {
  const keys = Object.keys(value).sort();
  const prototype = Object.getPrototypeOf(value) as object | null;
  // An instance without keys keeps its state in private fields, which cannot be compared.
  if (keys.length === 0 && prototype && Object.getPrototypeOf(prototype)) return undefined;
  const parts: unknown[] = [];
  for (const key of keys) {
    const part = value[key];
    if (part !== undefined) parts.push(key, part);
  }
  return { type: 'object', parts };
}

/** Returns `undefined` for a value that equals only itself. */
function contentsOf(value: unknown): Contents | undefined {
  if (typeof value !== 'object' || value === null) return undefined;
  if (Array.isArray(value)) {
    // A sparse array can claim any length.
    const hasHole = value.findIndex((_, index) => !(index in value)) >= 0;
    return hasHole ? undefined : { type: 'array', parts: value };
  }
  if (isPlainObject(value)) return entriesOf(value);
  const type = tagOf(value);
  if (type === '[object URL]') return { type, parts: [(value as URL).href] };
  if (type === '[object Set]' || type === '[object Map]') {
    return { type, parts: [...(value as Iterable<unknown>)], isUnordered: true };
  }
  return isDate(value) ? { type, parts: [value.getTime()] } : undefined;
}

/**
 * Numbers values so that two have the same number exactly if they are deeply equal. It reads each
 * object once, however often the object occurs, and does not use the call stack.
 */
export class Identities {
  readonly #known: Identities | undefined;
  /** The numbers by value, as a `Map` compares: `0` equals `-0`, and `NaN` equals itself. */
  readonly #byValue = new Map<unknown, number>();
  /** The numbers by a text that lists an object's type and the numbers of its parts. */
  readonly #byContents = new Map<string, number>();
  #count: number;

  /** Continues the numbering of `known`, which must get no new values after this. */
  constructor(known?: Identities) {
    this.#known = known;
    this.#count = known ? known.#count : 0;
  }

  /** The number of a value, or `undefined` if the value contains itself. */
  of(root: unknown): number | undefined {
    if (Object(root) !== root) return this.#ofLeaf(root);
    const top: Visit = { value: undefined, contents: { type: '', parts: [root] }, numbers: [] };
    const stack = [top];
    const ancestors = new Set<unknown>();
    while (top.numbers.length === 0) {
      const visit = stack.at(-1) as Visit;
      const { parts } = visit.contents;
      if (visit.numbers.length === parts.length) {
        this.#finish(visit);
        ancestors.delete(stack.pop()?.value);
        continue;
      }
      const value = parts[visit.numbers.length];
      if (ancestors.has(value)) return undefined;
      const contents = this.#byValue.has(value) ? undefined : contentsOf(value);
      if (contents) {
        stack.push({ value, contents, numbers: [] });
        ancestors.add(value);
      } else visit.numbers.push(this.#ofLeaf(value));
    }
    return top.numbers[0];
  }

  #ofLeaf(value: unknown): number {
    const known = this.#byValue.get(value) ?? (this.#known && this.#known.#byValue.get(value));
    if (known !== undefined) return known;
    this.#byValue.set(value, this.#count);
    return this.#count++;
  }

  #finish({ value, contents, numbers }: Visit): void {
    if (contents.isUnordered) numbers.sort((a, b) => a - b);
    const text = `${contents.type}:${numbers.join()}`;
    const number =
      this.#byContents.get(text) ??
      (this.#known && this.#known.#byContents.get(text)) ??
      this.#count++;
    this.#byContents.set(text, number);
    this.#byValue.set(value, number);
  }
}
