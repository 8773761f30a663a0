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

/** Makes a decoder read as absent each `null` that its strict schema asks for in such a place. */
export function readingNulls(decoder: Decoder<unknown>): Decoder<unknown> {
  let remove: ((input: unknown) => unknown) | undefined;
  // Not before the first input: a `lazy` may refer to what does not exist yet.
  return removing(
    (input, context) => (remove ??= callUser(context, nullRemoverOf, decoder))(input),
    decoder,
  );
}
