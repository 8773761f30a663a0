import { quote } from '@decant/format/internal';
import { throwAt } from '../errors.js';
import { Automaton } from './automaton.js';
import { sizeOfTerm } from './graph.js';
import { parsePattern, termsOf, type Term } from './syntax.js';

/** True if a pattern matches anywhere in a text. */
export type Matcher = (text: string) => boolean;

/** The limits on the vertices of one pattern, and of all patterns of a schema. */
const MAX_VERTICES = 100_000;
const MAX_ALL_VERTICES = 2_000_000;

/** Each condition is one bit of an integer. `^`, `$`, `\b` and `\B` take four of the bits. */
const MAX_LOOKS = 26;

/** `RegExp` compiles a pattern on first use, and throws then if the pattern is too large. */
const MAX_NATIVE_LENGTH = 1000;

/** On a text of some millions of characters, even a plain repetition fills the stack of `RegExp`. */
const MAX_NATIVE_TEXT = 1_000_000;

/**
 * Compiles a pattern with the flag `u`, as the specification advises. A pattern such as `\_`, which
 * is valid only without that flag, is compiled without it.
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

/**
 * True if `RegExp` cannot backtrack much: the pattern is anchored, and has at most one variable
 * repeat.
 */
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

/** The reason why an automaton cannot match a pattern, or `undefined` if it can. */
function obstacleIn(terms: readonly Term[], vertices: number): string | undefined {
  if (terms.some(({ kind }) => kind === 'backreference')) {
    return 'has a backreference, with which matching could take any time';
  }
  const looks = terms.filter(({ kind }) => kind === 'look').length;
  if (looks > MAX_LOOKS) return `has more than ${MAX_LOOKS} lookarounds`;
  return vertices > MAX_VERTICES ? 'repeats too much' : undefined;
}

/** The patterns of a schema. No pattern can cause unbounded backtracking. */
export class Patterns {
  readonly #matchers = new Map<string, Matcher>();
  #vertices = 0;

  /** Adds the pattern at `place`. Throws if it is invalid or too complex. */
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
