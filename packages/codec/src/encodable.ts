import type { Scalar } from '@decant/core';
import type { DecoderOf } from '@decant/core/internal';

/** A codec as a parameter. Its second member is there to be read in the compiler's error. */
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
        : FrozenParts<T>;

type FrozenParts<T> = { readonly [K in keyof T]: Frozen<T[K]> };
