import type { Decoder } from '@decant/core';
import { callUser, createDecoder, pipeRun, type NodeOf } from '@decant/core/internal';
import { nullRemoverOf, type SelfDescribed } from '@decant/json-schema/internal';

/** Is `first.pipe(next)`, but has the JSON Schema of `next`, also once it is rebuilt. */
function before(first: Decoder<unknown>, next: Decoder<unknown>): Decoder<unknown> {
  const node: NodeOf<'pipe'> & SelfDescribed = {
    kind: 'pipe',
    inner: first,
    next,
    '~jsonSchema': (walk) => walk.schemaOf(next),
  };
  return createDecoder(node, pipeRun(first['~run'], next['~run']), (mapChild) =>
    before(mapChild(first), mapChild(next)),
  );
}

/** Makes a decoder read as absent each `null` that its strict schema asks for in such a place. */
export function readingNulls(decoder: Decoder<unknown>): Decoder<unknown> {
  let remove: ((input: unknown) => unknown) | undefined;
  const remover = createDecoder({ kind: 'custom', encoder: (value) => value }, (input, context) => {
    // Not before the first input: a `lazy` may refer to what does not exist yet.
    remove ??= callUser(context, nullRemoverOf, decoder);
    return remove(input);
  });
  return before(remover, decoder);
}
