import { array, record } from '@decant/collections';
import { number, object, string, type Decoder } from '@decant/core';
import { describe, expect, it } from 'vitest';
import { flatten, type FormatOptions } from './index.js';

const flat = (decoder: Decoder<unknown>, input: unknown, options?: FormatOptions) =>
  flatten(decoder.decode(input).error!, options);

describe('flatten', () => {
  it('keys messages by dotted path, a missing field by its own', () => {
    const order = object({ name: string, items: array(object({ count: number })) });
    expect(flat(order, { items: [{ count: '1' }] })).toStrictEqual({
      formErrors: [],
      fieldErrors: { name: ["Missing key: 'name'"], 'items.0.count': ['Must be number'] },
    });
  });

  it('puts a check on the form, or on the field that it names', () => {
    const form = object({ again: string });
    const differs = (path: string[]) => form.refine(() => false, 'Differs', { path });
    expect(flat(differs([]), { again: '' })).toEqual({ formErrors: ['Differs'], fieldErrors: {} });
    expect(flat(differs(['again']), { again: '' }).fieldErrors).toEqual({ again: ['Differs'] });
  });

  it('loses no message when two paths read the same', () => {
    const decoder = object({ 'a.b': string, a: object({ b: number }) });
    expect(flat(decoder, { 'a.b': 1, a: { b: '' } }).fieldErrors).toEqual({
      'a.b': ['Must be string', 'Must be number'],
    });
  });

  it('treats __proto__, constructor and the empty key as any other', () => {
    const input: unknown = JSON.parse('{"__proto__":1,"constructor":1,"":1}');
    const { fieldErrors } = flat(record(string), input);
    expect(Object.entries(fieldErrors)).toEqual([
      ['__proto__', ['Unsafe key']],
      ['constructor', ['Must be string']],
      ['', ['Must be string']],
    ]);
    expect(Object.getPrototypeOf(fieldErrors)).toBe(Object.prototype);
  });

  it('hides a message that quotes a hidden value', () => {
    const quoting = string.reject((value) => `Not ${value}`);
    const form = object({ name: quoting, password: quoting });
    const input = { name: 'ann', password: 'hunter2' };
    expect(flat(form, input).fieldErrors).toEqual({
      name: ['Not ann'],
      password: ['Invalid value'],
    });
    expect(flat(form, input, { sensitive: true }).fieldErrors.name).toEqual(['Invalid value']);
  });

  it('escapes keys', () => {
    expect(Object.keys(flat(record(string), { 'a\n\x1b': 1 }).fieldErrors)).toEqual([
      'a\\n\\u001b',
    ]);
  });

  it('stays within the bound, and says how many issues are left out', () => {
    const keys = Array.from({ length: 100 }, (_, index) => [`${index}`.padEnd(10_000, 'k'), 1]);
    const errors = flat(record(string), Object.fromEntries(keys));
    const left = 100 - Object.keys(errors.fieldErrors).length;
    expect(errors.formErrors).toEqual([`... and ${left} more issues`]);
    expect(JSON.stringify(errors).length).toBeLessThanOrEqual(10_000);
  });
});
