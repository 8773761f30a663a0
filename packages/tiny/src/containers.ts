import { array as arrayOf, record as recordOf, tuple as tupleOf } from '@decant/collections';
import { lazy, nullable, optional, type Decoder } from '@decant/core';
import { assertArgument, assertArray, memoize, rebuild } from '@decant/core/internal';
import { codecOf, pairOf } from './bridge.js';
import type { AnyChild, Child, DecodedBy, EncodedBy, TinyCodec } from './types.js';

/** Puts the same container around a child's reader and its writer. */
function around<Decoded, Encoded>(
  container: (inner: Decoder<unknown>) => Decoder<unknown>,
  child: AnyChild,
  name: string,
): TinyCodec<Decoded, Encoded> {
  const { reader, writer } = pairOf(child, `The argument of ${name}()`);
  return codecOf(container(reader), container(writer));
}

/**
 * Accepts an array of values that `codec` accepts.
 *
 * @example
 * array(string).decoder(['a']); // { tag: 'Valid', value: ['a'] }
 */
export function array<Decoded, Encoded>(
  codec: Child<Decoded, Encoded>,
): TinyCodec<Decoded[], Encoded[]> {
  return around(arrayOf, codec, 'array');
}

/**
 * Accepts an object with any keys but `__proto__`, all of whose values `codec` accepts.
 *
 * @example
 * record(number).decoder({ a: 1 }); // { tag: 'Valid', value: { a: 1 } }
 */
export function record<Decoded, Encoded>(
  codec: Child<Decoded, Encoded>,
): TinyCodec<Record<string, Decoded>, Record<string, Encoded>> {
  return around((value) => recordOf(value), codec, 'record');
}

/**
 * Accepts `undefined` besides what `codec` accepts. In `fields` the key must still be present.
 *
 * @example
 * undefinedOr(string).decoder(undefined); // { tag: 'Valid', value: undefined }
 */
export function undefinedOr<Decoded, Encoded>(
  codec: Child<Decoded, Encoded>,
): TinyCodec<Decoded | undefined, Encoded | undefined> {
  return around((inner) => optional(inner), codec, 'undefinedOr');
}

/**
 * Accepts `null` besides what `codec` accepts.
 *
 * @example
 * nullOr(string).decoder(null); // { tag: 'Valid', value: null }
 */
export function nullOr<Decoded, Encoded>(
  codec: Child<Decoded, Encoded>,
): TinyCodec<Decoded | null, Encoded | null> {
  return around((inner) => nullable(inner), codec, 'nullOr');
}

/**
 * Accepts an array with exactly one item for each codec.
 *
 * @example
 * tuple([string, number]).decoder(['a', 1]); // { tag: 'Valid', value: ['a', 1] }
 */
export function tuple<const Codecs extends readonly AnyChild[]>(
  codecs: Codecs,
): TinyCodec<
  [...{ [At in keyof Codecs]: DecodedBy<Codecs[At]> }],
  [...{ [At in keyof Codecs]: EncodedBy<Codecs[At]> }]
> {
  const pairs = assertArray(codecs, 'The argument of tuple()').map((codec, index) =>
    pairOf(codec, `Item ${index} of tuple()`),
  );
  return codecOf(
    tupleOf(pairs.map(({ reader }) => reader)),
    tupleOf(pairs.map(({ writer }) => writer)),
  );
}

const RESULT = 'The result of recursive()';

/** The function for `lazy`. There is one for each callback, because `lazy` finds cycles by its function. */
const makerOf: (callback: () => AnyChild) => () => Decoder<unknown> = /* @__PURE__ */ memoize(
  (callback) => () => {
    const { reader, writer } = pairOf(callback(), RESULT);
    return codecOf(reader, writer);
  },
);

/**
 * Builds a codec when it is first used, so that it can refer to itself. Input that is circular or
 * more than 1,000 levels deep is an error.
 *
 * @example
 * type Tree = { children: Tree[] };
 * const tree: Codec<Tree> = fields({ children: array(recursive(() => tree)) });
 */
export function recursive<Decoded, Encoded>(
  callback: () => Child<Decoded, Encoded>,
): TinyCodec<Decoded, Encoded> {
  assertArgument(callback, 'function', 'The argument of recursive()');
  const reader = lazy(makerOf(callback));
  return codecOf(
    reader,
    rebuild(reader, (codec) => pairOf(codec as TinyCodec<unknown>, RESULT).writer),
  );
}
