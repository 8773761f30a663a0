import { parse } from 'node:querystring';
import { decodeAsync, refineAsync } from '@decant/async';
import { encode } from '@decant/codec';
import { array, json } from '@decant/collections';
import { compile } from '@decant/compile';
import * as d from '@decant/core';
import { boolean, natural, number, object, optional, string } from '@decant/core';
import { toJsonSchema } from '@decant/json-schema';
import { either } from '@decant/unions';
import { expect, it } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';
import { fromText, parseForm } from '../index.js';

const search = d.exact({
  page: optional(natural, 1),
  tags: array(string),
  all: boolean,
  rows: array(object({ n: number })),
});
const value = { page: 2, tags: ['a'], all: false, rows: [{ n: 5 }] };

it.each([
  ['URLSearchParams', new URLSearchParams('page=2&tags=a&rows[0].n=5')],
  ['a query without a prototype', parse('page=2&tags[]=a&rows[0][n]=5')],
  ['a list for every name', { page: ['2'], tags: ['a'], 'rows[0].n': ['5'] }],
  ['nested text', { page: '2', tags: 'a', rows: [{ n: '5' }] }],
  ['typed values', value],
])('reads %s, also compiled, and leaves it unchanged', (_, input) => {
  const before = JSON.stringify(input);
  for (const decoder of [
    fromText(search),
    compile(fromText(search)),
    fromText(compile(search)),
    fromText(fromText(search)),
  ]) {
    expect(decoder.verify(input)).toEqual(value);
  }
  expect(JSON.stringify(input)).toBe(before);
});

it('reads a single text, alone or as a field', () => {
  expect(fromText(natural).verify('7')).toBe(7);
  const params = object({ id: fromText(natural), size: fromText(optional(natural, 10)) });
  expect(params.verify({ id: '7', size: '' })).toEqual({ id: 7, size: 10 });
  expect(parseForm(params, new URLSearchParams('id=7')).value).toEqual({ id: 7, size: 10 });
  expect(faults(fromText(search), 'page=2')).toEqual(['type: Must be an object']);
});

it('lets a typed list through, and refuses several values for one', () => {
  const decoder = fromText(object({ a: either(string, array(string)), b: json, c: d.date }));
  const typed = { a: ['x'], b: [1], c: new Date(0) };
  expect(decoder.verify(typed)).toEqual(typed);
  expect(faults(fromText(object({ a: string })), { a: ['x', 'y'] })).toEqual([
    'type at a: Must be string',
  ]);
});

it('keeps an undefined that a required key may hold', () => {
  const decoder = fromText(d.fields({ a: optional(string), b: string }));
  expect(decoder.verify({ a: undefined, b: '' })).toStrictEqual({ a: undefined, b: '' });
  expect(faults(decoder, { a: 'x', b: undefined })).toEqual(["missing_key at b: Missing key: 'b'"]);
});

it('reads the getters of a class, as the decoder alone does', () => {
  class Query {
    get page() {
      return '2';
    }
  }
  expect(fromText(object({ page: optional(natural, 1) })).verify(new Query())).toEqual({ page: 2 });
});

it('reads CRLF as LF at any depth', () => {
  const decoder = fromText(d.inexact({ a: object({ b: array(string) }) }));
  expect(decoder.verify({ a: { b: ['x\r\ny'] }, z: 'x\r\ny' })).toEqual({
    a: { b: ['x\ny'] },
    z: 'x\ny',
  });
});

it('has the JSON Schema and the encoding of its decoder', () => {
  expect(toJsonSchema(fromText(search))).toEqual(toJsonSchema(search));
  expect(encode(fromText(search), value)).toEqual(value);
});

it('words a blank field, and runs checks', () => {
  const age = d.withMessages(natural, { missing_key: 'Enter your age' });
  const range = d.check(
    object({ age, from: natural, to: natural }),
    ['from', 'to'],
    ({ from, to }, report) => {
      if (from > to) report('Too early', { path: ['to'] });
    },
  );
  expect(faults(fromText(range), { age: ' ', from: '10', to: '9' })).toEqual([
    'missing_key at age: Enter your age',
    'custom at to: Too early',
  ]);
});

it('waits for async checks, in decodes that share no budget', async () => {
  const admin = refineAsync(boolean, async () => true, 'No');
  const count = refineAsync(natural, async (n) => n < 5, 'Too many');
  const decoder = fromText(object({ admins: array(admin), counts: array(count) }));
  const input = { 'admins[6000]': 'on', 'counts[3]': '1', 'counts[7]': '9' };
  for (const { error } of await Promise.all([
    decodeAsync(decoder, input),
    decodeAsync(decoder, input),
  ])) {
    expect(error?.issues).toEqual([{ path: ['counts', '7'], code: 'custom', message: 'Too many' }]);
  }
  expect(decoder['~standard'].validate({})).toBeInstanceOf(Promise);
  expect(() => parseForm(decoder, new URLSearchParams('counts=1'))).toThrow('decodeAsync');
});

it('does not throw on input that is circular, or whose names nest without end', () => {
  const cycle: Record<string, unknown> = { zip: '' };
  cycle['a'] = cycle;
  cycle['b'] = cycle;
  expect(fromText(object({ a: optional(object({ zip: number })) })).decode(cycle).ok).toBe(false);
  expect(faults(fromText(d.unknown), { ['a.'.repeat(200) + 'a']: '' })).toEqual([
    expect.stringMatching(/^too_deep/),
  ]);
});
