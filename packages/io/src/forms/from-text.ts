import type { Decoder } from '@decant/core';
import { assertArgument } from '@decant/core/internal';
import { decimalOption, type TextOptions } from '../text/decimal.js';
import { formReaderOf } from './source.js';

/** The keys that a form may leave out even if they are required: checkboxes and lists. */
type Omissible<T> = {
  [K in keyof T]: T[K] extends boolean | readonly unknown[] ? K : never;
}[keyof T];

type TextObject<T> = {
  [K in keyof (Omit<T, Omissible<T>> & Partial<Pick<T, Omissible<T>>>)]: AsText<T[K & keyof T]>;
} & {};

/**
 * An input in which each value may also be text, or the value of a control that is not filled in.
 */
type AsText<T> = T extends undefined | Blob | URL
  ? T
  : T extends string
    ? T | ''
    : T extends boolean
      ? boolean | string
      : T extends number | bigint | Date | null
        ? T | string
        : T extends readonly (infer Item)[]
          ? AsText<Item>[] | (Item extends object ? never : AsText<Item>)
          : T extends object
            ? string extends keyof T
              ? { [K in keyof T]: AsText<T[K]> }
              : TextObject<T>
            : T;

/**
 * Makes a decoder that reads text as `parseForm` does, to give to a router or a form library. It is
 * `coerce` plus the rules of forms: names nest, one value may be a list, an unticked checkbox is
 * `false`, and CRLF is read as LF. It takes a string, `FormData`, `URLSearchParams` or a plain
 * object.
 *
 * A typed value passes through. But form libraries mark a control that is not filled in with
 * `null`, `NaN`, an invalid `Date`, or `false` for a group of checkboxes. These count as empty,
 * unless the field's decoder takes them. A `FileList` is read as its files.
 *
 * The JSON Schema and the encoding are those of `decoder`.
 *
 * @example
 * fromText(object({ page: natural, tag: array(string) })).verify({ page: '2', tag: 'a' }); // { page: 2, tag: ['a'] }
 */
export function fromText<D extends Decoder<unknown>>(
  decoder: D,
  options?: TextOptions,
): Decoder<D['~output'], AsText<D['~input']>, D['~twoWay']> {
  assertArgument(decoder, 'decoder', 'The argument of fromText()');
  return formReaderOf(decoder, 'lf', decimalOption(options, 'fromText')) as never;
}
