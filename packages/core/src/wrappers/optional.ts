import { asDecoder } from '../engine/arguments.js';
import type { Decoder, DecoderOf, DefaultedFor } from '../engine/decoder-type.js';
import type { Scalar } from '../engine/node.js';
import { orAbsent } from './absence.js';

/**
 * A default of the decoder's own type. The second return type has no values. It only stops
 * TypeScript from widening a literal that the function returns, which the later overloads need.
 */
type Fitting<T> = T | (() => T | (('' | 0 | 0n | true) & { readonly '~literal': true }));

/** A union without the defaults that add nothing to it, such as the `Map<any, any>` of `new Map()`. */
type Or<T, Default> = T | Exclude<Default, T>;

/**
 * Accepts `undefined` besides what `decoder` accepts. In `object`, `exact` and `inexact`,
 * that makes the key optional.
 *
 * @example
 * object({ name: optional(string) }).verify({}); // {}
 */
export function optional<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
): Decoder<T | undefined, Input | undefined, TwoWay>;
/**
 * Returns a default for `undefined`, as it is: `decoder` does not see it. A function is called each
 * time, and an array or object is copied each time.
 */
export function optional<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
  fallback: NoInfer<Fitting<Exclude<T, undefined>>>,
): Decoder<Exclude<T, undefined>, Input | undefined, TwoWay> & DefaultedFor<Input>;
/** Returns a default that is a constant of another type. */
export function optional<
  T,
  const Default extends Scalar,
  Input = unknown,
  TwoWay extends boolean = boolean,
>(
  decoder: DecoderOf<T, Input, TwoWay>,
  fallback: (() => Default) | Default,
): Decoder<Exclude<T, undefined> | Default, Input | undefined, TwoWay> & DefaultedFor<Input>;
/** Returns a default of any other type. */
export function optional<T, Default, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
  fallback: (() => Default) | Default,
): Decoder<Or<Exclude<T, undefined>, Default>, Input | undefined, TwoWay> & DefaultedFor<Input>;
export function optional(decoder: DecoderOf<unknown>, ...fallback: [unknown?]): Decoder<unknown> {
  return orAbsent(asDecoder(decoder), [undefined], fallback);
}

/**
 * Accepts `null` besides what `decoder` accepts.
 *
 * @example
 * nullable(string).verify(null); // null
 */
export function nullable<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
): Decoder<T | null, Input | null, TwoWay>;
/**
 * Returns a default for `null`, as it is: `decoder` does not see it. A function is called each
 * time, and an array or object is copied each time.
 */
export function nullable<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
  fallback: NoInfer<Fitting<Exclude<T, null>>>,
): Decoder<Exclude<T, null>, Input | null, TwoWay>;
/** Returns a default that is a constant of another type. */
export function nullable<
  T,
  const Default extends Scalar,
  Input = unknown,
  TwoWay extends boolean = boolean,
>(
  decoder: DecoderOf<T, Input, TwoWay>,
  fallback: (() => Default) | Default,
): Decoder<Exclude<T, null> | Default, Input | null, TwoWay>;
/** Returns a default of any other type. */
export function nullable<T, Default, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
  fallback: (() => Default) | Default,
): Decoder<Or<Exclude<T, null>, Default>, Input | null, TwoWay>;
export function nullable(decoder: DecoderOf<unknown>, ...fallback: [unknown?]): Decoder<unknown> {
  return orAbsent(asDecoder(decoder), [null], fallback);
}

/**
 * Accepts `null` and `undefined` besides what `decoder` accepts. In `object`, `exact` and `inexact`,
 * that makes the key optional.
 *
 * @example
 * nullish(string).verify(null); // null
 */
export function nullish<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
): Decoder<T | null | undefined, Input | null | undefined, TwoWay>;
/**
 * Returns a default for `null` and `undefined`, as it is: `decoder` does not see it. A function is called each
 * time, and an array or object is copied each time.
 */
export function nullish<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
  fallback: NoInfer<Fitting<NonNullable<T>>>,
): Decoder<NonNullable<T>, Input | null | undefined, TwoWay> & DefaultedFor<Input>;
/** Returns a default that is a constant of another type. */
export function nullish<
  T,
  const Default extends Scalar,
  Input = unknown,
  TwoWay extends boolean = boolean,
>(
  decoder: DecoderOf<T, Input, TwoWay>,
  fallback: (() => Default) | Default,
): Decoder<NonNullable<T> | Default, Input | null | undefined, TwoWay> & DefaultedFor<Input>;
/** Returns a default of any other type. */
export function nullish<T, Default, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
  fallback: (() => Default) | Default,
): Decoder<Or<NonNullable<T>, Default>, Input | null | undefined, TwoWay> & DefaultedFor<Input>;
export function nullish(decoder: DecoderOf<unknown>, ...fallback: [unknown?]): Decoder<unknown> {
  return orAbsent(asDecoder(decoder), [null, undefined], fallback);
}

/** Accepts `undefined` besides what `decoder` accepts, as `optional` does without a default. */
export function undefinedOr<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
): Decoder<T | undefined, Input | undefined, TwoWay> {
  return optional(decoder);
}

/** Accepts `null` besides what `decoder` accepts, as `nullable` does without a default. */
export function nullOr<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: DecoderOf<T, Input, TwoWay>,
): Decoder<T | null, Input | null, TwoWay> {
  return nullable(decoder);
}
