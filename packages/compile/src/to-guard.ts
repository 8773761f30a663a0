import type { Decoder, InferEncoded } from '@decant/core';
import {
  asDecoder,
  childrenOf,
  createContext,
  execute,
  memoize,
  type Run,
} from '@decant/core/internal';
import { generate } from './generate.js';
import { withinInputType } from './input-type.js';
import { isPure } from './purity.js';
import { CodeBuilder, evaluate, isBlocked } from './code-builder.js';

type Guard = (input: unknown) => boolean;

/** True if a decoder has an async step outside `lazy`. It must throw even if another field fails first. */
const hasAsyncStep: (decoder: Decoder<unknown>) => boolean = /* @__PURE__ */ memoize(
  (decoder) =>
    '~async' in decoder.node || childrenOf(decoder).some((child) => hasAsyncStep(child.decoder)),
);

function withContext(guard: Run): Guard {
  const runner = { '~run': guard };
  return (input) => execute(runner, input, createContext()) === true;
}

/** An exception here comes from a getter or a proxy. `decode` may not read that key, so `decode` decides. */
function withoutContext(guard: Run, byDecoding: Guard): Guard {
  // In a plain closure, all guards would share one call site, and V8 could not inline the call.
  const code = new CodeBuilder();
  const source = `(x) => { try { return ${code.ref(guard)}(x); } catch { return ${code.ref(byDecoding)}(x); } }`;
  return evaluate(code, source) as Guard;
}

/**
 * Makes a type guard that tells whether `decoder` accepts an input. The guard is generated code that
 * stops at the first failure, and builds no output unless a check needs it. Make it once, outside any
 * request. Where generating code is forbidden, the guard decodes the input.
 *
 * The guard narrows to the decoder's input type, and converts nothing. So it is false for a value that
 * the decoder accepts but that type does not have: a `URL` for `url`, a `FormData` for `fromText`, or
 * a `null` in place of an absent key for a strict Standard Schema.
 *
 * Trust the narrowing only where the guard is true. `toGuard(between(1, 9))` is false for `10`, but in
 * the `else` branch TypeScript takes the value to be no number at all.
 *
 * @example
 * const isUser = toGuard(object({ id: number }));
 * isUser({ id: 1 }); // true
 * isUser({ id: '1' }); // false
 */
export function toGuard<D extends Decoder<unknown>>(
  decoder: D,
): (input: unknown) => input is InferEncoded<D>;
export function toGuard(given: Decoder<unknown>): Guard {
  const decoder = withinInputType(asDecoder(given, 'The argument of toGuard()'));
  const byDecoding: Guard = (input) => decoder.decode(input).ok;
  if (hasAsyncStep(decoder)) return byDecoding;
  try {
    const guard = generate('guards', decoder);
    return isPure(decoder) ? withoutContext(guard, byDecoding) : withContext(guard);
  } catch (error) {
    if (isBlocked(error)) return byDecoding;
    throw error;
  }
}
