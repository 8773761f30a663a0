import type { Decoder } from '@decant/core';
import { childrenOf, hooks, isTransparent, rebuild, withRun } from '@decant/core/internal';
import { isBlocked } from './code-builder.js';
import { isCompiled } from './compile.js';
import { generate } from './generate.js';

/** A decoder is compiled after this many decodes. Compiling takes about as long as they do. */
const HOT = 200;

/** True for a wrapper that is often made for one request around a lasting decoder, such as `localize`. */
function isShortLived({ node }: Decoder<unknown>): boolean {
  return isTransparent(node) || node.kind === 'fromText';
}

/** Makes the hook that counts each decoder's uses, and returns the compiled decoder after `HOT` uses. */
function createCounter(): (decoder: Decoder<unknown>) => Decoder<unknown> {
  const known = new WeakMap<Decoder<unknown>, number | Decoder<unknown>>();
  let isForbidden = false;

  function compiled(decoder: Decoder<unknown>): Decoder<unknown> {
    if (decoder.node.kind !== 'lazy' && childrenOf(decoder).length === 0) return decoder;
    try {
      return withRun(decoder, generate('runs', decoder));
    } catch (error) {
      if (!isBlocked(error)) throw error;
      // A `RangeError` is a stack overflow, and does not mean that `eval` is blocked.
      isForbidden = !(error instanceof RangeError);
      return decoder;
    }
  }

  return function fastest(decoder: Decoder<unknown>): Decoder<unknown> {
    if (isForbidden) return decoder;
    const uses = known.get(decoder) ?? 0;
    if (typeof uses !== 'number') return uses;
    if (isCompiled(decoder)) return decoder;
    const isHot = uses >= HOT;
    // The child of such a wrapper is counted and compiled separately, since other wrappers share it.
    let faster = decoder;
    if (isShortLived(decoder)) faster = rebuild(decoder, fastest);
    else if (isHot) faster = compiled(decoder);
    known.set(decoder, isHot ? faster : uses + 1);
    return faster;
  };
}

/**
 * Makes every decoder compile itself once it has been used 200 times, also inside a framework. A decoder
 * that is used only a few times is never compiled. Call this once, at start-up.
 *
 * Where generating code is forbidden, the first attempt fails silently and decoders stay as they are.
 *
 * @example
 * autoCompile();
 * object({ id: number }).verify({ id: 1 }); // { id: 1 }
 */
export function autoCompile(): void {
  const fastest = createCounter();
  hooks.decoder ??= (given) => ('node' in given ? fastest(given) : given);
}
