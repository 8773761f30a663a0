import { graphOf, type Graph, type Vertex } from './graph.js';
import type { Term } from './syntax.js';

/** The vertices that the text so far leads to, and their closure for each set of conditions. */
interface State {
  readonly vertices: readonly Vertex[];
  readonly closures: Map<number, Closure>;
}

/** The vertices that a state reaches without a character, and the next state for each character. */
interface Closure {
  readonly isMatch: boolean;
  readonly consumers: readonly Vertex[];
  readonly next: Map<number, State>;
}

/** True if a condition holds at an index of one text. */
type Holds = (at: number) => boolean;

/** The cache of states is cleared when it holds about this many references. */
const MAX_REMEMBERED = 100_000;

/**
 * The limit on work for one text. A pattern such as `a{1,20000}b` has many active vertices at once.
 */
const MAX_WORK = 1_000_000;
const MAX_WORK_PER_CHAR = 100;

function edgeIn(text: string, source: string): Holds {
  if (source === '^') return (at) => at === 0;
  if (source === '$') return (at) => at === text.length;
  const isWord = (at: number): boolean => /\w/.test(text.charAt(at));
  return (at) => (isWord(at - 1) !== isWord(at)) === (source === '\\b');
}

/**
 * Matches a pattern in one pass over a text, by following all paths through its graph at once.
 * `RegExp` backtracks, which can take exponential time.
 */
export class Automaton {
  readonly #graph: Graph;
  readonly #isUnicode: boolean;
  readonly #isBackward: boolean;
  readonly #conditions: readonly ((text: string) => Holds)[];
  readonly #states = new Map<string, State>();
  #remembered = 0;
  #workLeft = 0;

  constructor(term: Term, flags: string, isBackward: boolean = false) {
    this.#graph = graphOf(term, flags, isBackward);
    this.#isUnicode = flags === 'u';
    this.#isBackward = isBackward;
    this.#conditions = this.#graph.conditions.map((condition) => {
      if (condition.kind !== 'look') return (text) => edgeIn(text, condition.source);
      // A lookahead is scanned backwards, so that its matches end at the indexes where it holds.
      const inner = new Automaton(condition.term, flags, condition.isAhead);
      return (text) => {
        const ends = new Uint8Array(text.length + 1);
        inner.#scan(text, ends);
        return (at) => (ends[at] === 1) !== condition.isNegated;
      };
    });
  }

  /** Throws if matching is too much work. The decode then ends with an issue. */
  test(text: string): boolean {
    return this.#scan(text);
  }

  /**
   * Stops at the first match. With `ends`, it goes on, and marks each index at which a match ends.
   */
  #scan(text: string, ends?: Uint8Array): boolean {
    const conditions = this.#conditions.map((condition) => condition(text));
    const [first, last, direction] = this.#isBackward ? [text.length, 0, -1] : [0, text.length, 1];
    let state = this.#stateOf([]);
    this.#workLeft = MAX_WORK + MAX_WORK_PER_CHAR * text.length;
    for (let at = first; ;) {
      let conditionBits = 0;
      for (let bit = 0; bit < conditions.length; bit++) {
        if ((conditions[bit] as Holds)(at)) conditionBits |= 1 << bit;
      }
      const closure = state.closures.get(conditionBits) ?? this.#close(state, conditionBits);
      if (closure.isMatch) {
        if (!ends) return true;
        ends[at] = 1;
      }
      if (at === last) return false;
      const code = this.#codeAt(text, at);
      state = closure.next.get(code) ?? this.#advance(closure, code);
      at += code > 0xffff ? 2 * direction : direction;
    }
  }

  #codeAt(text: string, at: number): number {
    const pair = this.#isUnicode ? (text.codePointAt(this.#isBackward ? at - 2 : at) ?? 0) : 0;
    return pair > 0xffff ? pair : text.charCodeAt(this.#isBackward ? at - 1 : at);
  }

  #close(state: State, conditionBits: number): Closure {
    // A match may start anywhere.
    const reached = new Set([this.#graph.start, ...state.vertices]);
    const consumers: Vertex[] = [];
    for (const vertex of reached) {
      if (vertex.char) consumers.push(vertex);
      else if (!vertex.needs || vertex.needs & conditionBits)
        for (const next of vertex.next) reached.add(next);
    }
    const closure: Closure = { isMatch: reached.has(this.#graph.end), consumers, next: new Map() };
    state.closures.set(conditionBits, closure);
    this.#remembered += consumers.length + 1;
    this.#spend(reached.size);
    return closure;
  }

  #advance(closure: Closure, code: number): State {
    if (this.#remembered++ > MAX_REMEMBERED) {
      this.#states.clear();
      this.#remembered = 0;
    }
    this.#spend(closure.consumers.length);
    const char = String.fromCodePoint(code);
    const vertices = closure.consumers.flatMap((vertex) =>
      vertex.char?.test(char) ? vertex.next : [],
    );
    const state = this.#stateOf(
      [...new Set(vertices)].sort((first, second) => first.id - second.id),
    );
    closure.next.set(code, state);
    return state;
  }

  #spend(work: number): void {
    this.#workLeft -= work;
    if (this.#workLeft < 0) throw new RangeError('Too complex: a pattern would take too long');
  }

  #stateOf(vertices: readonly Vertex[]): State {
    const key = vertices.map(({ id }) => id).join();
    const state = this.#states.get(key) ?? { vertices, closures: new Map<number, Closure>() };
    this.#states.set(key, state);
    return state;
  }
}
