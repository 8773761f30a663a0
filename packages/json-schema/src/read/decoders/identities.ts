import { isPlainObject } from '@decant/core';
import { memoize, raise, tooDeep, type Context } from '@decant/core/internal';
import { isDenseList } from '../document/keyword-values.js';

/** An array or object whose parts are being numbered. */
interface Opened {
  readonly value: object;
  readonly keys: readonly string[] | undefined;
  readonly parts: readonly unknown[];
  readonly numbers: number[];
}

/** The keys of an object as JSON has them: its own, unless their value is `undefined`. */
export function presentKeys(input: Readonly<Record<string, unknown>>): string[] {
  return Object.keys(input).filter((key) => input[key] !== undefined);
}

/** Gives nothing for a value without parts, and for one that is no JSON and so equals only itself. */
function opened(value: unknown): Opened | undefined {
  if (isDenseList(value)) return { value, keys: undefined, parts: value, numbers: [] };
  if (!isPlainObject(value)) return undefined;
  const keys = presentKeys(value).sort();
  return { value, keys, parts: keys.map((key) => value[key]), numbers: [] };
}

/**
 * Numbers values so that two have the same number exactly if they are equal as JSON. Each array and
 * object is read once, however often it is met, and without using the stack.
 */
export class Identities {
  readonly #known: Identities | undefined;
  /** By the value itself, as a `Map` compares: `0` and `-0` are one. */
  readonly #ofValues = new Map<unknown, number>();
  /** By the numbers of the keys and parts. */
  readonly #ofContents = new Map<string, number>();
  #count: number;

  /** Goes on from the numbers of `known`, which must get no more after this. */
  constructor(known?: Identities) {
    this.#known = known;
    this.#count = known ? known.#count : 0;
  }

  /** The number of a value, or `undefined` if it contains itself. */
  of(root: unknown): number | undefined {
    if (Object(root) !== root) return this.#ofLeaf(root);
    const top: Opened = { value: [], keys: undefined, parts: [root], numbers: [] };
    const stack = [top];
    const above = new Set<unknown>();
    while (top.numbers.length === 0) {
      const current = stack.at(-1) as Opened;
      const { parts, numbers } = current;
      if (numbers.length === parts.length) {
        this.#close(current);
        above.delete(stack.pop()?.value);
        continue;
      }
      const part = parts[numbers.length];
      if (above.has(part)) return undefined;
      const inner = this.#ofValues.has(part) ? undefined : opened(part);
      if (!inner) numbers.push(this.#ofLeaf(part));
      else {
        stack.push(inner);
        above.add(part);
      }
    }
    return top.numbers[0];
  }

  #ofLeaf(value: unknown): number {
    const known = this.#ofValues.get(value) ?? (this.#known && this.#known.#ofValues.get(value));
    if (known !== undefined) return known;
    this.#ofValues.set(value, this.#count);
    return this.#count++;
  }

  #close({ value, keys, numbers }: Opened): void {
    const content = `${keys?.map((key) => this.#ofLeaf(key)).join() ?? 'array'}:${numbers.join()}`;
    const number =
      this.#ofContents.get(content) ??
      (this.#known && this.#known.#ofContents.get(content)) ??
      this.#count++;
    this.#ofContents.set(content, number);
    this.#ofValues.set(value, number);
  }
}

/** Gives the number of a value in a decode. For one that contains itself it fails as a run does. */
export type Identify = (value: unknown, context: Context) => number | undefined;

/** Numbers the values of each decode, going on from the numbers of a schema's `constants`. */
export function identifierOf(constants: Identities): Identify {
  const identitiesIn = memoize((_decode: Context) => new Identities(constants));
  return (value, context) =>
    identitiesIn(context).of(value) ?? raise(context, tooDeep(value, 'Must not contain itself'));
}
