import { asDecoder, type DecoderOf } from '@decant/core/internal';
import { decodeSource, readText, type AsyncParseOptions, type Span } from '@decant/io/internal';
import type { DecodeResult } from '@decant/result';
import { ParseError } from 'toml-eslint-parser';
import { invalidSource, validSource, type Document, type Format } from '../tree/document.js';
import { DocumentError, documentErrorOf, spanAt } from '../tree/errors.js';
import { parseProgram } from './long-strings.js';
import { rootOf } from './tables.js';

const TOML: Format = {
  name: 'TOML',
  parseStart(start) {
    const document = parse(start);
    return document instanceof DocumentError ? undefined : document;
  },
};

function parse(saved: string): Document | DocumentError {
  // The parser takes LF and CRLF, but not the CR of older Macs.
  const text = saved.includes('\n') ? saved : saved.replaceAll('\r', '\n');
  try {
    const program = parseProgram(text);
    const comments = program.comments.map(({ range }): Span => ({
      start: range[0] + 1,
      end: range[1],
    }));
    const root = rootOf(program);
    return { value: root.value, tree: () => root, comments: () => comments };
  } catch (thrown) {
    if (!(thrown instanceof ParseError)) return documentErrorOf(thrown);
    const before = text.slice(Math.max(thrown.index - 20, 0), thrown.index + 1);
    const isBareWord = thrown.message.startsWith('Unexpected') && /=[\t ]*[a-z]+$/i.test(before);
    const hint = isBareWord ? '; put text in quotes, and write true and false in lower case' : '';
    return new DocumentError(spanAt(thrown.index), thrown.message + hint);
  }
}

/** With `{ decode: decodeAsync }`, the decoder may have async steps, and the result is a promise. */
export function parseToml<T>(
  decoder: DecoderOf<T>,
  input: string | ArrayBuffer | ArrayBufferView,
  options: AsyncParseOptions,
): Promise<DecodeResult<T>>;
/**
 * Parses TOML 1.0 or 1.1 and decodes it. Encodings, positions, large integers and secrets are as for
 * `parseJson`. Dates and times are text in ISO form, for `isoDate`, `isoDay`, `isoTime` or
 * `isoLocalDateTime`. Nesting is limited to 1,000 levels.
 *
 * @example
 * parseToml(object({ day: isoDay }), 'day = 2026-01-02'); // { ok: true, value: { day: '2026-01-02' } }
 */
export function parseToml<T>(
  decoder: DecoderOf<T>,
  input: string | ArrayBuffer | ArrayBufferView,
): DecodeResult<T>;
export function parseToml<T>(
  decoder: DecoderOf<T>,
  input: string | ArrayBuffer | ArrayBufferView,
  options?: AsyncParseOptions,
): DecodeResult<T> | Promise<DecodeResult<T>> {
  asDecoder(decoder, 'The first argument of parseToml()');
  const { text, error } = readText(input, 'The second argument of parseToml()');
  const document = error ?? parse(text);
  const source =
    'tree' in document
      ? validSource(TOML, text, 1, document)
      : invalidSource(TOML, text, 1, document);
  return decodeSource(asDecoder(decoder), source, options?.decode);
}
