import { array, json } from '@decant/collections';
import { number, object, string, type Decoder } from '@decant/core';
import { describe, expect, it } from 'vitest';
import { formatInline, type FormatOptions } from './index.js';

const text = (decoder: Decoder<unknown>, input: unknown, options?: FormatOptions) =>
  formatInline(decoder.decode(input).error!, options);
const lines = (...all: string[]) => all.join('\n');

describe('layout', () => {
  it('echoes a small input whole, with carets under the fault', () => {
    expect(text(object({ age: number }), { name: 'Alison', age: '33', 'a b': [] })).toBe(
      lines(
        '{',
        '  name: "Alison",',
        '  age: "33",',
        '       ^^^^ Must be number',
        '  "a b": [],',
        '}',
      ),
    );
  });

  it('names the index of an item', () => {
    expect(text(array(string), ['a', 1n])).toBe(
      lines('[', '  "a",', '  1n,', '  ^^ Must be string (at index 1)', ']'),
    );
  });

  it('marks a missing key on its object', () => {
    expect(text(object({ a: string }), { b: 1 })).toBe(
      lines('{', '  b: 1,', '}', "^ Missing key: 'a'"),
    );
  });

  it('echoes an object without a prototype as a plain one', () => {
    const bare: unknown = Object.assign(Object.create(null), { a: 1 });
    expect(text(string, bare)).toBe(text(string, { a: 1 }));
  });

  it('echoes a shared value twice, and a cycle once', () => {
    const shared = { n: 1 };
    expect(text(string, { a: shared, b: shared }).match(/n: 1/g)).toHaveLength(2);
    const cycle: Record<string, unknown> = {};
    cycle.self = cycle;
    expect(text(string, cycle)).toBe(
      lines('{', '  self: <circular ref>,', '}', '^ Must be string'),
    );
  });

  it('reports the fault beside a getter that throws', () => {
    const input = {
      a: 1,
      get b() {
        throw new Error('no');
      },
    };
    const message = text(object({ a: string }), input);
    expect(message).toContain('^ Must be string');
    expect(message).toContain('  b: <unreadable>,\n}');
  });
});

describe('elision', () => {
  it('shows only the way to a fault in a large input', () => {
    const items = [...Array<number>(999_999).fill(0), 'x'];
    expect(text(object({ items: array(number) }), { id: 1, items })).toBe(
      lines(
        '{',
        '  items: [',
        '    999999: "x",',
        '            ^^^ Must be number (at index 999999)',
        '    ... 999999 more',
        '  ],',
        '  ... 1 more',
        '}',
      ),
    );
  });

  it('says how many issues do not fit', () => {
    const message = text(array(number), Array(1000).fill('x'.repeat(1000)));
    const shown = message.match(/Must be number/g)!.length;
    expect(message.endsWith(`... and ${100 - shown} more issues`)).toBe(true);
    expect(message.length).toBeLessThanOrEqual(10_000);
  });

  it('gives the reason of a fault too deep to show', () => {
    const deep = Array.from({ length: 10_000 }).reduce((inner) => [inner], []);
    expect(text(json, deep)).toMatch(/Nested too deeply \(\d+ levels down\)/);
    expect(text(string, deep)).toMatch(/\^ Must be string$/);
  });

  it.each(['', 'a'])('cuts emoji after "%s" between two of them', (start) => {
    expect(text(number, start + '😀'.repeat(500))).toMatch(/^"a?(😀)+\.\.\."\n/u);
  });
});

describe('what is hidden', () => {
  it.each(['password', 'client_secret', 'accessToken', 'Authorization', 'x-api-key', 'Cookie'])(
    'masks everything under %s',
    (key) => {
      const message = text(object({ port: number }), { [key]: { a: ['abc123'] }, host: 'db' });
      expect(message).not.toContain('abc123');
      expect(message).toContain('host: "db"');
    },
  );

  it('hides every value when sensitive, also in a message', () => {
    const decoder = object({ a: string.reject((value) => `Not ${value}`) });
    const message = text(decoder, { a: 'abc', b: 4711, c: new Date(0) }, { sensitive: true });
    expect(message).not.toMatch(/abc|4711|1970/);
    expect(message).toContain('b: <hidden number>');
  });

  it('escapes control characters in keys, values and messages', () => {
    const evil = '\x1b[2J\r\u009b\u202e';
    const message = text(object({ [evil]: string.reject((value) => value) }), { [evil]: evil });
    expect(message.replaceAll('\n', '')).toMatch(/^[ -~]+$/);
    expect(message.match(/\\u009b/g)).toHaveLength(3);
  });
});
