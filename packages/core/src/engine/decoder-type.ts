import type { Formatter } from '@decant/format';
import type { Annotation, DecodeResult } from '@decant/result';
import type { StandardSchemaV1 } from '@standard-schema/spec';
import type { DecoderNode } from './node.js';
import type { Run } from './run.js';

/** Accepts a value with `ok` or refuses it with `err`, and returns what that gives. */
export type Accept<Output, Value = unknown, Else = never> = (
  value: Value,
  ok: (value: Output) => DecodeResult<Output>,
  err: (message: string | Annotation) => DecodeResult<Output>,
) => DecodeResult<Output> | Else;

/** Where a `refine` reports its issue. */
export interface RefineOptions {
  /**
   * The keys that lead from the refined value to the wrong one. For a renamed field, give its name
   * or its key in the input. The issue has the key in the input.
   */
  readonly path?: readonly (string | number)[];
}

/**
 * Turns untrusted data into an `Output`. `Input` is the form that it accepts, and `TwoWay` is `true`
 * if it can also encode. `Decoder<T>` stands for any decoder of `T`.
 */
export interface Decoder<out Output, out Input = unknown, out TwoWay extends boolean = boolean> {
  /** What this decoder accepts and returns, as plain data. */
  readonly node: DecoderNode;

  // The methods take their types from `this`, which keeps them for a `D extends Decoder<unknown>`.

  /** Returns `{ ok: true, value }` or `{ ok: false, error }`. Bad data never makes it throw. */
  decode(this: void, input: unknown): DecodeResult<this['~output']>;

  /**
   * Returns the value, or throws a `DecodingError` whose message `formatter` writes (by default
   * `formatInline`). If the formatter returns an `Error`, that is thrown instead.
   */
  verify(this: void, input: unknown, formatter?: Formatter): this['~output'];
  /** Without a formatter, it can be given to `map`. */
  verify(this: void, input: unknown): this['~output'];

  /** Returns the value, or `undefined` if the input does not fit. */
  value(this: void, input: unknown): this['~output'] | undefined;

  /**
   * Passes the output through a function. If that throws, decoding fails with the exception's
   * message. The result cannot encode; `map` makes one that can.
   */
  transform<Next>(convert: (value: this['~output']) => Next): Decoder<Next, this['~input'], false>;

  /** Also requires `predicate` to hold, and narrows the output to the type that it guards. */
  refine<Narrow extends Output>(
    predicate: (value: Output) => value is Narrow,
    message: string,
    options?: RefineOptions,
  ): Decoder<Narrow, this['~input'], this['~twoWay']>;
  /** Also requires `predicate` to hold. With `path`, the issue is reported on that field. */
  refine(
    predicate: (value: this['~output']) => boolean,
    message: string,
    options?: RefineOptions,
  ): Decoder<this['~output'], this['~input'], this['~twoWay']>;

  /** Narrows the output's type, to a brand for instance, without checking anything. */
  refineType<Narrow extends Output>(): Decoder<Narrow, this['~input'], this['~twoWay']>;
  // With the generic signature alone, a decoder from another installed copy would not be assignable.
  /** Without a type argument, changes nothing. */
  refineType(): Decoder<this['~output'], this['~input'], this['~twoWay']>;

  /** Refuses the output with the message that `objection` returns, unless that is `null`. */
  reject(
    objection: (value: this['~output']) => string | Annotation | null,
  ): Decoder<this['~output'], this['~input'], this['~twoWay']>;

  /**
   * Sets the error message; to document a decoder, use `meta`.
   *
   * It replaces the message about the value itself. Issues of its fields and items remain.
   */
  describe(message: string): Decoder<this['~output'], this['~input'], this['~twoWay']>;

  /** Hands the output to a function as `define` takes it, which may also return a decoder. */
  chain<Next>(
    next: Accept<Next, this['~output'], Decoder<Next>>,
  ): Decoder<Next, this['~input'], false>;
  /**
   * Decodes the output with another decoder.
   *
   * @deprecated Use `pipe`.
   */
  chain<Next>(next: Decoder<Next>): Decoder<Next, this['~input'], false>;

  /** Decodes the output with another decoder. */
  pipe<Next extends Decoder<unknown>>(
    next: Next,
  ): Decoder<Infer<Next>, this['~input'], this['~twoWay'] | Next['~twoWay']>;
  /** Decodes the output with the decoder that a function picks for it. */
  pipe<Value, Next extends Decoder<Value>>(
    next: Next | ((value: this['~output']) => Next),
  ): Decoder<Infer<Next>, this['~input'], false>;

  /** Makes this a Standard Schema, which many frameworks accept. */
  readonly '~standard': StandardSchemaV1.Props<Input, Output>;

  /** The function behind `decode`. Like all that starts with `~`, not for use by applications. */
  readonly '~run': Run<Output>;
  /** Carries a type, and does not exist at run time. Use `Infer`. */
  readonly '~output': Output;
  /** Carries a type, and does not exist at run time. Use `InferEncoded`. */
  readonly '~input': Input;
  /** Carries a type, and does not exist at run time. */
  readonly '~twoWay': TwoWay;
  /** Carries a type, and does not exist at run time. */
  readonly '~orAbsent': Output;
  /**
   * Carries types, and does not exist at run time. As a property, it would send the compiler in a
   * circle on an intersection of two decoders.
   */
  '~types'(): Types<this['~output'], this['~input'], this['~twoWay']>;
}

interface Types<out Output, out Input, out TwoWay> {
  readonly output: Output;
  readonly input: Input;
  readonly twoWay: TwoWay;
}

/**
 * A decoder, as the parameter of a function that keeps its types. From a `D extends Decoder<unknown>`,
 * TypeScript infers the types of `D` through this one, and only `unknown` through `Decoder` itself.
 */
export interface DecoderOf<out Output, out Input = unknown, out TwoWay extends boolean = boolean> {
  '~types'(): Types<Output, Input, TwoWay>;
}

/**
 * Marks the type of a decoder that has a default. An input type says this with `| undefined`, but
 * `unknown | undefined` is only `unknown`.
 */
export type Defaulted = { readonly '~defaulted'?: true };

/** `Defaulted`, where the input type cannot say it. */
export type DefaultedFor<Input> = unknown extends Input ? Defaulted : unknown;

/** A decoder that can also encode its output back to an `Input`. */
export type Codec<Output, Input = unknown> = Decoder<Output, Input, true>;

/**
 * The type that a decoder returns.
 *
 * @example
 * const user = object({ id: number });
 * type User = Infer<typeof user>; // { id: number }
 */
export type Infer<D extends Decoder<unknown>> = D['~output'];

/** Another name for `Infer`. */
export type DecoderType<D extends Decoder<unknown>> = D['~output'];

/** The type that a decoder accepts, and that `encode` returns. */
export type InferEncoded<D extends Decoder<unknown>> = D['~input'];
