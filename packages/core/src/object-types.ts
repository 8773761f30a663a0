import type { Decoder } from './decoder-type.js';

/** How a field's key differs from the usual. */
export interface FieldOptions {
  /** The key may be absent, and then is absent in the output too. */
  readonly optional?: boolean | undefined;
  /** The key in the input, if it is not the field's name. */
  readonly renameFrom?: string | undefined;
}

/** A decoder with options about its key, as `field` and `tag` make it. */
export interface Field<
  out Output = unknown,
  out Input = unknown,
  out TwoWay extends boolean = boolean,
  out Optional extends boolean | undefined = boolean | undefined,
  out Key extends string | undefined = string | undefined,
> {
  readonly decoder: Decoder<Output, Input, TwoWay>;
  readonly optional: Optional;
  readonly renameFrom: Key;
  /** Carries a type, and does not exist at run time. */
  readonly '~output': Output;
  /** Carries a type, and does not exist at run time. */
  readonly '~input': Input;
  /** Carries a type, and does not exist at run time. */
  readonly '~twoWay': TwoWay;
}

/** The definition of an object: a decoder or a `field` for each key of the output. */
export type Shape = Readonly<Record<string, Decoder<unknown> | Field>>;

/** The function that made an object decoder. */
export type ObjectKind = 'object' | 'exact' | 'inexact' | 'fields';

/** A decoder of objects, which `pick`, `omit`, `partial` and `extend` can build on. */
export interface ObjectDecoder<
  S extends Shape,
  Kind extends ObjectKind = ObjectKind,
> extends Decoder<ObjectOutput<S, Kind>, ObjectInput<S, Kind>, TwoWayOf<S>> {
  /** The definition that this decoder was made from. */
  readonly shape: S;
  /** Carries a type, and does not exist at run time. */
  readonly '~kind': Kind;
}

/** The union of the flags of a shape's decoders. */
export type TwoWayOf<S extends Shape> = keyof S extends never ? true : S[keyof S]['~twoWay'];

/** What an object decoder returns. */
export type ObjectOutput<S extends Shape, Kind extends ObjectKind> = Extended<
  Values<AnyKeys<S> & OutputKeys<S, Kind>, S, '~output'>,
  S,
  Kind
>;

/** What an object decoder accepts. */
export type ObjectInput<S extends Shape, Kind extends ObjectKind> = Extended<
  Values<AnyKeys<OnWire<S>> & InputKeys<OnWire<S>, Kind>, OnWire<S>, '~input'>,
  S,
  Kind
>;

type Extended<T, S, Kind> = Kind extends 'inexact'
  ? keyof S extends never
    ? Record<string, unknown>
    : T & Record<string, unknown>
  : keyof S extends never
    ? Record<string, never>
    : T;

// Which keys are required is worked out apart from their values. That keeps them in the order of
// the shape, and lets TypeScript resolve an object whose values are of a generic type.
type Values<Keys, S extends Shape, Side extends '~output' | '~input'> = {
  -readonly [K in keyof Keys]: S[K & keyof S][Side];
} & {};

type AnyKeys<S> = { [K in keyof S]?: unknown };

type OutputKeys<S extends Shape, Kind> = {
  [
    K in keyof S as S[K] extends { optional: infer Optional }
      ? true extends Optional
        ? never
        : Defined<K, S[K]['~output'], Kind>
      : Defined<K, S[K]['~output'], Kind>
  ]: unknown;
};

// An `unknown` input says nothing about an absent key, so there the output decides.
type InputKeys<S extends Shape, Kind> = {
  [
    K in keyof S as S[K] extends { optional: true }
      ? never
      : Defined<K, S[K][unknown extends S[K]['~input'] ? '~output' : '~input'], Kind>
  ]: unknown;
};

type Defined<K, Value, Kind> = Kind extends 'fields' ? K : undefined extends Value ? never : K;

type OnWire<S extends Shape> = {
  [K in keyof S as S[K] extends { renameFrom: infer Key extends string } ? Key : K]: S[K];
};
