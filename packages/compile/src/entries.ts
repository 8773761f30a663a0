import { err, ok, type Annotation, type Decoder } from '@decant/core';
import { createContext, errorIn, exceptionOf, execute } from '@decant/core/internal';
import type { Formatter } from '@decant/format';

/**
 * The `decode` and `verify` of a pure decoder. It leaves nothing in a context but its fault, so these
 * use one again and again. Making one takes a third of the time of a small object.
 */
export function pureEntriesOf<T>(decoder: Decoder<T>): Pick<Decoder<T>, 'decode' | 'verify'> {
  const { '~run': run, decode, verify } = decoder;
  const context = createContext();

  function attempt(input: unknown): T {
    context.isClean = undefined;
    try {
      return run(input, context) as T;
    } catch (thrown) {
      context.fault = undefined;
      const rethrow = (): never => {
        throw thrown;
      };
      // It becomes a fault or goes on, as in any decode.
      return execute({ '~run': rethrow }, input, context) as T;
    }
  }

  function takeError(): Annotation {
    const failed = { ...context };
    context.fault = undefined;
    return errorIn(failed, decoder);
  }

  // The context is busy if it has a fault: a function that words it may decode too.
  return {
    decode(input) {
      if (context.fault) return decode(input);
      const value = attempt(input);
      return context.fault ? err(takeError()) : ok(value);
    },
    verify(input: unknown, formatter?: Formatter): T {
      if (context.fault) return verify(input, formatter);
      const value = attempt(input);
      if (context.fault) throw exceptionOf(takeError(), formatter);
      return value;
    },
  };
}
