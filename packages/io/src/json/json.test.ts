import { inspect } from 'node:util';
import { array, json, record } from '@decant/collections';
import { exact, field, number, object, prep, string, unknown } from '@decant/core';
import { formatInline, formatShort } from '@decant/format';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { parseJson } from './json.js';

const utf16le = (text: string) => Buffer.from(text, 'utf16le');
const utf16be = (text: string) => utf16le(text).swap16();
const placesOf = (result: ReturnType<typeof parseJson>) =>
  result.error?.issues.map(({ code, line, column }) => `${line}:${column} ${code}`);

describe('encodings', () => {
  const text = '{\n  "name": "Zoë 😀 \ufffd"\n}\n';
  const forms = {
    string: (each: string) => each,
    'UTF-8': (each: string) => Buffer.from(each),
    'UTF-16LE': utf16le,
    'UTF-16BE': utf16be,
    ArrayBuffer: (each: string) => new TextEncoder().encode(each).buffer,
    'part of a buffer': (each: string) => Buffer.from(`xx${each}x`).subarray(2, -1),
  };

  it.each(Object.entries(forms))('reads %s with any mark and line end', (_, write) => {
    for (const mark of ['', '\ufeff']) {
      for (const end of ['\n', '\r\n', '\r']) {
        const input = write(mark + text.replaceAll('\n', end));
        expect(parseJson(unknown, input).value).toEqual({ name: 'Zoë 😀 \ufffd' });
        expect(placesOf(parseJson(object({ name: number }), input))).toEqual(['2:11 type']);
      }
    }
  });

  it('says where bytes are no text', () => {
    expect(parseJson(unknown, Buffer.from('{\n "a": "Zoë"}', 'latin1')).error?.issues).toEqual([
      {
        code: 'syntax',
        path: [],
        line: 2,
        column: 10,
        message:
          'Invalid JSON at line 2, column 10: The bytes here are not valid UTF-8 text; save the file as UTF-8',
      },
    ]);
  });

  it.each([
    ['a lone surrogate', utf16le('"\ud800"'), 'not valid UTF-16'],
    ['half a code unit', utf16be('"a"').subarray(0, -1), 'not valid UTF-16'],
    ['half a character', Buffer.from('"é').subarray(0, -1), 'not valid UTF-8'],
    ['UTF-32', Buffer.from([0xff, 0xfe, 0, 0, 0x31, 0, 0, 0]), 'UTF-32'],
    ['UTF-16 that was read as UTF-8', utf16le('\ufeff{}').toString(), 'read as UTF-8'],
  ])('refuses %s', (_, input, message) => {
    expect(formatShort(parseJson(unknown, input).error!)).toContain(message);
  });

  it('throws for what is neither text nor bytes', () => {
    expect(() => parseJson(unknown, {} as never)).toThrow('must be a string or bytes, not object');
    expect(() => parseJson('{}' as never, '{}')).toThrow('must be a decoder');
  });
});

describe('syntax errors', () => {
  it.each([
    ['', '1:1', 'The text is empty'],
    ['\ufeff \n', '1:1', 'The text is empty'],
    ['[1,\n]', '1:3', 'Trailing commas are not allowed'],
    ['{"a": 1,}', '1:8', 'Trailing commas are not allowed'],
    ['{\n  // note\n}', '2:3', 'Comments are not allowed'],
    ['[1 /* note */]', '1:4', 'Comments are not allowed'],
    ["{'a': 1}", '1:2', 'not single quotes'],
    ["['a']", '1:2', 'not single quotes'],
    ['[“a”]', '1:2', 'straight double quotes'],
    ['{a: 1}', '1:2', 'Expected a key in double quotes'],
    ['{"a" 1}', '1:6', "Expected ':'"],
    ['{"a": }', '1:7', 'Expected a value'],
    ['{"a": 1\n"b": 2}', '2:1', "Expected ',' or '}'"],
    ['[1}', '1:3', "Expected ',' or ']'"],
    ['{"a": [1\n', '1:8', 'ends too early'],
    ['["a\nb"]', '1:2', 'must be closed'],
    ['["a\tb"]', '1:4', 'must be escaped'],
    ['"C:\\Users"', '1:4', 'Unknown escape'],
    ['[007]', '1:2', 'leading zero'],
    ['[1.]', '1:2', 'Malformed number'],
    ['[NaN]', '1:2', 'NaN, Infinity and undefined'],
    ['[True]', '1:2', 'lower case'],
    ['[\u00a01]', '1:2', 'no-break space'],
    ['```json\n{}\n```', '1:1', 'Markdown code fence'],
    ['<!doctype html>', '1:1', 'HTML'],
    ['{}\n{}', '2:1', 'More text follows'],
  ])('names the syntax error in %j', (text, place, reason) => {
    const result = parseJson(unknown, text);
    expect(placesOf(result)).toEqual([`${place} syntax`]);
    expect(result.error?.issues[0]?.message).toContain(reason);
  });

  it('finds a syntax error in exactly the texts that JSON.parse refuses', () => {
    const edit = fc.tuple(
      fc.nat(),
      fc.nat(2),
      fc.constantFrom('', ...'{}[],:"\\ \n\t0-.eu/'.split('')),
    );
    fc.assert(
      fc.property(fc.json({ maxDepth: 3 }), fc.array(edit, { maxLength: 2 }), (valid, edits) => {
        let text = valid;
        for (const [place, cut, insert] of edits) {
          const at = place % (text.length + 1);
          text = text.slice(0, at) + insert + text.slice(at + cut);
        }
        const code = parseJson(unknown, text).ok ? 'custom' : 'syntax';
        const refusing = unknown.refine(() => false, 'No');
        expect(placesOf(parseJson(refusing, text))?.join()).toMatch(RegExp(`^\\d+:\\d+ ${code}$`));
      }),
      { seed: 1, numRuns: 1500 },
    );
  });

  it('shows nothing of the text in other formatters or in logs', () => {
    const error = parseJson(unknown, '{"password": hunter2}').error!;
    expect(formatInline(error)).toBe(
      '<unparsed text>\n^^^^^^^^^^^^^^^ Invalid JSON at line 1, column 14: Expected a value; text needs double quotes',
    );
    for (const text of [inspect(error), JSON.stringify(error), formatShort(error)]) {
      expect(text).not.toContain('hunter2');
    }
    expect(Object.keys(error)).toEqual([]);
  });
});

describe('positions', () => {
  it('are on the issues and in their JSON', () => {
    const decoder = object({ userId: field(number, { renameFrom: 'id' }), tags: array(string) });
    const { error } = parseJson(decoder, '{\n  "tags": ["a", 2],\n  "\\u0069d": "1"\n}');
    expect(JSON.parse(JSON.stringify(error))).toMatchObject([
      { path: ['id'], line: 3, column: 14 },
      { path: ['tags', 1], line: 2, column: 17 },
    ]);
  });

  it('are at the object for a missing key, and at the key for one that is refused', () => {
    const result = parseJson(object({ a: exact({ b: number }) }), '{"a": {"c": 1}}');
    expect(placesOf(result)).toEqual(['1:7 missing_key', '1:8 unknown_key']);
    expect(placesOf(parseJson(record(number), '{"__proto__": 1}'))).toEqual(['1:2 unsafe_key']);
  });

  it('are at the last of duplicate keys, which is the one that counts', () => {
    const decoder = object({ a: object({ b: number }) });
    expect(placesOf(parseJson(decoder, '{"a":{"b":1},"a":{}}'))).toEqual(['1:18 missing_key']);
    expect(parseJson(decoder, '{"a":1,"a":{"b":2}}').value).toEqual({ a: { b: 2 } });
  });

  it('are at a string for what is parsed out of it', () => {
    const inner = prep((text) => JSON.parse(text as string), object({ n: number }));
    expect(placesOf(parseJson(array(inner), '[ "{\\"n\\":[]}"]'))).toEqual(['1:3 type']);
  });

  it('cost valid input nothing but one JSON.parse', () => {
    const parse = vi.spyOn(JSON, 'parse');
    parseJson(object({ a: number }), '{"a":1}');
    expect(parse.mock.calls).toEqual([['{"a":1}']]);
    parse.mockRestore();
  });

  it('are found in very deep and very long text', () => {
    const open = '['.repeat(200_000);
    expect(placesOf(parseJson(unknown, open))).toEqual(['1:200000 syntax']);
    expect(parseJson(json, open + ']'.repeat(200_000)).error?.issues).toMatchObject([
      { code: 'too_deep', line: 1 },
    ]);
    const long = `["${'\\n'.repeat(1_000_000)}",\n1]`;
    expect(placesOf(parseJson(array(string), long))).toEqual(['2:1 type']);
  });
});
