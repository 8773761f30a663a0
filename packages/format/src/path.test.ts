import { array, json, record, tuple } from '@decant/collections';
import { email, exact, fields, nullish, nullOr, number, object, prep, string } from '@decant/core';
import type { Decoder } from '@decant/core';
import { multi, oneOf, tag, taggedUnion } from '@decant/unions';
import { describe, expect, it } from 'vitest';
import { formatPath, type ReprOptions } from './index.js';

const text = (decoder: Decoder<unknown>, input: unknown, options?: ReprOptions) =>
  formatPath(decoder.decode(input).error!, options);

describe('formatPath', () => {
  it.each<[Decoder<unknown>, unknown, string]>([
    [object({ age: number }), { age: '33' }, 'At root["age"]:\nExpected a number\nGot: "33"'],
    [array(array(string)), [[], 1], 'At root[1]:\nExpected an array\nGot: 1'],
    [fields({ a: string }), {}, 'At root:\nExpected an object with a field called: "a"\nGot: {}'],
    [tuple(string, string), ['a'], 'At root:\nExpected 2 items\nGot: 1'],
    [oneOf(['a', 1n]), 2, 'At root:\nExpected one of these variants:\n  "a",\n  1n\nGot: 2'],
    [multi(['null', 'array']), 2, 'At root:\nExpected one of these types: null, array\nGot: 2'],
    [fields({ k: tag(1n) }), { k: 2 }, 'At root["k"]:\nExpected this string: 1n\nGot: 2'],
    [
      taggedUnion('k', [{ k: tag('a') }]),
      { k: 'b' },
      'At root["k"]:\nExpected one of these tags:\n  "a"\nGot: "b"',
    ],
    [nullish(string), 1, 'At root:\nExpected a string\nGot: 1\nOr expected: null or undefined'],
    [email, 'a', 'At root:\nMust be email\nGot: "a"'],
  ])('words fault %#', (decoder, input, expected) => {
    expect(text(decoder, input)).toBe(expected);
  });

  it('gives every issue a paragraph, and the extra keys of an object one together', () => {
    expect(text(exact({ a: string }), { a: 1, b: 1, c: 1 })).toBe(
      'At root["a"]:\nExpected a string\nGot: 1\n\n' +
        'At root:\nExpected only these fields:\n  "a"\nFound extra fields:\n  "b",\n  "c"',
    );
  });

  it('counts the extra keys past the last issue', () => {
    const input = Object.fromEntries(Array.from({ length: 500 }, (_, index) => [`k${index}`, 0]));
    expect(text(exact({}), input)).toMatch(/\(495 more\)$/);
  });

  it('offers null only at the level that accepts it', () => {
    expect(text(nullOr(fields({ a: string })), { a: null })).not.toContain('Or expected');
    expect(text(nullOr(fields({ a: string })), {})).toContain('Or expected: null');
  });

  it('passes its options to repr', () => {
    expect(text(string, [[1, 2]], { depth: 1, indent: '', maxArrayChildren: 1 })).toContain(
      'Got: [\n[\n1,\n(1 more)\n]\n]',
    );
  });

  it('hides credentials, at fault or beside the fault', () => {
    const config = object({ token: string, port: number });
    expect(text(config, { token: 'abc123' })).toContain('"token": string');
    expect(text(config, { token: [4711], port: 1 })).toBe(
      'At root["token"]:\nExpected a string\nGot: [\n  number\n]\n' +
        '(Actual values are hidden under keys that look like credentials.)',
    );
  });

  it("hides a value that an exception's message quotes", () => {
    const parsed = prep((input) => JSON.parse(input as string), string);
    expect(text(parsed, 'hunter2')).toMatch(/hunter2.*\nGot/);
    expect(text(parsed, 'hunter2', { sensitive: true })).not.toContain('hunter2');
    expect(text(object({ password: parsed }), { password: 'hunter2' })).not.toContain('hunter2');
  });

  it('escapes the keys of a path', () => {
    expect(text(record(string), { '\u009b\n': 1 })).toContain('At root["\\u009b\\n"]:');
  });

  it('says how many issues do not fit', () => {
    const message = text(array(number), Array(1000).fill('x'.repeat(1000)));
    const shown = message.match(/^At root/gm)!.length;
    expect(message.endsWith(`... and ${100 - shown} more issues`)).toBe(true);
    expect(message.length).toBeLessThanOrEqual(10_000);
  });

  it('keeps all three parts when path, choices and value are each too long', () => {
    const choices = oneOf(Array.from({ length: 5000 }, (_, index) => `choice ${index}`));
    const levels = Array.from({ length: 30 });
    const key = 'k'.repeat(100_000);
    const message = text(
      levels.reduce<Decoder<unknown>>((inner) => record(inner), nullOr(choices)),
      levels.reduce((inner) => ({ [key]: inner }), 'v'.repeat(1e6)),
      { maxLength: Infinity },
    );
    expect(message.length).toBeLessThanOrEqual(10_000);
    expect(message).toMatch(/^At root.*\]:\nExpected[^]*more\)\nGot: "v+…v+"\nOr expected: null$/);
  });

  it('prints input that is nested too deeply', () => {
    const deep = Array.from({ length: 10_000 }).reduce((inner) => [inner], []);
    const message = text(json, deep, { depth: Infinity });
    expect(message).toContain('Nested too deeply');
    expect(message.length).toBeLessThanOrEqual(10_000);
  });
});
