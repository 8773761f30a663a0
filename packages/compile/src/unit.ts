import type { Decoder, Scalar } from '@decant/core';
import type { Run } from '@decant/core/internal';

/**
 * One piece of generated source. Only two things of the user's get into it: literals, which
 * `literal` escapes, and names for values, which `ref` makes up.
 *
 * Every generated function is a `Run` whose parameters are `x`, the input, and `c`, the context.
 */
export class Unit {
  readonly #refs: Map<unknown, string> = new Map();
  readonly #lines: string[] = [];

  /** A name under which the source can use a value. */
  ref(value: unknown): string {
    const name = this.#refs.get(value) ?? `k${this.#refs.size}`;
    this.#refs.set(value, name);
    return name;
  }

  /** An expression for a primitive. */
  literal(value: Scalar): string {
    if (typeof value === 'string') {
      return JSON.stringify(value).replace(
        /[\u2028\u2029]/g,
        (char) => `\\u${char.charCodeAt(0).toString(16)}`,
      );
    }
    if (Object.is(value, -0)) return '-0';
    const isSpelled = value == null || typeof value === 'number' || typeof value === 'boolean';
    return isSpelled ? String(value) : this.ref(value);
  }

  /** Adds a function with these statements, and returns its name. */
  addFunction(body: readonly string[]): string {
    return this.addConstant(`(x, c) => {\n${body.join('\n')}\n}`);
  }

  /** Adds a value, made of what was added before, and returns its name. */
  addConstant(expression: string): string {
    const name = `f${this.#lines.length}`;
    this.#lines.push(`const ${name} = ${expression};`);
    return name;
  }

  /** Evaluates the source, and gives the functions of these names. It throws where that is forbidden. */
  link(names: readonly string[]): Map<string, Run> {
    const source = [
      "'use strict';",
      `const [${[...this.#refs.values()].join(', ')}] = refs;`,
      ...this.#lines,
      `return [${names.join(', ')}];`,
    ].join('\n');
    // oxlint-disable-next-line typescript/no-implied-eval -- the job of this package
    const evaluate = new Function('refs', source) as (refs: unknown[]) => Run[];
    const runs = evaluate([...this.#refs.keys()]);
    return new Map(names.map((name, at) => [name, runs[at] as Run]));
  }
}

/** What the writers of each kind of function work with. */
export interface Writer {
  readonly unit: Unit;
  /** The name of a function that decodes as `decoder` does. */
  runOf(decoder: Decoder<unknown>): string;
  /** The name of a function that tells whether `decoder` accepts. */
  guardOf(decoder: Decoder<unknown>): string;
}
