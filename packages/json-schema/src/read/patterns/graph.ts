import type { Term } from './syntax.js';

/** A term that consumes no character, such as `^` or a lookahead. */
export type Condition = Term & { readonly kind: 'edge' | 'look' };

/**
 * A point in a pattern. To go on to the `next` vertices, its `char` or its condition must match.
 */
export interface Vertex {
  readonly id: number;
  readonly char?: RegExp;
  /** The bit of a condition. */
  readonly needs?: number;
  readonly next: Vertex[];
}

/** A pattern as a graph. A text matches if it leads along some path from `start` to `end`. */
export interface Graph {
  readonly start: Vertex;
  readonly end: Vertex;
  /** The conditions, in the order of their bits. */
  readonly conditions: readonly Condition[];
}

/** An estimate of the vertices in the graph of a term. `a{3}` counts as three copies of `a`. */
export function sizeOfTerm(term: Term): number {
  if ('terms' in term) return term.terms.reduce((sum, each) => sum + sizeOfTerm(each), 1);
  if (term.kind === 'look') return 1 + sizeOfTerm(term.term);
  if (term.kind !== 'repeat') return 1;
  const copies = term.max === Infinity ? term.min + 1 : term.max;
  return copies === 0 ? 1 : copies * (1 + sizeOfTerm(term.term));
}

/** Makes the graph of a term without backreferences, to read a text in one direction. */
export function graphOf(root: Term, flags: string, isBackward: boolean): Graph {
  const chars = new Map<string, RegExp>();
  const conditions = new Map<unknown, Condition>();
  let count = 0;
  const vertex = (next: Vertex[], more?: Pick<Vertex, 'char' | 'needs'>): Vertex => ({
    id: count++,
    next,
    ...more,
  });

  function charOf(source: string): RegExp {
    const char = chars.get(source) ?? new RegExp(`^(?:${source})$`, flags);
    chars.set(source, char);
    return char;
  }

  function bitOf(condition: Condition): number {
    const identity = 'source' in condition ? condition.source : condition;
    conditions.set(identity, condition);
    return 1 << [...conditions.keys()].indexOf(identity);
  }

  function repeated({ term, min, max }: Term & { kind: 'repeat' }, next: Vertex): Vertex {
    let first = next;
    if (max === Infinity) {
      first = vertex([next]);
      first.next.push(before(term, first));
    } else for (let left = max - min; left > 0; left--) first = vertex([before(term, first), next]);
    for (let left = min; left > 0; left--) first = before(term, first);
    return first;
  }

  function before(term: Term, next: Vertex): Vertex {
    if (term.kind === 'char') return vertex([next], { char: charOf(term.source) });
    if (term.kind === 'repeat') return repeated(term, next);
    if (!('terms' in term)) return vertex([next], { needs: bitOf(term as Condition) });
    if (term.kind === 'choice') return vertex(term.terms.map((each) => before(each, next)));
    const lastFirst = isBackward ? term.terms : [...term.terms].reverse();
    return lastFirst.reduce((after, each) => before(each, after), next);
  }

  const end = vertex([]);
  return { start: before(root, end), end, conditions: [...conditions.values()] };
}
