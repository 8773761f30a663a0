import { meta, type Decoder, type ObjectDecoder, type Shape } from '@decant/core';
import { asDecoder, createDecoder, createObjectWithRest, sizeMark } from '@decant/core/internal';
import type { DecoderOf } from '@decant/core/internal';
import type { OwnMark } from '@decant/result/internal';
import { record } from './record.js';
import { tupleRun } from './tuple.js';

type Items = readonly Decoder<unknown>[];

/** A tuple type without its rest, if it has one. */
type Fixed<T> = T extends readonly [infer First, ...infer Others] ? [First, ...Fixed<Others>] : [];

/** An object decoder, or the decoder of a tuple. */
type Extensible =
  | { readonly shape: object }
  | { readonly '~output': readonly [] | readonly [unknown, ...unknown[]] };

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

/** The decoder that `withRest` makes of `D`. One signature keeps the compiler's errors short. */
type WithRest<D extends Decoder<unknown>, T, Input, TwoWay extends boolean> = D extends {
  readonly shape: infer S extends Shape;
  readonly '~kind': infer Kind;
}
  ? ObjectDecoder<S, KeptKind<Kind> & Rest<T, Input, TwoWay>>
  : Decoder<
      [...Fixed<D['~output']>, ...T[]],
      [...Fixed<D['~input']>, ...Input[]],
      D['~twoWay'] | TwoWay
    >;

/**
 * Decodes with `rest` the value at each key that an object does not declare, or each item that follows
 * the items of a tuple. An object keeps its `shape`, and keeps its rest through `extend`, `pick`, `omit`,
 * `partial` and `required`.
 *
 * @example
 * withRest(object({ name: string }), number).verify({ name: 'Al', age: 33 }); // { name: 'Al', age: 33 }
 * withRest(tuple(string), number).verify(['sum', 1, 2]); // ['sum', 1, 2]
 */
export function withRest<D extends Decoder<unknown>, T, Input, TwoWay extends boolean>(
  decoder: D extends Extensible ? D : 'withRest() takes an object or a tuple',
  rest: DecoderOf<T, Input, TwoWay>,
): WithRest<D, T, Input, TwoWay>;
export function withRest(decoder: unknown, rest: DecoderOf<unknown>): Decoder<unknown> {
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
