import type { Formatter } from '@decant/format';
import { echo } from '@decant/format/internal';
import type { Annotation, Issue } from '@decant/result';
import { LazyAnnotation, type Fault } from '@decant/result/internal';
import type { Decoder } from './decoder-type.js';
import { hooks } from './execute.js';
import type { Context } from './run.js';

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

/** Returns a decode's fault without the values that are declared secret. */
export type Conceal = (fault: Fault, decoder: Decoder<unknown>, context: Context) => Fault;

/** The error of a decode that has failed. `decoder` is the one that the whole input was given to. */
export function errorIn(context: Context, decoder: Decoder<unknown>): Annotation {
  const fault = context.fault as Fault;
  const concealed = (context.conceal ?? hooks.conceal)?.(fault, decoder, context);
  return new LoggedAnnotation(concealed ?? fault) as unknown as Annotation;
}

/** What `verify` and `encode` throw when a value does not fit. */
export class DecodingError extends Error {
  readonly #error: Annotation;

  constructor(error: Annotation, message: string) {
    // A printed input must start on its own line, so that its first line aligns with the carets.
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
    const { name, message, stack, issues } = this;
    // Vitest calls `toJSON` again and again, without a key, and shows the last result. It should
    // show the error, not only the issues.
    const value = (key?: string): object => (key === undefined ? { name, message, stack } : issues);
    return Object.defineProperty([...issues], 'toJSON', { value });
  }
}

/** What `verify` throws for a failure. */
export function exceptionOf(error: Annotation, formatter: Formatter | undefined): Error {
  // `rows.map(decoder.verify)` passes an index here, which we ignore. An options object must throw:
  // it may ask to hide the input.
  const message =
    formatter && typeof formatter !== 'number'
      ? formatter(error)
      : echo((error as unknown as LazyAnnotation).fault);
  return typeof message === 'string' ? new DecodingError(error, message) : message;
}
