import type { Decoder, DecoderOf } from '../engine/decoder-type.js';

// The signature for numbers is the last, because the compiler reports a mistake against the last one.

/** The signatures of `min`, `max`, `above` and `below`. */
export interface OneBound {
  /** Bounds a `bigint`. `decoder` is `bigint` by default. */
  <Input = bigint, TwoWay extends boolean = true>(
    bound: bigint,
    decoder?: DecoderOf<bigint, Input, TwoWay>,
  ): Decoder<bigint, NoInfer<Input>, NoInfer<TwoWay>>;
  /** Bounds a `Date`. `decoder` is `date` by default. */
  <Input = Date, TwoWay extends boolean = true>(
    bound: Date,
    decoder?: DecoderOf<Date, Input, TwoWay>,
  ): Decoder<Date, NoInfer<Input>, NoInfer<TwoWay>>;
  /** Bounds the text of `isoDay`, `isoTime` or `isoLocalDateTime`, by a text in the same format. */
  <T extends string, Input, TwoWay extends boolean>(
    bound: string,
    decoder: DecoderOf<T, Input, TwoWay>,
  ): Decoder<NoInfer<T>, NoInfer<Input>, NoInfer<TwoWay>>;
  /** Bounds a number. `decoder` is `number` by default. */
  <Input = number, TwoWay extends boolean = true>(
    bound: number,
    decoder?: DecoderOf<number, Input, TwoWay>,
  ): Decoder<number, NoInfer<Input>, NoInfer<TwoWay>>;
}

/** The signatures of `between`. */
export interface TwoBounds {
  /** Bounds a `bigint`. `decoder` is `bigint` by default. */
  <Input = bigint, TwoWay extends boolean = true>(
    low: bigint,
    high: bigint,
    decoder?: DecoderOf<bigint, Input, TwoWay>,
  ): Decoder<bigint, NoInfer<Input>, NoInfer<TwoWay>>;
  /** Bounds a `Date`. `decoder` is `date` by default. */
  <Input = Date, TwoWay extends boolean = true>(
    low: Date,
    high: Date,
    decoder?: DecoderOf<Date, Input, TwoWay>,
  ): Decoder<Date, NoInfer<Input>, NoInfer<TwoWay>>;
  /** Bounds the text of `isoDay`, `isoTime` or `isoLocalDateTime`, by texts in the same format. */
  <T extends string, Input, TwoWay extends boolean>(
    low: string,
    high: string,
    decoder: DecoderOf<T, Input, TwoWay>,
  ): Decoder<NoInfer<T>, NoInfer<Input>, NoInfer<TwoWay>>;
  /** Bounds a number. `decoder` is `number` by default. */
  <Input = number, TwoWay extends boolean = true>(
    low: number,
    high: number,
    decoder?: DecoderOf<number, Input, TwoWay>,
  ): Decoder<number, NoInfer<Input>, NoInfer<TwoWay>>;
}
