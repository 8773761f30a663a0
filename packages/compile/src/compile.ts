import type { Decoder } from '@decant/core';
import { asDecoder, hooks, withRun, type Run } from '@decant/core/internal';
import { isBlocked } from './code-builder.js';
import { entryPointsOf } from './entry-points.js';
import { generate } from './generate.js';
import { isPure } from './purity.js';

const compiledRuns = /* @__PURE__ */ new WeakSet<Run>();

/** True if a decoder comes from `compile`, or is a copy of such a decoder. */
export function isCompiled(decoder: Decoder<unknown>): boolean {
  return compiledRuns.has(decoder['~run']);
}

/** Compiles a decoder that another package has derived from a compiled one, such as its inverse. */
function compileDerived(source: Decoder<unknown>, derived: Decoder<unknown>): Decoder<unknown> {
  return isCompiled(source) ? compile(derived) : derived;
}

/** The options of `compile`. */
export interface CompileOptions {
  /** Throws where generating code is forbidden, instead of returning the decoder as it is. */
  readonly strict?: boolean | undefined;
}

/**
 * Returns a decoder that does exactly what `decoder` does, as generated code, several times faster.
 * Compiling takes time, so do it once, outside any request. The decoder behind a `lazy` is compiled
 * on its first use, and the encoder on the first `encode`.
 *
 * Where generating code is forbidden, as under a content security policy, it returns `decoder`.
 *
 * @example
 * const user = compile(object({ id: number, name: string }));
 * user.verify({ id: 1, name: 'Al' }); // { id: 1, name: 'Al' }
 */
export function compile<D extends Decoder<unknown>>(decoder: D, options?: CompileOptions): D {
  asDecoder(decoder, 'The first argument of compile()');
  hooks.derived = compileDerived;
  try {
    const compiled = withRun(decoder, generate('runs', decoder));
    // A decoder without generated code keeps its run, which uncompiled decoders share.
    if (compiled['~run'] !== decoder['~run']) compiledRuns.add(compiled['~run']);
    return Object.assign(compiled, isPure(decoder) && entryPointsOf(compiled));
  } catch (error) {
    if (!isBlocked(error)) throw error;
    if (!options?.strict) return decoder;
    throw new Error(`Cannot compile, because generating code is forbidden here: ${error.message}`, {
      cause: error,
    });
  }
}
