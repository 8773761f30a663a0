import type { Decoder } from '../engine/decoder-type.js';
import type { Scalar } from '../engine/node.js';
import type { Field, ObjectDecoder, ObjectKind, OneWay, Rest, Shape } from './object-types.js';
import type { Source } from './operation-types.js';
import type { SnakeCase } from './snake-case.js';

/**
 * An input type with its keys in snake case. A key that the `Output` at that place lacks comes from a
 * `renameFrom`, and stays. An `Output` of `never` means that the output's keys are not known.
 */
type SnakeInput<Input, Output> = Input extends
  Scalar | Date | URL | Blob | Function | ReadonlyMap<unknown, unknown> | ReadonlySet<unknown>
  ? Input
  : Input extends readonly unknown[]
    ? Input[number][] extends Input
      ? SnakeInput<Input[number], ItemOf<Output>>[]
      : { [K in keyof Input]: SnakeInput<Input[K], ItemOf<Output>> }
    : Input extends object
      ? {
          [K in keyof Input as IsRenamed<K, Output> extends true ? K : SnakeCase<K>]: SnakeInput<
            Input[K],
            PartOf<Output, K, Input>
          >;
        }
      : Input;

type ItemOf<Output> = Output extends ReadonlySet<infer Item> | readonly (infer Item)[]
  ? Item
  : never;

type KeysOf<Output> = Output extends object ? keyof Output : never;

type IsRenamed<Key, Output> = [KeysOf<Output>] extends [never]
  ? false
  : Key extends KeysOf<Output>
    ? false
    : true;

/** The output for an input's key. For a renamed key, it is any value whose name the input lacks. */
type PartOf<Output, Key, Input> =
  Output extends ReadonlyMap<unknown, infer Value>
    ? Value
    : Output extends object
      ? Key extends keyof Output
        ? Output[Key]
        : Output[Exclude<keyof Output, keyof Input>]
      : never;

/** After a `transform`, the output's keys tell nothing about the input's. */
type InputOf<D extends Pick<Decoder<unknown>, '~input' | '~output' | '~twoWay'>> =
  D extends Source<infer S, infer Kind>
    ? ObjectDecoder<SnakeShape<S>, SnakeKind<Kind>>['~input']
    : SnakeInput<D['~input'], D['~twoWay'] extends true ? D['~output'] : never>;

type SnakeShape<S extends Shape> = {
  [K in keyof S]: Field<
    S[K]['~output'],
    InputOf<S[K]>,
    S[K]['~twoWay'],
    S[K] extends { optional: infer Optional extends boolean | undefined } ? Optional : undefined,
    S[K] extends { renameFrom: infer Key extends string }
      ? Key
      : K extends string
        ? SnakeCase<K>
        : undefined
  >;
} & {};

type SnakeKind<Kind extends ObjectKind> =
  Kind extends Rest<infer Output, infer Input, infer TwoWay>
    ? (Kind extends 'fields' ? 'fields' : 'object') &
        Rest<
          Output,
          SnakeInput<Input, TwoWay extends true ? Output : never>,
          Kind extends OneWay ? false : TwoWay
        >
    : Kind;

/** The decoder that `snakeCased` makes of `D`. An object decoder stays one. */
export type SnakeCased<D extends Decoder<unknown>> =
  D extends Source<infer S, infer Kind>
    ? ObjectDecoder<SnakeShape<S>, SnakeKind<Kind>>
    : Decoder<D['~output'], InputOf<D>, D['~twoWay']>;
