import { echo } from '@decant/format/internal';
import type { Annotation, Issue } from '@decant/result';
import { asAnnotation, FaultView, type Fault } from '@decant/result/internal';

/**
 * The error of a failed decode. Node, Deno and Bun log it as `formatInline` prints it. The class is
 * made in a pure call because bundlers take its computed key for a side effect.
 */
const Failure: typeof FaultView = /* @__PURE__ */ (() =>
  class extends FaultView {
    [Symbol.for('nodejs.util.inspect.custom')](): string {
      return echo(this.fault);
    }
  })();

/** The public form of a fault. */
export function failureOf(fault: Fault): Annotation {
  return asAnnotation(new Failure(fault));
}

/** What `verify` and `encode` throw when a value does not fit. */
export class DecodingError extends Error {
  readonly #error: Annotation;

  constructor(error: Annotation, message: string) {
    // An echo starts on a line of its own, or its first line would not align with the carets.
    super(message.includes('\n') ? `\n${message}` : message);
    this.#error = error;
  }

  /** Always `'Decoding error'`. */
  override name: string = 'Decoding error';

  /** The failure as `decode` returns it, for the formatters. */
  get annotation(): Annotation {
    return this.#error;
  }

  /** Every issue of the value. */
  get issues(): readonly Issue[] {
    return this.#error.issues;
  }

  /** Makes `JSON.stringify` give the issues. */
  toJSON(): readonly Issue[] {
    return this.issues;
  }
}
