import type { Decoder } from './decoder-type.js';
import type { Step } from './run.js';

/** Any value that is not an object or a function. */
export type Scalar = string | number | bigint | boolean | symbol | null | undefined;

/** What `meta` records about a decoder, for documents such as JSON Schema. */
export interface Meta {
  readonly title?: string;
  readonly description?: string;
  readonly examples?: readonly unknown[];
  readonly deprecated?: boolean;
  /** A name under which the decoder is defined once and then referred to. */
  readonly id?: string;
}

/** A built-in condition on a value. All bounds are inclusive. */
export type Constraint =
  | { readonly type: 'integer' }
  | { readonly type: 'multipleOf'; readonly factor: number }
  | {
      /** `range` bounds a number; `size` bounds the `length` or `size` of a value. */
      readonly type: 'range' | 'size';
      readonly min?: number | undefined;
      readonly max?: number | undefined;
    }
  | { readonly type: 'startsWith' | 'endsWith'; readonly text: string }
  | {
      readonly type: 'format';
      /** The name of the decoder, such as `'email'` or `'regex'`. */
      readonly format: string;
      /** Matches exactly the accepted strings, where a pattern can. */
      readonly pattern?: RegExp;
    };

/** One field of an object. */
export interface FieldNode {
  /** The key in the output. */
  readonly name: string;
  /** The key in the input. */
  readonly key: string;
  readonly decoder: Decoder<unknown>;
  /**
   * What an absent key means. `required`: an issue. `optional`: the output lacks it too.
   * `implicit`: the same as `undefined`, which the decoder may accept and the output leaves out.
   */
  readonly presence: 'required' | 'optional' | 'implicit';
}

/** The names by which `multi` tells values apart. */
export type TypeName =
  | 'undefined'
  | 'null'
  | 'boolean'
  | 'number'
  | 'bigint'
  | 'string'
  | 'symbol'
  | 'function'
  | 'array'
  | 'object';

/**
 * What a decoder accepts and returns, as plain data. Later releases may add kinds, so a walk over
 * nodes should run a kind that it does not know through the decoder, or refuse it by name.
 * Properties that start with `~` are for Decant's own packages.
 */
export type DecoderNode =
  | {
      readonly kind:
        | 'unknown'
        | 'never'
        | 'string'
        | 'boolean'
        | 'truthy'
        | 'bigint'
        | 'date'
        | 'flexDate'
        | 'url'
        | 'pojo'
        | 'poja'
        | 'json';
    }
  | { readonly kind: 'number'; readonly finite: boolean }
  | {
      /** `constant`, `oneOf`, `enum_`, `null_` and `undefined_`. */
      readonly kind: 'literal';
      readonly values: readonly Scalar[];
    }
  | { readonly kind: 'tag'; readonly value: Scalar; readonly wire: Scalar }
  | {
      readonly kind: 'always';
      /** The value, or a function that makes it. */
      readonly value: unknown;
    }
  | { readonly kind: 'instanceOf'; readonly class: abstract new (...args: never) => unknown }
  | {
      /** `optional`, `nullable`, `nullish`, `undefinedOr` and `nullOr`. */
      readonly kind: 'optional';
      readonly inner: Decoder<unknown>;
      readonly accepts: readonly (null | undefined)[];
      /** The default, or a function that makes it, in a list that is empty if there is none. */
      readonly fallback: readonly [unknown?];
    }
  | {
      readonly kind: 'constraint';
      readonly inner: Decoder<unknown>;
      readonly constraint: Constraint;
      readonly '~test': (value: never) => boolean;
      readonly '~step': Step<never>;
    }
  | {
      /**
       * `refine` (from `refine` and `reject`) checks the output of `inner`.
       * `transform` replaces the output; it has an `encoder` if it comes from `map` or `flatMap`.
       */
      readonly kind: 'refine' | 'transform';
      readonly inner: Decoder<unknown>;
      readonly encoder?: (value: never) => unknown;
      /** Set by `flatMap`, whose `decoder` may refuse what its `encoder` returns. */
      readonly mayRefuse?: boolean;
      readonly '~step': Step<never>;
    }
  | {
      /** A built-in change of type: `isoDate`, `numeric`, `setFromArray` and `mapping`. */
      readonly kind: 'convert';
      readonly inner: Decoder<unknown>;
      readonly to: 'Date' | 'number' | 'Set' | 'Map';
      readonly '~step': Step<never>;
    }
  | {
      readonly kind: 'pipe';
      readonly inner: Decoder<unknown>;
      readonly next: Decoder<unknown>;
    }
  | { readonly kind: 'describe'; readonly inner: Decoder<unknown>; readonly message: string }
  | { readonly kind: 'meta'; readonly inner: Decoder<unknown>; readonly meta: Meta }
  | {
      readonly kind: 'prep';
      readonly inner: Decoder<unknown>;
      readonly prepare: (input: unknown) => unknown;
    }
  | {
      /** `define`, `select` and adapted schemas. One from `defineCodec` has an `encoder`. */
      readonly kind: 'custom';
      readonly encoder?: (value: never) => unknown;
    }
  | {
      readonly kind: 'lazy';
      /** Gives the decoder, the same one at every call. */
      readonly resolve: () => Decoder<unknown>;
      /** The function that `lazy` was given. Lazy decoders that share it decode alike. */
      readonly source: object;
      readonly maxDepth: number | undefined;
    }
  | {
      readonly kind: 'object';
      readonly fields: readonly FieldNode[];
      readonly extraKeys: 'drop' | 'reject' | 'keep';
      /** The presence of a field that is not marked as optional. */
      readonly presence: 'required' | 'implicit';
    }
  | {
      readonly kind: 'array';
      readonly item: Decoder<unknown>;
      readonly min: number | undefined;
      readonly max: number | undefined;
    }
  | { readonly kind: 'tuple'; readonly items: readonly Decoder<unknown>[] }
  | {
      readonly kind: 'record';
      readonly key: Decoder<string> | undefined;
      readonly value: Decoder<unknown>;
    }
  | { readonly kind: 'either'; readonly branches: readonly Decoder<unknown>[] }
  | {
      readonly kind: 'taggedUnion';
      /** The tag's key in the input. */
      readonly key: string;
      /** The variant for each tag as it is in the input. */
      readonly variants: ReadonlyMap<Scalar, Decoder<unknown>>;
      /** Whether a tag is looked up by its text, as the keys of an object are. */
      readonly byText: boolean;
    }
  | { readonly kind: 'multi'; readonly types: readonly TypeName[] };

/** The node of one kind. */
export type NodeOf<Kind extends DecoderNode['kind']> = DecoderNode & { readonly kind: Kind };
