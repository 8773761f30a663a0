import type { Decoder } from '../engine/decoder-type.js';
import type { Flat } from './flat.js';
import type { Field, ObjectDecoder, ObjectKind, Shape } from './object-types.js';

/** The part of an object decoder's type that the operations read. It is cheap to infer from. */
export interface Source<S extends Shape, Kind extends ObjectKind> {
  readonly shape: S;
  readonly '~kind': Kind;
}

/** A text for the compiler's error. No value has this type. */
export type Advice =
  'Takes a decoder made by object, exact, inexact, fields or taggedUnion; use check() in place of .refine()';

/** A shape with only the fields `Key`. */
export type Picked<S extends Shape, Key> = Flat<Pick<S, Key & keyof S>>;

type KeyOnWire<Entry> = Entry extends { renameFrom: infer Key extends string } ? Key : undefined;

/** A shape in which all fields are optional. */
export type PartialShape<S extends Shape> = {
  [K in keyof S]: Field<S[K]['~output'], S[K]['~input'], S[K]['~twoWay'], true, KeyOnWire<S[K]>>;
} & {};

/** A field whose decoder has a default keeps its types. Any other field loses `undefined`. */
type RequiredField<Entry extends Shape[string]> = Field<
  Exclude<Entry['~output'], undefined>,
  undefined extends Entry['~output'] ? Exclude<Entry['~input'], undefined> : Entry['~input'],
  Entry['~twoWay'],
  undefined,
  KeyOnWire<Entry>
>;

/** A shape in which the fields `Key` are required. */
export type RequiredShape<S extends Shape, Key> = {
  [K in keyof S]: K extends Key ? RequiredField<S[K]> : S[K];
} & {};

/** One mapped type, because each type in a chain counts towards the compiler's limit on depth. */
export type Extended<S extends Shape, More extends Shape> = {
  [K in keyof (S & More)]: K extends keyof More ? More[K] : S[K & keyof S];
} & {};

/** The decoder of a tagged union. `Variant` is a union of its variants, and `Tag` names their tag. */
type TaggedUnionDecoder<Variant extends Decoder<unknown>, Tag> = Decoder<
  Variant['~output'],
  Variant['~input'],
  Variant['~twoWay']
> & {
  /** Carries types, and does not exist at run time. Any decoder of the same values fits this type. */
  readonly '~union'?: { readonly variant: Variant; readonly tag: Tag };
};

/** The part of a tagged union's type that the operations read. A decoder without the key is refused. */
export interface UnionSource<Variant, Tag> {
  readonly '~union'?: { readonly variant: Variant; readonly tag: Tag };
}

/** Any variant that the operations can change. */
export type AnyVariant = Source<Shape, ObjectKind>;

/** The names of the fields of all variants. */
export type NamesIn<Variant> = Variant extends { readonly shape: infer S } ? keyof S : never;

/** The shapes that the operations make of `S`, by the operation's name. */
interface Changes<S extends Shape, Tag, Argument> {
  pick: Picked<S, Argument | Tag>;
  omit: Picked<S, Exclude<keyof S, Argument>>;
  partial: Extended<PartialShape<S>, Picked<S, Tag>>;
  required: RequiredShape<S, Exclude<Argument, Tag>>;
  extend: Argument extends Shape ? Extended<S, Argument> : never;
}

type Change = keyof Changes<Shape, never, never>;

/** The name of a variant's tag. If the variants are named, `Tag` is the key in the input. */
type TagName<S, Tag> = Tag extends keyof S
  ? Tag
  : { [K in keyof S]: S[K] extends { renameFrom: Tag } ? K : never }[keyof S];

type ChangedVariant<Variant, Tag, Name extends Change, Argument> =
  Variant extends Source<infer S, infer Kind>
    ? ObjectDecoder<Changes<S, TagName<S, Tag>, Argument>[Name], Kind>
    : never;

/** The result of the operation `Name`: `ForObject` for an object, and else the changed union. */
export type Changed<ForObject, Variant, Tag, Name extends Change, Argument = never> = [
  Variant,
] extends [never]
  ? ForObject
  : TaggedUnionDecoder<ChangedVariant<Variant, Tag, Name, Argument>, Tag>;
