import type { Decoder } from '@decant/core';
import { childrenOf, hooks, isTransparent, rebuild, withRun } from '@decant/core/internal';
import { generate, isRefusal } from './generate.js';

/** How many decodes make a decoder hot. Compiling costs about as much as these do. */
const HOT = 200;

/** Tells whether a decoder is often made for one request, around one that lives on. */
function isShell({ node }: Decoder<unknown>): boolean {
  return isTransparent(node) || node.kind === 'fromText';
}

/** Makes the function that counts each decoder's decodes, and gives its compiled self once it is hot. */
function createCounter(): (decoder: Decoder<unknown>) => Decoder<unknown> {
  const known = new WeakMap<Decoder<unknown>, number | Decoder<unknown>>();
  let isForbidden = false;

  function compiled(decoder: Decoder<unknown>): Decoder<unknown> {
    if (decoder.node.kind !== 'lazy' && childrenOf(decoder).length === 0) return decoder;
    try {
      return withRun(decoder, generate('runs', decoder));
    } catch (error) {
      if (!isRefusal(error)) throw error;
      // A full stack says nothing about the platform.
      isForbidden = !(error instanceof RangeError);
      return decoder;
    }
  }

  return function fastest(decoder: Decoder<unknown>): Decoder<unknown> {
    if (isForbidden) return decoder;
    const uses = known.get(decoder) ?? 0;
    if (typeof uses !== 'number') return uses;
    if ('~compile' in decoder) return decoder;
    const isHot = uses >= HOT;
    // What is inside a shell is counted and compiled by itself, since other shells may share it.
    let faster = decoder;
    if (isShell(decoder)) faster = rebuild(decoder, fastest);
    else if (isHot) faster = compiled(decoder);
    known.set(decoder, isHot ? faster : uses + 1);
    return faster;
  };
}

/**
 * From now on, a decoder that has been used often compiles itself, whenever it was made and whoever
 * calls it. One that is used a few times costs no compiling. Call this once, at start-up.
 *
 * Where generating code is forbidden, it is tried once, and decoders stay as they are.
 *
 * @example
 * autoCompile();
 * object({ id: number }).verify({ id: 1 }); // { id: 1 }
 */
export function autoCompile(): void {
  const fastest = createCounter();
  hooks.decoder ??= (given) => ('node' in given ? fastest(given) : given);
}
