import { array, record } from '@decant/collections';
import { number, object, string, unknown, type Decoder } from '@decant/core';
import { formatInline } from '@decant/format';
import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { formatSource, type FormatSourceOptions } from './format-source.js';
import { parseJson } from '../json/json.js';

const format = (decoder: Decoder<unknown>, text: string, options?: FormatSourceOptions) =>
  formatSource(parseJson(decoder, text).error!, options);

it('prints each issue with its place and a frame, in the order of the text', () => {
  const text = '{\r\n\t"port": "80",\r\n\t"host": 1\r\n}';
  expect(format(object({ host: string, port: number }), text, { filename: 'a.json' })).toBe(
    [
      "a.json:2:10: Value at key 'port': Must be number",
      '  1 | {',
      '  2 |   "port": "80",',
      '    |           ^^^^',
      '',
      "a.json:3:10: Value at key 'host': Must be string",
      '  1 | {',
      '  2 |   "port": "80",',
      '  3 |   "host": 1',
      '    |           ^',
    ].join('\n'),
  );
});

it('points at a syntax error', () => {
  expect(format(unknown, '[1, 2,]')).toBe(
    '1:6: Invalid JSON: Trailing commas are not allowed\n  1 | [1, 2,]\n    |      ^',
  );
  expect(format(unknown, '', { filename: 'a' })).toBe('a:1:1: Invalid JSON: The text is empty');
});

it('keeps carets under wide characters, and escapes what a terminal would act on', () => {
  expect(format(array(string), '["日本😀\u202e", 1]').split('\n').slice(1)).toEqual([
    '  1 | ["日本😀\\u202e", 1]',
    `    | ${' '.repeat(17)}^`,
  ]);
  expect(format(unknown, '\x1b[2J', { filename: '\x1b\n' })).not.toContain('\x1b');
});

it('shows a window of a minified line, without half a character', () => {
  for (const pad of ['', 'x']) {
    const side = JSON.stringify('😀'.repeat(50_000) + pad);
    const [, line, carets] = format(array(string), `[${side},123,${side}]`).split('\n');
    expect(line).toMatch(/^ {2}1 \| \.\.\.😀+x?",123,"😀+\.\.\.$/u);
    expect(line!.length).toBeLessThan(120);
    expect(carets!.indexOf('^^^')).toBe(line!.indexOf('123'));
  }
});

it('is bounded however many issues there are', () => {
  const message = format(array(string), JSON.stringify(Array(5000).fill(1)));
  expect(message.length).toBeLessThanOrEqual(10_000);
  expect(message).toMatch(/and \d+ more issues$/);
});

it('prints a failure that has no text as formatInline does', () => {
  const error = number.decode('a').error!;
  expect(formatSource(error)).toBe(formatInline(error));
});

it('adds suggestions and colour on request', () => {
  const decoder = object({ port: number });
  expect(format(decoder, '{"prot":1}')).not.toContain('Did you mean');
  expect(format(decoder, '{"prot":1}', { suggestions: true, color: true }).split('\n')).toEqual([
    "1:1: \x1b[31mMissing key: 'port'\x1b[39m. \x1b[36mDid you mean 'port' instead of 'prot'?\x1b[39m",
    '  1 | {"prot":1}',
    '    | \x1b[31m^^^^^^^^^^\x1b[39m',
  ]);
});

describe('secrets', () => {
  it('are masked at any depth under their key, also when they are the fault', () => {
    const text = '{"token": "abc123", "secrets": {"a": [4567]}, "port": "80"}';
    expect(
      format(object({ token: number }), text)
        .split('\n')
        .slice(1),
    ).toEqual([
      '  1 | {"token": "***", "secrets": {"a": [***]}, "port": "80"}',
      '    |           ^^^^^',
    ]);
  });

  it('are masked where a window starts inside one', () => {
    const text = JSON.stringify({ token: 'Q'.repeat(500), port: 'x', secret: 'Q'.repeat(500) });
    expect(format(object({ port: number }), text)).toContain('| ...***,"port":"x","secret":***...');
  });

  it.each([
    '{"password": hunter2}',
    '{"password" "hunter2"}',
    '{"password": "hunter2",}',
    '{"password": "hunter2',
    '{"password": "hun"ter2"}',
    '{"password": "hunter2\\q"}',
    '{"password":\n"hunter2"\n"a": 1}',
    '{"pass\\u0077ord": "hunter2" 1}',
    "{'password': 'hunter2'}",
    '{password: "hunter2"}',
    '{"a": 1 "password": "hunter2"}',
    '{"user": "bob, "password": "hunter2"}',
    '{"user": "bob, password: hunter2}',
    '{"tokens": ["a" "hunter2"]}',
    '{"tokens": "a", "hunter2"}',
    '// api key: hunter2\n{}',
    'PASSWORD=hunter2',
    '{"header": "Bearer hunter2}',
    '{"pem": "-----BEGIN X-----\\nhunter2}',
  ])('are masked in %j, which does not parse', (text) => {
    expect(format(unknown, text)).not.toMatch(/hun|ter2/);
  });

  it('stay masked when any one punctuation mark is lost', () => {
    const value = { user: 'bob', password: 'QQQ', list: [1, { apiKey: 'QQQ' }], tokens: ['QQQ'] };
    for (const text of [JSON.stringify(value), JSON.stringify(value, null, 1)]) {
      for (const { index } of text.matchAll(/[{}[\],:"]/g)) {
        expect(format(number, text.slice(0, index) + text.slice(index + 1))).not.toContain('Q');
      }
    }
  });

  it('leave the rest of a text that does not parse readable', () => {
    expect(format(unknown, `{"token": "a", "name": 'bob'}`)).toContain(
      `{"token": "***", "name": 'bob'}`,
    );
  });

  it('are all values, with sensitive', () => {
    const quoting = string.transform((text) => {
      throw new Error(`Bad ${text}`);
    });
    expect(format(record(quoting), '{"name": "bob"}', { sensitive: true })).toBe(
      `1:10: Value at key 'name': Invalid value\n  1 | {"name": "***"}\n    |          ^^^^^`,
    );
    const text = JSON.stringify({ a: 'QQ', b: ['QQ', { c: 'QQ' }] }, null, 1);
    fc.assert(
      fc.property(fc.nat(text.length), fc.nat(3), (at, cut) => {
        const damaged = text.slice(0, at) + text.slice(at + cut);
        expect(format(number, damaged, { sensitive: true })).not.toContain('Q');
      }),
      { seed: 2, numRuns: 500 },
    );
  });
});
