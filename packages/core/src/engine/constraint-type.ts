import type { BoundType } from '@decant/result/internal';

/** A built-in condition on a value. Bounds are inclusive, but for those of `above` and `below`. */
export type Constraint =
  | { readonly type: 'integer' }
  | { readonly type: 'multipleOf'; readonly factor: number }
  | {
      /** `range` bounds a number; `size` bounds the `length` or `size` of a value. */
      readonly type: 'range' | 'size';
      readonly min?: number | undefined;
      readonly max?: number | undefined;
    }
  | { readonly type: 'above' | 'below'; readonly bound: number }
  | {
      /** A bound on a bigint, a `Date` or ISO text. `between` makes two of these. */
      readonly type: 'bound';
      readonly relation: 'min' | 'max' | 'above' | 'below';
      /** The bound as digits, or in ISO form. */
      readonly bound: string;
      readonly boundType: BoundType;
    }
  | {
      /** No item of an array repeats. */
      readonly type: 'unique';
    }
  | {
      readonly type: 'file';
      /** In bytes. */
      readonly maxSize: number | undefined;
      /** Media types in lower case, such as `'image/*'`. */
      readonly types: readonly string[] | undefined;
    }
  | { readonly type: 'startsWith' | 'endsWith'; readonly text: string }
  | {
      readonly type: 'format';
      /** The name of the decoder, such as `'email'` or `'regex'`. */
      readonly format: string;
      /** Matches exactly the accepted strings, where a pattern can. */
      readonly pattern?: RegExp;
    };
