import type { Decoder } from '@decant/core';
import { assertArgument } from '@decant/core/internal';
import { formReaderOf } from './reading.js';

/** The keys that a form may leave out though their decoder needs them: checkboxes and lists. */
type Silent<T> = { [K in keyof T]: T[K] extends boolean | readonly unknown[] ? K : never }[keyof T];

type TextObject<T> = {
  [K in keyof (Omit<T, Silent<T>> & Partial<Pick<T, Silent<T>>>)]: AsText<T[K & keyof T]>;
} & {};

/** An input, or text in the place of any of its values, or what a control holds until it is filled in. */
type AsText<T> = T extends undefined | Date | Blob | URL
  ? T
  : T extends string
    ? T | ''
    : T extends boolean
      ? boolean | string
      : T extends number | bigint | null
        ? T | string
        : T extends readonly (infer Item)[]
          ? AsText<Item>[] | (Item extends object ? never : AsText<Item>)
          : T extends object
            ? string extends keyof T
              ? { [K in keyof T]: AsText<T[K]> }
              : TextObject<T>
            : T;

/**
 * Makes a decoder that reads text as `parseForm` does, to give to a router or a form library. It takes
 * a string, `FormData`, `URLSearchParams`, or a plain object of strings and lists, and lets values that
 * are typed already through. CRLF is read as LF. The JSON Schema and the encoding are those of `decoder`.
 *
 * @example
 * fromText(object({ page: natural, tag: array(string) })).verify({ page: '2', tag: 'a' }); // { page: 2, tag: ['a'] }
 */
export function fromText<D extends Decoder<unknown>>(
  decoder: D,
): Decoder<D['~output'], AsText<D['~input']>, D['~twoWay']> {
  assertArgument(decoder, 'decoder', 'The argument of fromText()');
  return formReaderOf(decoder, 'lf') as never;
}
