import type { Decoder } from '@decant/core';
import { asDecoder, withRun } from '@decant/core/internal';
import { pureEntriesOf } from './entries.js';
import { generate, isRefusal } from './generate.js';
import { isPure } from './purity.js';

/** The options of `compile`. */
export interface CompileOptions {
  /** Throws where generating code is forbidden, instead of returning the decoder as it is. */
  readonly strict?: boolean | undefined;
}

/**
 * Returns a decoder that does exactly what `decoder` does, as generated code, several times faster.
 * Compiling takes time, so do it once, outside any request. What a `lazy` stands for is compiled when
 * it is first used, and the way back when `encode` first needs it.
 *
 * Where generating code is forbidden, as under a content security policy, it returns `decoder`.
 *
 * @example
 * const user = compile(object({ id: number, name: string }));
 * user.verify({ id: 1, name: 'Al' }); // { id: 1, name: 'Al' }
 */
export function compile<D extends Decoder<unknown>>(decoder: D, options?: CompileOptions): D {
  asDecoder(decoder, 'The first argument of compile()');
  try {
    const compiled = withRun(decoder, generate('runs', decoder));
    return Object.assign(compiled, isPure(decoder) && pureEntriesOf(compiled), {
      '~compile': compile,
    });
  } catch (error) {
    if (!isRefusal(error)) throw error;
    if (!options?.strict) return decoder;
    throw new Error(`Cannot compile, because generating code is forbidden here: ${error.message}`, {
      cause: error,
    });
  }
}
