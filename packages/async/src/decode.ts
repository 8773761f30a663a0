import { err, ok, type Decoder, type DecodeResult, type Formatter } from '@decant/core';
import { asDecoder, assertArgument, errorIn, exceptionOf, execute } from '@decant/core/internal';
import type { Context, DecoderOf } from '@decant/core/internal';
import { replay, type Outcome } from './outcome.js';
import { resumableOf } from './resumable.js';
import { WaitingDecode } from './waiting-decode.js';

/** How many callbacks are in flight at most, unless `concurrency` says otherwise. */
const CONCURRENCY = 32;

/** The options of `decodeAsync`. */
interface AsyncOptions {
  /** Rejects the decode at once when it is aborted. The callbacks get it too. */
  readonly signal?: AbortSignal | undefined;
  /** How many callbacks of this decode may be in flight at a time: 32 by default. */
  readonly concurrency?: number | undefined;
}

/** Why a signal was aborted. The signals of React Native and of polyfills have no `reason`. */
function abortReasonOf({ reason }: AbortSignal): unknown {
  if (reason !== undefined) return reason;
  return Object.assign(new Error('The decode was aborted'), { name: 'AbortError' });
}

/** Ends a decode as `decode` does: an exception from the input is an issue, and a bug is thrown. */
function resultOf<T>(
  decoder: Decoder<T>,
  input: unknown,
  outcome: Outcome,
  context: Context,
): DecodeResult<T> {
  const value = execute({ '~run': () => replay(outcome, context) }, input, context);
  return context.fault ? err(errorIn(context, decoder)) : ok(value as T);
}

/**
 * Like `decode`, for a decoder that may hold async steps. Siblings wait together, and the result is what
 * the same checks would give synchronously. It rejects if a check rejects, or if `signal` is aborted.
 *
 * @example
 * const name = refineAsync(string, async (text) => text !== 'root', 'Is taken');
 * (await decodeAsync(object({ name }), { name: 'Al' })).value; // { name: 'Al' }
 */
export function decodeAsync<T>(
  decoder: DecoderOf<T>,
  input: unknown,
  options: AsyncOptions = {},
): Promise<DecodeResult<T>> {
  return new Promise((resolve, reject) => {
    const { signal, concurrency = CONCURRENCY } = options;
    assertArgument(decoder, 'decoder', 'The first argument of decodeAsync()');
    if (typeof concurrency !== 'number' || !(concurrency >= 1)) {
      throw new TypeError('The concurrency of decodeAsync() must be a number from 1 up');
    }
    if (signal?.aborted) throw abortReasonOf(signal);

    const onAbort = (): void => {
      decode.stop();
      reject(abortReasonOf(signal as AbortSignal));
    };
    const onDone = (outcome: Outcome): void => {
      signal?.removeEventListener('abort', onAbort);
      try {
        resolve(resultOf(asDecoder(decoder), input, outcome, decode.root));
      } catch (bug) {
        reject(bug);
      }
    };
    const decode = new WaitingDecode({
      concurrency: Math.floor(concurrency),
      signal,
      adopt: resumableOf,
      onDone,
    });
    signal?.addEventListener('abort', onAbort, { once: true });
    decode.begin(asDecoder(decoder), input);
  });
}

/**
 * Like `verify`, for a decoder that may hold async steps. It rejects with a `DecodingError` whose
 * message `formatter` writes.
 *
 * @example
 * await verifyAsync(transformAsync(string, async (text) => text.length), 'abc'); // 3
 */
export async function verifyAsync<T>(
  decoder: DecoderOf<T>,
  input: unknown,
  options?: AsyncOptions & { readonly formatter?: Formatter | undefined },
): Promise<T> {
  const result = await decodeAsync(decoder, input, options);
  if (result.ok) return result.value;
  throw exceptionOf(result.error, options?.formatter);
}
