import type { Decoder } from '@decant/core';
import { callUser, createDecoder, type Run } from '@decant/core/internal';
import { nullRemoverOf } from '@decant/json-schema/internal';

function removing(remove: Run, inner: Decoder<unknown>): Decoder<unknown> {
  const run = inner['~run'];
  return createDecoder(
    { kind: 'nullsAsAbsent', inner, '~around': readingNulls },
    (input, context) => run(remove(input, context), context),
    (mapChild) => removing(remove, mapChild(inner)),
  );
}

/** Wraps a decoder, so that it reads the null placeholders of its strict schema as absent keys. */
export function readingNulls(decoder: Decoder<unknown>): Decoder<unknown> {
  let remove: ((input: unknown) => unknown) | undefined;
  // The remover is built on first use, because a `lazy` may refer to a decoder that is defined
  // later.
  return removing(
    (input, context) => (remove ??= callUser(context, nullRemoverOf, decoder))(input),
    decoder,
  );
}
