import type { Decoder, DecodeResult } from '@decant/core';
import { rebuild } from '@decant/core/internal';

/** A decoder without its checks that wait, which leave a value as it is. */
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

/** Decodes a value to learn what no node tells. It gives nothing if that takes waiting. */
export function tryDecode(
  decoder: Decoder<unknown>,
  input: unknown,
): DecodeResult<unknown> | undefined {
  for (const attempt of [() => decoder, () => withoutAsyncChecks(decoder)]) {
    try {
      return attempt().decode(input);
    } catch {
      // A step that waits throws when it is reached.
    }
  }
  return undefined;
}
