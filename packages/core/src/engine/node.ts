import type { OwnMark } from '@decant/result/internal';
import type { Finish } from '../objects/object-run.js';
import type { Traits } from '../traits/algebra.js';
import type { Checks } from './check-types.js';
import type { Constraint } from './constraint-type.js';
import type { Decoder } from './decoder-type.js';
import type { Context, Step } from './run.js';
import type { Validate } from './standard.js';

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
  /** Keywords of JSON Schema, which are merged over the generated ones, or stand in where there are none. */
  readonly jsonSchema?: Readonly<Record<string, unknown>>;
}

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

/** The decoder behind a `lazy`. If it is not kept, the `lazy` makes it again at every use. */
export interface Resolved {
  readonly decoder: Decoder<unknown>;
  readonly isKept: boolean;
}

/** Gives the mark of a missing key the message that the field's decoder has for it. */
export type Reword = (mark: OwnMark, context: Context) => OwnMark;

/** Makes the same wrapper for another child. A wrapper has this if it builds helpers from its child. */
export type Around = (inner: Decoder<unknown>) => Decoder<unknown>;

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
 * What a decoder accepts and returns, as plain data. Later releases may add kinds. A walk that
 * meets an unknown kind should run the decoder, or refuse the kind by name. Properties that start
 * with `~` are for Decant's own packages.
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
  | {
      /** Accepts anything, and returns `undefined`: a field that an `intersection` decodes elsewhere. */
      readonly kind: 'ignored';
    }
  | {
      readonly kind: 'utcDate';
      /** Accepts the same strings, and returns them as they are. */
      readonly '~text': Decoder<string>;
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
      readonly kind: 'prefault';
      readonly inner: Decoder<unknown>;
      /** What `inner` decodes in the place of `undefined`, or a function that makes it. */
      readonly input: unknown;
    }
  | {
      readonly kind: 'constraint';
      readonly inner: Decoder<unknown>;
      readonly constraint: Constraint;
      readonly '~test': (value: never, context?: Context) => boolean;
      readonly '~step': Step<never>;
    }
  | {
      /**
       * `refine` (from `refine`, `reject`, `check` and `refineAsync`) checks the output of `inner`.
       * `transform` replaces the output; it has an `encoder` if it comes from `map` or `flatMap`.
       */
      readonly kind: 'refine' | 'transform';
      readonly inner: Decoder<unknown>;
      readonly encoder?: (value: never) => unknown;
      /** Set by `flatMap`, whose `decoder` may refuse what its `encoder` returns. */
      readonly mayRefuse?: boolean;
      /** Set by `required` on a step that refuses `undefined`. */
      readonly '~isDefined'?: true;
      /** Set on a step that waits. */
      readonly '~async'?: Validate;
      /** Set by `check`. */
      readonly '~checks'?: Checks;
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
      /** `withMessages` and `localize`. */
      readonly kind: 'messages';
      readonly inner: Decoder<unknown>;
      readonly '~reword': Reword;
    }
  | { readonly kind: 'secret'; readonly inner: Decoder<unknown> }
  | {
      /** `trimmed`, `lowercased` and `uppercased`, which change a string before `inner` sees it. */
      readonly kind: 'clean';
      readonly inner: Decoder<unknown>;
      readonly how: 'trim' | 'toLowerCase' | 'toUpperCase';
    }
  | {
      /** `fromText` and `coerce`, which also take text for the values that `inner` takes. */
      readonly kind: 'fromText';
      readonly inner: Decoder<unknown>;
      readonly '~around'?: Around;
    }
  | {
      /** A strict Standard Schema, which reads a `null` in the place of an optional key as absent. */
      readonly kind: 'nullsAsAbsent';
      readonly inner: Decoder<unknown>;
      readonly '~around': Around;
    }
  | {
      /** `separated`, which takes the list that `inner` takes, or its items in one text. */
      readonly kind: 'separated';
      readonly inner: Decoder<unknown>;
      readonly separator: string;
      /** Writes the wire form of `inner` as text. */
      readonly '~write': Step;
      readonly '~around': Around;
    }
  | {
      /** `jsonText`, which takes a string of JSON whose value `inner` takes. */
      readonly kind: 'jsonText';
      readonly inner: Decoder<unknown>;
      /** Writes the wire form of `inner` as text. */
      readonly '~write': Step;
      readonly '~around'?: Around;
    }
  | {
      readonly kind: 'prep';
      readonly inner: Decoder<unknown>;
      readonly prepare: (input: unknown) => unknown;
    }
  | {
      /** `define`, `select` and adapted schemas. One from `defineCodec` has an `encoder`. */
      readonly kind: 'custom';
      readonly encoder?: (value: never) => unknown;
      /** What is known about its input, if one of Decant's packages has made it. */
      readonly '~input'?: Traits;
    }
  | {
      readonly kind: 'lazy';
      /** Gives the decoder, the same one at every call. */
      readonly resolve: () => Decoder<unknown>;
      /** The function that `lazy` was given. Lazy decoders that share it decode alike. */
      readonly source: object;
      readonly maxDepth: number | undefined;
      /** Is `resolve`, but does not make the `lazy` keep a decoder that it would otherwise drop. */
      readonly '~resolve': () => Resolved;
      readonly '~reword': Reword;
    }
  | {
      readonly kind: 'object';
      readonly fields: readonly FieldNode[];
      readonly extraKeys: 'drop' | 'reject' | 'keep';
      /** The presence of a field that is not marked as optional. */
      readonly presence: 'required' | 'implicit';
      /** Set by `check`. */
      readonly '~checks'?: Checks | undefined;
      /** Set by `checkAsync`. */
      readonly '~async'?: Validate;
    }
  | {
      /** `withRest` of an object. */
      readonly kind: 'objectWithRest';
      readonly fields: readonly FieldNode[];
      /** A `record` that decodes an object of the keys that no field reads. */
      readonly others: Decoder<unknown>;
      /** Makes the code that runs `others`. It is on the node so that only its users bundle it. */
      readonly '~restOf': (node: NodeOf<'objectWithRest'>) => Finish;
      readonly presence: 'required' | 'implicit';
      readonly '~checks'?: Checks | undefined;
      readonly '~async'?: Validate;
    }
  | {
      readonly kind: 'array';
      readonly item: Decoder<unknown>;
      readonly min: number | undefined;
      readonly max: number | undefined;
    }
  | { readonly kind: 'tuple'; readonly items: readonly Decoder<unknown>[] }
  | {
      /** `withRest` of a tuple. */
      readonly kind: 'tupleWithRest';
      readonly items: readonly Decoder<unknown>[];
      /** Decodes each item after the `items`. */
      readonly rest: Decoder<unknown>;
    }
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
      /** Gets an object whose tag no variant has. */
      readonly otherwise?: Decoder<unknown>;
      /** Makes the tagged union of another node. An operation that calls it need not bundle that code. */
      readonly '~create'?: (node: NodeOf<'taggedUnion'>) => Decoder<unknown>;
    }
  | {
      readonly kind: 'intersection';
      readonly members: readonly Decoder<unknown>[];
      /** The members as they are run: each leaves the keys of the others alone. */
      readonly '~members'?: readonly Decoder<unknown>[];
      /** Makes the intersection of other members. */
      readonly '~intersect'?: (members: readonly Decoder<unknown>[]) => Decoder<unknown>;
    }
  | { readonly kind: 'multi'; readonly types: readonly TypeName[] };

/** The node of one kind. */
export type NodeOf<Kind extends DecoderNode['kind']> = DecoderNode & { readonly kind: Kind };

/** The node of an object that has fields. */
export type ObjectNode = Extract<DecoderNode, { readonly fields: readonly FieldNode[] }>;

/** The node of a decoder around one other. */
export type WrapperNode = Extract<DecoderNode, { readonly inner: Decoder<unknown> }>;
