import { meta, type Decoder, type ObjectDecoder, type Shape } from '@decant/core';
import { asDecoder, createDecoder, createObjectWithRest, sizeMark } from '@decant/core/internal';
import type { DecoderOf } from '@decant/core/internal';
import type { OwnMark } from '@decant/result/internal';
import { record } from './record.js';
import { tupleRun } from './tuple.js';

type Items = readonly Decoder<unknown>[];

/** A tuple type without its rest, if it has one. */
type Fixed<T> = T extends readonly [infer First, ...infer Others] ? [First, ...Fixed<Others>] : [];

/** Is `unknown` for a tuple type. For any other type it is advice, which shows in the compiler's error. */
type IfTuple<T> = T extends readonly [] | readonly [unknown, ...unknown[]]
  ? unknown
  : 'withRest() takes an object or a tuple';

// These two are parts of an object's kind, as core defines them. They are written out here, because a
// user's declaration files cannot name a type that only `/internal` exports.
type Rest<T, Input, TwoWay> = {
  readonly '~rest': readonly [output: T, input: Input, twoWay: TwoWay];
};
type OneWay = { readonly '~oneWay': true };

/** An object's kind without its policy for other keys, which the rest replaces. */
type KeptKind<Kind> = (Kind extends 'fields' ? 'fields' : 'object') &
  (Kind extends OneWay ? OneWay : unknown);

function tupleWithRest(items: Items, rest: Decoder<unknown>): Decoder<unknown> {
  const min = items.length;
  const lengthMarkOf = (length: number): OwnMark | undefined =>
    length < min ? sizeMark(length, { min, max: undefined }) : undefined;
  return createDecoder(
    { kind: 'tupleWithRest', items, rest },
    tupleRun(items, lengthMarkOf, rest['~run']),
    (mapChild) =>
      tupleWithRest(
        items.map((item) => mapChild(item)),
        mapChild(rest),
      ),
  );
}

/**
 * Decodes with `rest` the value at each key that an object does not declare. The result keeps its
 * `shape`, and keeps its rest through `extend`, `pick`, `omit`, `partial` and `required`.
 *
 * @example
 * withRest(object({ name: string }), number).verify({ name: 'Al', age: 33 }); // { name: 'Al', age: 33 }
 */
export function withRest<S extends Shape, Kind extends string, T, Input, TwoWay extends boolean>(
  decoder: { readonly shape: S; readonly '~kind': Kind },
  rest: DecoderOf<T, Input, TwoWay>,
): ObjectDecoder<S, KeptKind<Kind> & Rest<T, Input, TwoWay>>;
/**
 * Decodes with `rest` each item that follows the items of a tuple.
 *
 * @example
 * withRest(tuple(string), number).verify(['sum', 1, 2]); // ['sum', 1, 2]
 */
export function withRest<
  Items,
  Inputs,
  ItemsTwoWay extends boolean,
  T,
  Input,
  TwoWay extends boolean,
>(
  decoder: DecoderOf<Items, Inputs, ItemsTwoWay> & IfTuple<NoInfer<Items>>,
  rest: DecoderOf<T, Input, TwoWay>,
): Decoder<[...Fixed<Items>, ...T[]], [...Fixed<Inputs>, ...Input[]], ItemsTwoWay | TwoWay>;
export function withRest(decoder: object, rest: DecoderOf<unknown>): Decoder<unknown> {
  const { node } = asDecoder(decoder as Decoder<unknown>, 'The first argument of withRest()');
  const restDecoder = asDecoder(rest, 'The rest of withRest()');
  const { shape } = decoder as { readonly shape?: Shape };
  if (node.kind === 'meta') return meta(withRest(node.inner as never, rest), node.meta);
  if (node.kind === 'nullsAsAbsent') {
    return Object.assign(node['~around'](withRest(node.inner as never, rest)), shape && { shape });
  }
  if ('items' in node) return tupleWithRest(node.items, restDecoder);
  if ('fields' in node)
    return Object.assign(createObjectWithRest(node, record(restDecoder)), { shape });
  const hint =
    node.kind === 'refine'
      ? '; use check() in place of refine(), or add the check after withRest()'
      : '';
  throw new TypeError(
    `withRest() takes a decoder made by object, exact, inexact, fields or tuple${hint}`,
  );
}
