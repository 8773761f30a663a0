import type { Decoder } from './decoder-type.js';

/** Gives the decoder that takes the place of a child. */
export type MapChild = (child: Decoder<unknown>) => Decoder<unknown>;

/** Makes the same container around other children. */
export type Rebuild = (mapChild: MapChild) => Decoder<unknown>;

/**
 * Lets a container be made again around other children. That is how packages that depend on core
 * alone get an array or a union that encodes, or whose children are compiled, without a second
 * implementation of it.
 */
export function rebuildable<D extends Decoder<unknown>>(decoder: D, make: Rebuild): D {
  (decoder as { '~rebuild'?: Rebuild })['~rebuild'] = make;
  return decoder;
}

/** Makes an array, tuple, record, `either` or `taggedUnion` again, around other children. */
export function rebuild(decoder: Decoder<unknown>, mapChild: MapChild): Decoder<unknown> {
  return (decoder as unknown as { '~rebuild': Rebuild })['~rebuild'](mapChild);
}
