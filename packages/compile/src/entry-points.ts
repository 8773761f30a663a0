import { err, ok, type Annotation, type Decoder } from '@decant/core';
import { createContext, errorIn, exceptionOf, execute } from '@decant/core/internal';
import type { Formatter } from '@decant/format';

/**
 * Makes `decode` and `verify` for a pure decoder. Such a decoder leaves only its fault in the context,
 * so its calls can share one context. That saves about a third of the time for a small object.
 */
export function entryPointsOf<T>(decoder: Decoder<T>): Pick<Decoder<T>, 'decode' | 'verify'> {
  const { '~run': run, decode, verify } = decoder;
  const context = createContext();
  // The decoder is being compiled inside a decode, whose state the shared context must not keep.
  if (context.outer) return { decode, verify };

  /**
   * A decode inside another one needs its own context, which inherits from the outer one. So does a
   * decode inside a function that writes the message for the fault in the shared context.
   */
  function isNested(): boolean {
    return !!(context.fault ?? createContext().outer);
  }

  function attempt(input: unknown): T {
    context.isClean = undefined;
    try {
      return run(input, context) as T;
    } catch (thrown) {
      context.fault = undefined;
      const rethrow = (): never => {
        throw thrown;
      };
      // `execute` turns the exception into a fault or throws it, as in any other decode.
      return execute({ '~run': rethrow }, input, context) as T;
    }
  }

  function takeError(): Annotation {
    const failed = { ...context };
    context.fault = undefined;
    return errorIn(failed, decoder);
  }

  return {
    decode(input) {
      if (isNested()) return decode(input);
      const value = attempt(input);
      return context.fault ? err(takeError()) : ok(value);
    },
    verify(input: unknown, formatter?: Formatter): T {
      if (isNested()) return verify(input, formatter);
      const value = attempt(input);
      if (context.fault) throw exceptionOf(takeError(), formatter);
      return value;
    },
  };
}
