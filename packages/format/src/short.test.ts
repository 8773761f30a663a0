import { array, json, record } from '@decant/collections';
import { number, object, string, type Decoder } from '@decant/core';
import { describe, expect, it } from 'vitest';
import { formatShort, type FormatOptions } from './index.js';

const text = (decoder: Decoder<unknown>, input: unknown, options?: FormatOptions) =>
  formatShort(decoder.decode(input).error!, options);

const quoting = string.reject((value) => `Not ${value}`);

describe('formatShort', () => {
  it.each<[Decoder<unknown>, unknown, string]>([
    [number, '', 'Must be number'],
    [object({ age: number }), {}, "Missing key: 'age'"],
    [object({ age: number }), { age: '' }, "Value at key 'age': Must be number"],
    [array(number), [0, ''], 'Value at index 1: Must be number'],
    [array(object({ age: number })), [{ age: '' }], "Value at keypath '0.age': Must be number"],
  ])('words path %#', (decoder, input, expected) => {
    expect(text(decoder, input)).toBe(expected);
  });

  it('gives each issue one line, whatever its key and message hold', () => {
    expect(text(record(quoting), { "a'\n": 'b\n\x1b', c: '' }).split('\n')).toEqual([
      "Value at key 'a\\'\\n': Not b\\n\\u001b",
      "Value at key 'c': Not ",
    ]);
  });

  it('hides a message that quotes a credential or, when sensitive, any value', () => {
    expect(text(record(quoting), { token: 'abc' })).toBe("Value at key 'token': Invalid value");
    expect(text(quoting, 'abc', { sensitive: true })).toBe('Invalid value');
  });

  it('shortens a long path, and cuts no surrogate pair', () => {
    const deep = Array.from({ length: 10_000 }).reduce((inner) => [inner], []);
    expect(text(json, deep).length).toBeLessThan(100);
    expect(text(record(number), { ['😀'.repeat(500)]: '' })).toMatch(/'(😀)+\.\.\.'/u);
    expect(text(quoting, '😀'.repeat(5000))).toMatch(/^Not (😀)+\.\.\.$/u);
  });

  it('says how many issues do not fit', () => {
    const message = text(array(quoting), Array(1000).fill('x'.repeat(500)));
    const shown = message.split('\n').length - 1;
    expect(message.endsWith(`... and ${100 - shown} more issues`)).toBe(true);
    expect(message.length).toBeLessThanOrEqual(10_000);
  });
});
