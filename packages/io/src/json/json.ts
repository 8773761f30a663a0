import { asDecoder, type DecoderOf } from '@decant/core/internal';
import type { DecodeResult } from '@decant/result';
import { readText } from '../source/bytes.js';
import { decodeSource, type AsyncParseOptions } from '../source/decode.js';
import { commentedJsonSource, jsonSource } from './json-source.js';

/** The options of `parseJson`. */
export interface JsonOptions {
  /** Also accepts comments and trailing commas, as in `tsconfig.json`. */
  readonly comments?: boolean | undefined;
}

/** With `{ decode: decodeAsync }`, the decoder may have async steps, and the result is a promise. */
export function parseJson<T>(
  decoder: DecoderOf<T>,
  input: string | ArrayBuffer | ArrayBufferView,
  options: JsonOptions & AsyncParseOptions,
): Promise<DecodeResult<T>>;
/**
 * Parses JSON and decodes it. Bytes may be UTF-8 or UTF-16, with or without a byte-order mark.
 * Every issue has a `line` and a `column`, and so does a syntax error.
 *
 * As in `JSON.parse`, the last of duplicate keys wins. An integer past 2^53 is exact for `bigint`, an
 * issue for `integer` if it was rounded, and rounded for `number`. Two numbers of a text may round to
 * the same value. Where the decoder cannot tell them apart, as after a callback, each is an issue.
 *
 * @example
 * parseJson(object({ port: number }), '{ "port": 80 }'); // { ok: true, value: { port: 80 } }
 */
export function parseJson<T>(
  decoder: DecoderOf<T>,
  input: string | ArrayBuffer | ArrayBufferView,
  options?: JsonOptions,
): DecodeResult<T>;
export function parseJson<T>(
  decoder: DecoderOf<T>,
  input: string | ArrayBuffer | ArrayBufferView,
  options?: JsonOptions & Partial<AsyncParseOptions>,
): DecodeResult<T> | Promise<DecodeResult<T>> {
  asDecoder(decoder, 'The first argument of parseJson()');
  const { text, error } = readText(input, 'The second argument of parseJson()');
  const source = options?.comments ? commentedJsonSource(text, error) : jsonSource(text, 1, error);
  return decodeSource(asDecoder(decoder), source, options?.decode);
}
