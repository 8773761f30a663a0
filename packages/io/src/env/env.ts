import { asDecoder, createContext, errorIn, type DecoderOf } from '@decant/core/internal';
import { err, type DecodeResult } from '@decant/result';
import { keyLeavesOf, keysOf } from '../text/leaves.js';
import { encodingFault, variableGetterOf } from './env-file.js';
import { environmentReaderOf } from './variables.js';

/** The options of `parseEnv`. */
interface EnvOptions {
  /** With `'absent'`, an empty variable is absent even where a string is expected. */
  readonly empty?: 'keep' | 'absent' | undefined;
}

/**
 * Decodes environment variables, converting each to what its decoder expects: a number, a bigint, a
 * boolean, a `Date`, a constant, an array from comma-separated text, an object from JSON. An empty
 * value is absent, unless a string is expected.
 *
 * Only the variables that the decoder declares are read, so no other can show up in a message.
 *
 * @example
 * parseEnv(object({ PORT: number, DEBUG: optional(boolean, false) }), { PORT: '80' });
 * // { ok: true, value: { PORT: 80, DEBUG: false } }
 */
export function parseEnv<T>(
  decoder: DecoderOf<T>,
  env: object,
  { empty = 'keep' }: EnvOptions = {},
): DecodeResult<T> {
  const settings = asDecoder(decoder, 'The first argument of parseEnv()');
  const names = keyLeavesOf(settings).flatMap(keysOf);
  if (!names.every((name) => name !== undefined)) {
    throw new TypeError(
      'The decoder of parseEnv() must declare its variables, as object() and fields() do',
    );
  }
  if (typeof env !== 'object' || env === null || Symbol.iterator in env) {
    throw new TypeError('The second argument of parseEnv() must be an object of variables');
  }
  if (empty !== 'keep' && empty !== 'absent')
    throw new TypeError("The empty of parseEnv() must be 'keep' or 'absent'");
  const get = variableGetterOf(env);
  const declared = [...new Set(names)].map((name) => [name, get(name)] as const);
  const fault = encodingFault(env, declared);
  if (fault) return err(errorIn({ ...createContext(), fault }, settings));
  const variables = declared.filter(
    ([, value]) => value !== undefined && !(value === '' && empty === 'absent'),
  );
  return environmentReaderOf(settings).decode(Object.fromEntries(variables)) as DecodeResult<T>;
}
