import { meta, string, type Codec } from '@decant/core';
import { assertArgument } from '@decant/core/internal';
import { quote } from '@decant/format/internal';
import { stringFormatOf, withFormat } from './decoders/formats.js';

/**
 * Accepts a string of a JSON Schema `format`, as `fromJsonSchema` does with `formats: true`. The
 * formats follow their RFCs, so some verdicts differ from those of `email` or `urlString`.
 *
 * @example
 * stringFormat('uri').verify('mailto:al@example.com'); // 'mailto:al@example.com'
 */
export function stringFormat(
  name:
    | 'date-time'
    | 'date'
    | 'time'
    | 'duration'
    | 'email'
    | 'hostname'
    | 'ipv4'
    | 'ipv6'
    | 'uuid'
    | 'uri'
    | 'uri-reference'
    | 'iri'
    | 'iri-reference'
    | 'uri-template'
    | 'json-pointer'
    | 'relative-json-pointer'
    | 'regex',
): Codec<string, string> {
  assertArgument(name, 'string', 'The argument of stringFormat()');
  const format = stringFormatOf(name);
  if (!format) throw new TypeError(`stringFormat() knows no format ${quote(name)}`);
  return meta(withFormat(string, format), { jsonSchema: { format: name } });
}
