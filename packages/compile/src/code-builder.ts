import type { Decoder, Scalar } from '@decant/core';
import type { Run } from '@decant/core/internal';

/**
 * Builds and evaluates one piece of generated source. The user's data enters the source in only two
 * ways: as a literal that `literal` has escaped, or under a name that `ref` has made up.
 *
 * In generated code, `x` is the input, `c` the context, `o` the output and `v` a child's value.
 */
export class CodeBuilder {
  readonly #refs: Map<unknown, string> = new Map();
  readonly #lines: string[] = [];

  /** Returns a name under which the source can use a value. */
  ref(value: unknown): string {
    const name = this.#refs.get(value) ?? `k${this.#refs.size}`;
    this.#refs.set(value, name);
    return name;
  }

  /** Returns an expression for a primitive. */
  literal(value: Scalar): string {
    if (typeof value === 'string') {
      // Only printable ASCII enters the source. Some engines mangle a lone surrogate, for example.
      return JSON.stringify(value).replace(
        /[^ -~]/g,
        (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
      );
    }
    if (Object.is(value, -0)) return '-0';
    const hasLiteral = value == null || typeof value === 'number' || typeof value === 'boolean';
    return hasLiteral ? String(value) : this.ref(value);
  }

  /** Adds a function of `x` and `c` with these statements, and returns its name. */
  addFunction(body: readonly string[]): string {
    return this.addConstant(`(x, c) => {\n${body.join('\n')}\n}`);
  }

  /** Adds a constant, and returns its name. The expression may use the names added before. */
  addConstant(expression: string): string {
    const name = `f${this.#lines.length}`;
    this.#lines.push(`const ${name} = ${expression};`);
    return name;
  }

  /** Evaluates the source, and returns the functions with these names. Throws if `eval` is blocked. */
  link(names: readonly string[]): Map<string, Run> {
    const source = [
      "'use strict';",
      `const [${[...this.#refs.values()].join(', ')}] = refs;`,
      ...this.#lines,
      `return [${names.join(', ')}];`,
    ].join('\n');
    // oxlint-disable-next-line typescript/no-implied-eval -- the job of this package
    const factory = new Function('refs', source) as (refs: unknown[]) => Run[];
    const runs = factory([...this.#refs.keys()]);
    return new Map(names.map((name, at) => [name, runs[at] as Run]));
  }
}

/** Evaluates one expression that uses the names of `code`. Throws if `eval` is blocked. */
export function evaluate(code: CodeBuilder, expression: string): unknown {
  const name = code.addConstant(expression);
  return code.link([name]).get(name);
}

/** True if the platform blocked code generation; false for a syntax error in our own output. */
export function isBlocked(error: unknown): error is Error {
  return (error as Error).name !== 'SyntaxError';
}

/** Writes the functions of decoders into one `CodeBuilder`, each function once. */
export interface Writer {
  readonly code: CodeBuilder;
  /** Returns the name of a function that decodes as `decoder` does. */
  runOf(decoder: Decoder<unknown>): string;
  /** Returns the name of a function that returns true if `decoder` accepts its input. */
  guardOf(decoder: Decoder<unknown>): string;
}
