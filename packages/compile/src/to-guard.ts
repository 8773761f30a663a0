import type { Decoder, InferEncoded } from '@decant/core';
import { asDecoder, childrenOf, createContext, execute, type Run } from '@decant/core/internal';
import { generate, isRefusal } from './generate.js';
import { isPure } from './purity.js';
import { Unit } from './unit.js';

type Guard = (input: unknown) => boolean;

/** Tells whether an async step is in sight, which must throw even if another field fails first. */
function holdsAsync(root: Decoder<unknown>): boolean {
  const decoders = new Set([root]);
  for (const decoder of decoders)
    for (const child of childrenOf(decoder)) decoders.add(child.decoder);
  return [...decoders].some(({ node }) => '~async' in node);
}

function withContext(guard: Run): Guard {
  const runner = { '~run': guard };
  return (input) => execute(runner, input, createContext()) === true;
}

/** An exception comes from a getter or a proxy, which a decode may not have read, so a decode decides. */
function withoutContext(guard: Run, byDecoding: Guard): Guard {
  // As a closure, all guards would share one call of `guard`, which engines could not inline.
  const unit = new Unit();
  const name = unit.addConstant(
    `(x) => { try { return ${unit.ref(guard)}(x); } catch { return ${unit.ref(byDecoding)}(x); } }`,
  );
  return unit.link([name]).get(name) as Guard;
}

/**
 * Makes a type guard that tells whether `decoder` accepts an input, as generated code that builds no
 * output where it need not. It stops at the first failure. Make it once, outside any request.
 *
 * It narrows to the type of the input, which is left as it is: nothing is converted or dropped. Where
 * generating code is forbidden, it decodes to find out.
 *
 * @example
 * const isUser = toGuard(object({ id: number }));
 * isUser({ id: 1 }); // true
 * isUser({ id: '1' }); // false
 */
export function toGuard<D extends Decoder<unknown>>(
  decoder: D,
): (input: unknown) => input is InferEncoded<D>;
export function toGuard(decoder: Decoder<unknown>): Guard {
  asDecoder(decoder, 'The argument of toGuard()');
  const byDecoding: Guard = (input) => decoder.decode(input).ok;
  if (holdsAsync(decoder)) return byDecoding;
  try {
    const guard = generate('guards', decoder);
    return isPure(decoder) ? withoutContext(guard, byDecoding) : withContext(guard);
  } catch (error) {
    if (isRefusal(error)) return byDecoding;
    throw error;
  }
}
