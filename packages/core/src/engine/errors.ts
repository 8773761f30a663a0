import type { Formatter } from '@decant/format';
import { echo } from '@decant/format/internal';
import type { Annotation, Issue } from '@decant/result';
import { asAnnotation, faultOf, LazyAnnotation, type Fault } from '@decant/result/internal';
import type { Decoder } from './decoder-type.js';

/**
 * The error of a failed decode. Node, Deno and Bun log it as `formatInline` prints it. The class is
 * made in a pure call because bundlers take its computed key for a side effect.
 */
const LoggedAnnotation: typeof LazyAnnotation = /* @__PURE__ */ (() =>
  class extends LazyAnnotation {
    [Symbol.for('nodejs.util.inspect.custom')](): string {
      return echo(this.fault);
    }
  })();

/** The public form of a fault. `decoder` is the one that the whole input was given to. */
export function annotationOf(fault: Fault, _decoder?: Decoder<unknown>): Annotation {
  return asAnnotation(new LoggedAnnotation(fault));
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

/** What `verify` throws for a failure. */
export function errorOf(error: Annotation, formatter: Formatter | undefined): Error {
  // `rows.map(decoder.verify)` passes an index here. Options in place of a formatter must throw,
  // not be ignored, for they may ask to hide the input.
  const message =
    formatter && typeof formatter !== 'number' ? formatter(error) : echo(faultOf(error));
  return typeof message === 'string' ? new DecodingError(error, message) : message;
}
