import { record, setFromArray } from '@decant/collections';
import {
  always,
  annotate,
  flexDate,
  isoDate,
  isoDateString,
  never,
  nullish,
  unknown,
} from '@decant/core';
import type { Decoder } from '@decant/core';
import type { Accept } from '@decant/core/internal';
import type { Formatter } from '@decant/format';

/** Another name for `never`. */
export const fail: typeof never = never;

/** Another name for `annotate`, under which `decoders` exports it. */
export const _annotate: typeof annotate = annotate;

/**
 * Returns a function that verifies with a decoder.
 *
 * @deprecated Use `decoder.verify`.
 */
export function guard<T>(decoder: Decoder<T>, formatter?: Formatter): (input: unknown) => T {
  return (input) => decoder.verify(input, formatter);
}

/**
 * Passes a decoder's output through a function.
 *
 * @deprecated Use `decoder.transform(convert)`.
 */
export function transform<T, Next, Input = unknown>(
  decoder: Decoder<T, Input>,
  convert: (value: T) => Next,
): Decoder<Next, Input, false> {
  return decoder.transform(convert);
}

/**
 * Also requires a type guard to hold.
 *
 * @deprecated Use `decoder.refine(test, message)`.
 */
export function predicate<T, Narrow extends T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: Decoder<T, Input, TwoWay>,
  test: (value: T) => value is Narrow,
  message: string,
): Decoder<Narrow, Input, TwoWay>;
/**
 * Also requires a test to hold.
 *
 * @deprecated Use `decoder.refine(test, message)`.
 */
export function predicate<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: Decoder<T, Input, TwoWay>,
  test: (value: T) => boolean,
  message: string,
): Decoder<T, Input, TwoWay>;
export function predicate<T>(
  decoder: Decoder<T>,
  test: (value: T) => boolean,
  message: string,
): Decoder<T> {
  return decoder.refine(test, message);
}

/**
 * Hands a decoder's output to another decoder, or to a function as `define` takes it.
 *
 * @deprecated Use `decoder.pipe(next)` or `decoder.chain(next)`.
 */
export function compose<T, Next, Input = unknown>(
  decoder: Decoder<T, Input>,
  next: Decoder<Next> | Accept<Next, T>,
): Decoder<Next, Input, false> {
  return decoder.chain(next as Accept<Next, T>);
}

/**
 * Replaces a decoder's message.
 *
 * @deprecated Use `decoder.describe(message)`.
 */
export function describe<T, Input = unknown, TwoWay extends boolean = boolean>(
  decoder: Decoder<T, Input, TwoWay>,
  message: string,
): Decoder<T, Input, TwoWay> {
  return decoder.describe(message);
}

/**
 * An older name for `record`.
 *
 * @deprecated Use `record`.
 */
export const dict: typeof record = record;

/**
 * An older name for `setFromArray`.
 *
 * @deprecated Use `setFromArray`.
 */
export const set: typeof setFromArray = setFromArray;

/**
 * An older name for `nullish`.
 *
 * @deprecated Use `nullish`.
 */
export const maybe: typeof nullish = nullish;

/**
 * An older name for `always`.
 *
 * @deprecated Use `always`.
 */
export const hardcoded: typeof always = always;

/**
 * An older name for `unknown`.
 *
 * @deprecated Use `unknown`.
 */
export const mixed: typeof unknown = unknown;

/**
 * An older name for `isoDateString`.
 *
 * @deprecated Use `isoDateString`.
 */
export const dateString: typeof isoDateString = isoDateString;

/**
 * An older name for `isoDate`.
 *
 * @deprecated Use `isoDate`.
 */
export const iso8601: typeof isoDate = isoDate;

/**
 * An older name for `flexDate`.
 *
 * @deprecated Use `flexDate`.
 */
export const datelike: typeof flexDate = flexDate;
