import type { Decoder } from '@decant/core';
import { compose, createContext, errorIn, execute } from '@decant/core/internal';
import { ok, type DecodeResult } from '@decant/result';
import { faultOf } from '@decant/result/internal';
import { withBigints } from './bigints.js';
import { failureIn, parseFault } from './failure.js';
import { addNumbers } from './numbers.js';
import type { Source } from './source.js';

/** The option that lets `parseJson` and the other readers use a decoder with async steps. */
export interface AsyncParseOptions {
  /** Pass `decodeAsync`, or a function that calls it with options. */
  readonly decode: (decoder: Decoder<unknown>, input: unknown) => Promise<DecodeResult<unknown>>;
}

function decodeNow<T>(decoder: Decoder<T>, source: Source): DecodeResult<T> {
  if (source.error) return failureIn(source, decoder, parseFault(source, source.error));
  const context = createContext();
  addNumbers(context, source, decoder);
  const value = execute(withBigints(decoder), source.value, context);
  if (!context.fault) return ok(value as T);
  return failureIn(source, decoder, faultOf(errorIn(context, decoder)));
}

async function decodeLater<T>(
  decoder: Decoder<T>,
  source: Source,
  decode: AsyncParseOptions['decode'],
): Promise<DecodeResult<T>> {
  if (source.error) return decodeNow(decoder, source);
  const withNumbers = compose([withBigints(decoder)], (run) => (input, context) => {
    addNumbers(context, source, decoder);
    return run(input, context);
  });
  const result = (await decode(withNumbers, source.value)) as DecodeResult<T>;
  return result.ok ? result : failureIn(source, decoder, faultOf(result.error));
}

/** Decodes a parsed text, with exact integers and positions. It returns a promise if `decode` is given. */
export function decodeSource<T>(
  decoder: Decoder<T>,
  source: Source,
  decode?: AsyncParseOptions['decode'],
): DecodeResult<T> | Promise<DecodeResult<T>> {
  return decode ? decodeLater(decoder, source, decode) : decodeNow(decoder, source);
}
