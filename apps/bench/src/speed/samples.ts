import { hash } from 'node:crypto';
import type { Schema } from './schema.js';

/** Gives a whole number from 0 up to, but without, `bound`. */
export type Random = (bound: number) => number;

/** The same numbers in every process. */
export function seeded(seed: number): Random {
  let state = seed;
  return (bound) => {
    state = (Math.imul(state, 1_664_525) + 1_013_904_223) >>> 0;
    return Math.floor((state / 2 ** 32) * bound);
  };
}

export function repeat<T>(length: number, make: (index: number) => T): T[] {
  return Array.from({ length }, (_, index) => make(index));
}

export function pick<T>(random: Random, choices: readonly T[]): T {
  return choices[random(choices.length)] as T;
}

const WORDS = 'amber birch cedar delta ember fjord grove harbour iris juniper kelp'.split(' ');

/** A value that the schema accepts. Arrays have 1 to 5 items, and half of the optional keys are present. */
export function sample(schema: Schema, random: Random): unknown {
  const word = (): string => pick(random, WORDS);
  const hex = (length: number): string => repeat(length, () => random(16).toString(16)).join('');
  switch (schema.kind) {
    case 'string':
    case 'name':
      return `${repeat(1 + random(3), word).join(' ')} ${random(1000)}`;
    case 'number':
      return random(100_000);
    case 'count':
      return random(1001);
    case 'boolean':
      return random(2) === 0;
    case 'email':
      return `${word()}.${word()}${random(100)}@${word()}.example.com`;
    case 'uuid':
      return `${hex(8)}-${hex(4)}-4${hex(3)}-${pick(random, ['8', '9', 'a', 'b'])}${hex(3)}-${hex(12)}`;
    case 'url':
      return `https://${word()}.example.com/${word()}/${random(1000)}${pick(random, ['', '?page=2'])}`;
    case 'date':
    case 'timestamp':
      return new Date(1.6e12 + random(2e11)).toISOString();
    case 'literal':
      return schema.value;
    case 'enum':
      return pick(random, schema.values);
    case 'array':
      return repeat(1 + random(5), () => sample(schema.inner, random));
    case 'record':
      return Object.fromEntries(
        repeat(20, () => [`${word()}_${random(10)}`, sample(schema.inner, random)]),
      );
    case 'nullable':
      return random(4) === 0 ? null : sample(schema.inner, random);
    case 'optional':
      return random(2) === 0 ? undefined : sample(schema.inner, random);
    case 'object':
      return Object.fromEntries(
        Object.entries(schema.fields).map(([key, field]) => [key, sample(field, random)]),
      );
    case 'union':
      return sample(pick(random, schema.variants), random);
    case 'recursive':
    case 'self':
      throw new TypeError('A recursive workload makes its own samples');
  }
}

/** The value as it arrives over the wire. */
export function viaJson(value: unknown): unknown {
  return JSON.parse(JSON.stringify(value));
}

/** A copy in which one string, number or boolean, anywhere, has another type. */
export function spoil(value: unknown, random: Random): unknown {
  // The array gives a parent to a value that is a primitive.
  const copy = viaJson([value]) as Record<string, unknown>;
  const leaves: [Record<string, unknown>, string][] = [];
  const visit = (parent: Record<string, unknown>): void => {
    for (const [key, child] of Object.entries(parent)) {
      if (typeof child !== 'object') leaves.push([parent, key]);
      else if (child) visit(child as Record<string, unknown>);
    }
  };
  visit(copy);
  const [parent, key] = pick(random, leaves);
  parent[key] = typeof parent[key] === 'string' ? random(100) : String(parent[key]);
  return viaJson(copy[0]);
}

/** A copy whose keys are in another order. With one `seed`, any two keys keep their order. */
export function shuffled(value: unknown, seed: number): unknown {
  if (Array.isArray(value)) return value.map((item) => shuffled(item, seed));
  if (typeof value !== 'object' || value === null) return value;
  const rank = (key: string): string => hash('sha1', `${seed}${key}`);
  const entries = Object.entries(value).sort(([a], [b]) => rank(a).localeCompare(rank(b)));
  return Object.fromEntries(entries.map(([key, item]) => [key, shuffled(item, seed)]));
}
