import { asDecoder, valueAt, type DecoderOf } from '@decant/core/internal';
import type { DecodeResult } from '@decant/result';
import { declaredBy } from '../text/expectation.js';
import { environmentReaderOf } from './variables.js';

/** The options of `parseEnv`. */
interface EnvOptions {
  /** With `'absent'`, an empty variable is an absent one also where a string is expected. */
  readonly empty?: 'keep' | 'absent' | undefined;
}

/** The value of a variable. Deno's environment has no keys, but a `get`. */
function variableOf(env: object, name: string): unknown {
  const { get } = env as { get?: unknown };
  if (typeof get === 'function') return get.call(env, name) as unknown;
  const value = valueAt(env, name);
  // `--env-file` takes a file's byte-order mark for the start of the first name.
  return value === undefined ? valueAt(env, `\ufeff${name}`) : value;
}

/**
 * Decodes environment variables, converting each to what its decoder expects: a number, a bigint, a
 * boolean, a constant, an array from comma-separated text, an object from JSON. An empty value is
 * absent, unless a string is expected.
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
  asDecoder(decoder, 'The first argument of parseEnv()');
  const { keys, isOpen } = declaredBy(asDecoder(decoder));
  if (isOpen) {
    throw new TypeError(
      'The decoder of parseEnv() must declare its variables, as object() and fields() do',
    );
  }
  if (typeof env !== 'object' || env === null || Symbol.iterator in env) {
    throw new TypeError('The second argument of parseEnv() must be an object of variables');
  }
  if (empty !== 'keep' && empty !== 'absent')
    throw new TypeError("The empty of parseEnv() must be 'keep' or 'absent'");
  const variables = [...keys]
    .map((key) => [key, variableOf(env, key)] as const)
    .filter(([, value]) => value !== undefined && !(value === '' && empty === 'absent'));
  return environmentReaderOf()(asDecoder(decoder)).decode(
    Object.fromEntries(variables),
  ) as DecodeResult<T>;
}
