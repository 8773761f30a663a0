import type { Scalar } from '@decant/core';
import type { DecoderOf } from '@decant/core/internal';

/** A codec as a parameter. The text in `~twoWay` is advice that shows in the compiler's error. */
export interface Encodable<out Output, out Input> extends DecoderOf<Output, Input> {
  readonly '~twoWay':
    | true
    | 'This decoder works one way only: use map, flatMap or defineCodec for transform, chain or define, and annotate with Codec';
}

/** A value to encode, of which any part may be readonly. */
export type MaybeReadonly<T> = T | Frozen<T>;

type Frozen<T> = T extends Scalar | Date | URL | ((...args: never) => unknown)
  ? T
  : T extends ReadonlyMap<infer Key, infer Value>
    ? ReadonlyMap<Key, Frozen<Value>>
    : T extends ReadonlySet<infer Item>
      ? ReadonlySet<Frozen<Item>>
      : T extends readonly (infer Item)[]
        ? Item[] extends T
          ? readonly Frozen<Item>[]
          : FrozenParts<T>
        : string extends keyof T
          ? FrozenEntries<T, DeclaredOf<T>>
          : FrozenParts<T>;

type FrozenParts<T> = { readonly [K in keyof T]: Frozen<T[K]> };

/** An object type without its index signature. */
type DeclaredOf<T> = { [K in keyof T as string extends K ? never : K]: T[K] };

// TypeScript checks every key of an object literal against the index signature. For the output of
// `withRest`, the signature must therefore also allow the types of the declared keys.
type FrozenEntries<T, Declared> = keyof Declared extends never
  ? FrozenParts<T>
  : FrozenParts<Declared> & {
      readonly [key: string]: Frozen<T[string & keyof T] | Declared[keyof Declared]>;
    };
