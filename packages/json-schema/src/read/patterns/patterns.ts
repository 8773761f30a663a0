import { quote } from '@decant/format/internal';
import { throwAt } from '../errors.js';
import { Automaton } from './automaton.js';
import { sizeOfTerm } from './graph.js';
import { parsePattern, termsOf, type Term } from './syntax.js';

/** True if a pattern matches anywhere in a text. */
export type Matcher = (text: string) => boolean;

/** The most vertices that one pattern may have, and all those of a schema. */
const MAX_VERTICES = 100_000;
const MAX_ALL_VERTICES = 2_000_000;

/** Conditions are the bits of an integer, and four are taken by `^`, `$`, `\b` and `\B`. */
const MAX_LOOKS = 26;

/** `RegExp` compiles a pattern when it is first used, and throws then if that is too large. */
const MAX_NATIVE_LENGTH = 1000;

/** On a text of some millions of characters, even a plain repetition fills the stack of `RegExp`. */
const MAX_NATIVE_TEXT = 1_000_000;

/**
 * A pattern as the platform reads it: by code points, as the specification advises, unless it is
 * valid only in the older syntax, as `\-` and `\_` are.
 */
function compiled(source: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return new RegExp(source, flags);
    } catch {
      continue;
    }
  }
  return undefined;
}

/** True if a pattern has one place to start at, and at most one thing to try again. */
function isSafeForRegExp(root: Term, terms: readonly Term[]): boolean {
  const [first] = root.kind === 'sequence' ? root.terms : [];
  const repeats = terms.filter((term) => term.kind === 'repeat');
  return (
    first?.kind === 'edge' &&
    first.source === '^' &&
    terms.every(({ kind }) => kind !== 'choice' && kind !== 'look') &&
    repeats.every(({ term }) => term.kind === 'char') &&
    repeats.filter(({ min, max }) => min !== max).length <= 1
  );
}

/** Says what keeps an automaton from matching a pattern, if anything does. */
function obstacleIn(terms: readonly Term[], vertices: number): string | undefined {
  if (terms.some(({ kind }) => kind === 'backreference')) {
    return 'has a backreference, with which matching could take any time';
  }
  const looks = terms.filter(({ kind }) => kind === 'look').length;
  if (looks > MAX_LOOKS) return `has more than ${MAX_LOOKS} lookarounds`;
  return vertices > MAX_VERTICES ? 'repeats too much' : undefined;
}

/** The patterns of a schema. However they are written, none backtracks without bounds. */
export class Patterns {
  readonly #matchers = new Map<string, Matcher>();
  #vertices = 0;

  /** Takes in the pattern at `place`, or refuses the schema. */
  add(source: string, place: string): void {
    if (this.#matchers.has(source)) return;
    const throwBecause = (reason: string): never =>
      throwAt(place, `the pattern ${quote(source)} ${reason}`);
    const native = compiled(source) ?? throwBecause('is no ECMAScript regular expression');
    const root = parsePattern(source, native.unicode, throwBecause);
    const terms = termsOf(root);
    const vertices = sizeOfTerm(root);
    const obstacle = obstacleIn(terms, vertices);
    let automaton: Automaton | undefined;
    const inOnePass: Matcher = (text) =>
      (automaton ??= new Automaton(root, native.flags)).test(text);

    if (source.length <= MAX_NATIVE_LENGTH && isSafeForRegExp(root, terms)) {
      const longest = obstacle ? Infinity : MAX_NATIVE_TEXT;
      this.#matchers.set(source, (text) =>
        text.length > longest ? inOnePass(text) : native.test(text),
      );
      return;
    }
    if (obstacle) throwBecause(obstacle);
    this.#vertices += vertices;
    if (this.#vertices > MAX_ALL_VERTICES)
      throwBecause('repeats too much, with the patterns before it');
    this.#matchers.set(source, inOnePass);
  }

  /** The matcher of a pattern that was added. */
  matcherOf(source: string): Matcher {
    return this.#matchers.get(source) as Matcher;
  }
}
