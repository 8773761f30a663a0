import type { Decoder, Defaulted } from '../engine/decoder-type.js';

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
  /** Carries a type, and does not exist at run time: the output, and `undefined` if it is optional. */
  readonly '~orAbsent': Output | (Optional extends true ? undefined : never);
}

/** The definition of an object: a decoder or a `field` for each key of the output. */
export type Shape = Readonly<Record<string, Decoder<unknown> | Field>>;

/** The function that made an object decoder. */
export type ObjectKind = 'object' | 'exact' | 'inexact' | 'fields';

/** The part of an object's `Kind` that holds the types of its rest. */
export type Rest<Output, Input, TwoWay extends boolean> = {
  readonly '~rest': readonly [output: Output, input: Input, twoWay: TwoWay];
};

/** The part of an object's `Kind` that says that it has an async check, and so cannot encode. */
export type OneWay = {
  readonly '~oneWay': true;
};

type TwoWayOfKind<Kind> = Kind extends OneWay
  ? false
  : Kind extends AnyRest
    ? Kind['~rest'][2]
    : never;

type AnyRest = Rest<unknown, unknown, boolean>;

/** A decoder of objects, which `pick`, `omit`, `partial` and `extend` can build on. */
export type ObjectDecoder<S extends Shape, Kind extends ObjectKind = ObjectKind> = Decoder<
  ObjectOutput<S, Kind>,
  ObjectInput<S, Kind>,
  TwoWayOf<S> | TwoWayOfKind<Kind>
> & {
  /** The definition that this decoder was made from. */
  readonly shape: S;
  /** Carries a type, and does not exist at run time. */
  readonly '~kind': Kind;
};

/** The union of the flags of a shape's decoders. */
type TwoWayOf<S extends Shape> = keyof S extends never ? true : S[keyof S]['~twoWay'];

type ObjectOutput<S extends Shape, Kind> = WithExtraKeys<
  Values<S, '~output', Kind extends 'fields' ? PresentKeys<S> : DefinedKeys<S>>,
  keyof S,
  Kind,
  0
>;

type ObjectInput<S extends Shape, Kind> = WireObject<
  true extends IsRenamed<S[keyof S]> ? OnWire<S> : S,
  Kind
>;

type WireObject<S extends Shape, Kind> = WithExtraKeys<
  Values<S, '~input', Kind extends 'fields' ? PresentKeys<S> : NeededKeys<S>>,
  keyof S,
  Kind,
  1
>;

// TypeScript holds the fields of an object literal to the index signature too. So the signature of
// an input also allows the types of the fields, or nobody could write such an input.
type WithRest<T, Keys, Value, Side> = [Keys] extends [never]
  ? Record<string, Value>
  : T & Record<string, Side extends 0 ? Value : Value | T[keyof T]>;

type WithExtraKeys<T, Keys, Kind, Side extends 0 | 1> = Kind extends AnyRest
  ? WithRest<T, Keys, Kind['~rest'][Side], Side>
  : Kind extends 'inexact'
    ? [Keys] extends [never]
      ? Record<string, unknown>
      : T & Record<string, unknown>
    : [Keys] extends [never]
      ? Record<string, never>
      : T;

// The required keys are computed separately from the values. That keeps the keys in the order of
// the shape, and lets TypeScript resolve an object whose values have a generic type.
type Values<
  S extends Shape,
  Side extends '~output' | '~input',
  Required extends PropertyKey,
> = Fill<{ [K in keyof S]?: unknown } & { [K in Required]: unknown }, S, Side>;

type Fill<Keys, S extends Shape, Side extends '~output' | '~input'> = {
  -readonly [K in keyof Keys]: S[K & keyof S][Side];
} & {};

/** The keys that are not marked as optional. */
type PresentKeys<S extends Shape> = {
  [K in keyof S]: IsOptional<S[K]> extends true ? never : K;
}[keyof S];

/** The keys whose output cannot be `undefined`. */
type DefinedKeys<S extends Shape> = {
  [K in keyof S]: undefined extends S[K]['~orAbsent'] ? never : K;
}[keyof S];

/**
 * The keys whose input cannot be `undefined`. For an `unknown` input, the output or `Defaulted`
 * decides.
 */
type NeededKeys<S extends Shape> = { [K in keyof S]: K & IfNeeded<S[K]> }[keyof S];

type IfNeeded<Entry extends Shape[string]> =
  IsOptional<Entry> extends true
    ? never
    : undefined extends Entry[unknown extends Entry['~input'] ? '~output' : '~input']
      ? never
      : keyof Defaulted extends keyof Entry
        ? never
        : unknown;

type IsOptional<Entry> = Entry extends { optional: infer Optional }
  ? true extends Optional
    ? true
    : false
  : false;

type IsRenamed<Entry> = Entry extends { renameFrom: string } ? true : false;

type OnWire<S extends Shape> = {
  [K in keyof S as S[K] extends { renameFrom: infer Key extends string } ? Key : K]: S[K];
};
