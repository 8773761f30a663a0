import { array } from '@decant/collections';
import * as d from '@decant/core';
import { bigint, integer, number, object, secret, string, unknown } from '@decant/core';
import { formatSource } from '@decant/io';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { parseToml } from '../index.js';

const issuesOf = (decoder: d.Decoder<unknown>, text: string) =>
  parseToml(decoder, text).error?.issues.map(
    ({ line, column, code }) => `${line}:${column} ${code}`,
  );

const SAMPLE = `a.b = 1_000 # one
"c d" = [1.5, { e.f = true }, []]
[t.u]
v = """
x
y"""
[[rows]]
n = 1
[rows.sub]
n = 2
[[rows]]
[t]
w = 'z'
`;

it('reads tables, dotted keys and arrays of tables, however the file is saved', () => {
  const windows = `\ufeff${SAMPLE.replaceAll('\n', '\r\n')}`;
  for (const input of [
    SAMPLE,
    SAMPLE.replaceAll('\n', '\r'),
    Buffer.from(windows),
    Buffer.from(windows, 'utf16le'),
  ]) {
    expect(parseToml(unknown, input).value).toEqual({
      a: { b: 1000 },
      'c d': [1.5, { e: { f: true } }, []],
      t: { u: { v: 'x\ny' }, w: 'z' },
      rows: [{ n: 1, sub: { n: 2 } }, {}],
    });
  }
  expect(parseToml(unknown, '').value).toEqual({});
});

it('treats __proto__ and constructor as keys like any other', () => {
  const { value } = parseToml(unknown, '__proto__.a = 1\n[constructor.prototype]\nb = 2');
  expect(JSON.stringify(value)).toBe('{"__proto__":{"a":1},"constructor":{"prototype":{"b":2}}}');
  expect(Object.keys(Object.prototype)).toEqual([]);
});

it('gives dates and times as ISO text, with all their digits', () => {
  const text =
    'a = [1979-05-27 07:32:00.123456z, 1979-05-27T07:32-07:00, 1979-05-27t07:32:05, 1979-05-27, 07:32]';
  expect(parseToml(object({ a: unknown }), text).value?.a).toEqual([
    '1979-05-27T07:32:00.123456Z',
    '1979-05-27T07:32:00-07:00',
    '1979-05-27T07:32:05',
    '1979-05-27',
    '07:32:00',
  ]);
  expect(issuesOf(unknown, 'a = 2026-02-30')).toEqual(['1:14 syntax']);
});

it('has exact integers, or an issue', () => {
  const text = 'a = [9_223_372_036_854_775_807, +9223372036854775806, 0x7fff_ffff_ffff_ffff, 5]';
  const max = 2n ** 63n - 1n;
  expect(parseToml(object({ a: array(bigint) }), text).value?.a).toEqual([max, max - 1n, max, 5n]);
  expect(issuesOf(object({ a: array(integer) }), text)).toEqual([
    '1:6 format',
    '1:33 format',
    '1:55 format',
  ]);
});

it('places each issue', () => {
  const decoder = object({
    a: object({ b: string }),
    rows: array(object({ n: number })),
    t: d.exact({ u: unknown }),
  });
  expect(issuesOf(decoder, SAMPLE)).toEqual(['1:7 type', '11:3 missing_key', '13:1 unknown_key']);
  expect(formatSource(parseToml(object({ version: string }), 'version = 1.10').error!)).toBe(
    [
      "1:11: Value at key 'version': Must be string. This is read as a number; put it in quotes",
      '  1 | version = 1.10',
      '    |           ^^^^',
    ].join('\n'),
  );
  expect(issuesOf(unknown, 'a = 1\na = 2')).toEqual(['2:1 syntax']);
});

it('stops nesting past the limit', () => {
  const nested = (levels: number) => `a = ${'['.repeat(levels)}${']'.repeat(levels)}`;
  expect(parseToml(unknown, nested(999)).ok).toBe(true);
  const many = '[.'.repeat(2000);
  const quoted = `a = ["\\"${many}", '${many}', """\n"${many}"""", '''\n'${many}'''] # ${many}`;
  expect(parseToml(unknown, `${quoted}\nb = [${'1.5,'.repeat(2000)}]`).ok).toBe(true);
  expect(issuesOf(unknown, nested(50_000))).toEqual(['1:1005 too_deep']);
  for (const text of [nested(1000), nested(50_000), `${'a.'.repeat(5000)}a = 1`]) {
    expect(parseToml(unknown, text).error?.issues).toMatchObject([{ code: 'too_deep' }]);
  }
});

it.each([
  'password = "QQQ"\nport = "x"',
  'password = """\nQQQ\nQQQ"""\nport = "x"',
  '# password = "QQQ"\nport = "x"',
  'password = QQQ',
  'password = "QQQ',
  'password = "QQQ"\npassword = "QQQ"',
  'password = """\nQQQ\nQQQ\nQQQ\nQQQ',
  '[password.a]\n[b]\n[password.c]\nx = "QQQ"\ny = QQQ',
])('masks the secret in %j, by name or as declared', (text) => {
  const declared = object({ pin: d.optional(secret(unknown)), port: number });
  expect(formatSource(parseToml(object({ port: number }), text).error!)).not.toContain('Q');
  expect(
    formatSource(parseToml(declared, text.replaceAll('password', 'pin')).error!),
  ).not.toContain('Q');
});

it('gives an issue with a position for any damage', () => {
  const symbol = fc.constantFrom('', ...'=.#"\'[]{},\\\n1a'.split(''));
  fc.assert(
    fc.property(fc.nat(SAMPLE.length), fc.nat(4), symbol, (at, cut, put) => {
      const { error } = parseToml(
        object({ none: number }),
        SAMPLE.slice(0, at) + put + SAMPLE.slice(at + cut),
      );
      expect(formatSource(error!)).toMatch(/^\d+:\d+: /);
    }),
    { seed: 3, numRuns: 1000 },
  );
});

it.each([
  ['"', 'x', 'x'],
  ['"', '\\u00e9\\\\😀\\"', 'é\\😀"'],
  ["'", 'a\\', 'a\\'],
  ['"""', 'a""b\r\nc\\\n  ', 'a""b\nc'],
  ["'".repeat(3), "a''\n", "a''\n"],
])('reads a long string in %s of %j', (quote, written, value) => {
  const count = Math.ceil(130_000 / value.length);
  const text = `a = [${quote}${written.repeat(count)}${quote}]\nb = 1`;
  expect(parseToml(unknown, text).value).toEqual({ a: [value.repeat(count)], b: 1 });
});

it('places the issues in and after a long string, and names a long key or number', () => {
  const long = '1'.repeat(130_000);
  const pin = object({ pin: secret(string), b: string });
  expect(formatSource(parseToml(pin, `pin = """\n${long}\nQQQ"""\nb = 2`).error!)).toMatch(
    /^4:5[^Q]*$/,
  );
  expect(issuesOf(unknown, `a = "${long}\\q"`)).toEqual([
    expect.stringMatching(/^1:1300.. syntax/),
  ]);
  expect(issuesOf(unknown, `a = ${long}`)).toEqual(['1:5 too_big']);
  expect(issuesOf(unknown, `a = 1\n"${long}" = 1`)).toEqual(['2:1 too_big']);
});

it.each(['True', 'x'])('explains the bare word %s, and puts the carets under its mask', (word) => {
  const frame = formatSource(parseToml(object({ pin: secret(string) }), `tls = ${word}`).error!);
  expect(frame).toMatch(/put text in quotes.*\n {2}1 \| \*{3} = \*{3}\n {4}\| {7}\^{3}$/);
});

it('prints one mask for a word with an error in its middle', () => {
  const frame = formatSource(parseToml(object({ pin: secret(string) }), 'tls=True').error!);
  expect(frame).toMatch(/\n {2}1 \| \*{3}\n {4}\| \^{3}$/);
});
