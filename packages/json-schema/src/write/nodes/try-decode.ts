import type { Decoder, DecodeResult } from '@decant/core';
import { rebuild } from '@decant/core/internal';

/** Removes the async checks of a decoder. They never change a value. */
function withoutAsyncChecks(
  decoder: Decoder<unknown>,
  done: Map<Decoder<unknown>, Decoder<unknown>> = new Map(),
): Decoder<unknown> {
  const { node } = decoder;
  if (node.kind === 'refine' && node['~async']) return withoutAsyncChecks(node.inner, done);
  const rebuilt = done.get(decoder) ?? rebuild(decoder, (child) => withoutAsyncChecks(child, done));
  done.set(decoder, rebuilt);
  return rebuilt;
}

/**
 * Decodes a value, to learn what the nodes do not tell. Returns `undefined` for an async transform.
 */
export function tryDecode(
  decoder: Decoder<unknown>,
  input: unknown,
): DecodeResult<unknown> | undefined {
  for (const attempt of [() => decoder, () => withoutAsyncChecks(decoder)]) {
    try {
      return attempt().decode(input);
    } catch {
      // An async step throws in a synchronous decode.
    }
  }
  return undefined;
}
