import { decodeAsync, refineAsync } from '@decant/async';
import { encode } from '@decant/codec';
import { array } from '@decant/collections';
import { isoDate, localize, meta, number, object, string } from '@decant/core';
import { hooks } from '@decant/core/internal';
import { fromText, parseForm, parseJson } from '@decant/io';
import { afterEach, beforeEach, expect, test, vi, type MockInstance } from 'vitest';
import { autoCompile, compile } from './index.js';

let generate: MockInstance;

beforeEach(() => {
  generate = vi.spyOn(globalThis, 'Function');
});

afterEach(() => {
  hooks.decoder = undefined;
  generate.mockRestore();
});

const often = (use: () => unknown) => Array.from({ length: 1000 }, use);
const makeUser = () => object({ id: number, name: string });
const user = { id: 1, name: 'Al' };
const form = new URLSearchParams('id=1&name=Al');
const words = { type: 'Falsch' };

type User = ReturnType<typeof makeUser>;

test.each<[string, (decoder: User) => unknown]>([
  ['verify', (decoder) => decoder.verify(user)],
  ['value', (decoder) => decoder.value(user)],
  ['~standard', (decoder) => (decoder['~standard'].validate(user) as { value: unknown }).value],
  ['parseJson', (decoder) => parseJson(decoder, JSON.stringify(user)).value],
  ['parseForm', (decoder) => parseForm(decoder, form).value],
  ['fromText', (decoder) => fromText(decoder).verify({ id: '1', name: 'Al' })],
  ['encode', (decoder) => encode(decoder, user)],
  ['a new localize', (decoder) => localize(decoder, words).verify(user)],
  ['parseForm of a new localize', (decoder) => parseForm(localize(decoder, words), form).value],
  ['encode of a new localize', (decoder) => encode(localize(decoder, words), user)],
])('compiles once what is hot behind %s', (_, use) => {
  const decoder = makeUser();
  autoCompile();
  use(decoder);
  expect(generate).not.toHaveBeenCalled();
  expect(often(() => use(decoder))).toEqual(often(() => user));
  expect(generate).toHaveBeenCalledOnce();
});

test('runs the generated code, also inside a new localize', () => {
  const marker = vi.fn(() => 'generated');
  generate.mockImplementation(function evaluate() {
    return () => [marker];
  });
  autoCompile();
  const decoder = makeUser();
  often(() => decoder.decode(user));
  expect([decoder.verify(user), localize(decoder, words).verify(user)]).toEqual([
    'generated',
    'generated',
  ]);
});

test('gives the same issues before and after', () => {
  autoCompile();
  const decoder = array(object({ at: isoDate }));
  const issues = often(() => localize(decoder, words).decode([{ at: 1 }, {}]).error?.issues);
  expect(issues).toEqual(often(() => issues[0]));
  expect(issues[0]).toMatchObject([{ message: 'Falsch' }, { code: 'missing_key' }]);
});

test('compiles nothing that is built for each use, or compiled already', () => {
  const compiled = compile(makeUser());
  generate.mockClear();
  autoCompile();
  often(() => [makeUser().verify(user), meta(string, {}).verify(''), compiled.verify(user)]);
  expect(generate).not.toHaveBeenCalled();
});

test('asks once where generating code is forbidden', () => {
  generate.mockImplementation(function refuse() {
    throw new EvalError('Not on this page');
  });
  for (const decoder of [makeUser(), makeUser()]) {
    autoCompile();
    expect(often(() => decoder.verify(user))).toEqual(often(() => user));
  }
  expect(generate).toHaveBeenCalledOnce();
});

test('still waits for async steps, and still refuses them to decode', async () => {
  autoCompile();
  const name = refineAsync(string, (text) => Promise.resolve(text !== 'Al'), 'Is taken');
  const decoder = object({ name });
  often(() => expect(() => decoder.decode(user)).toThrow('decodeAsync'));
  expect(generate).toHaveBeenCalledOnce();
  expect((await decodeAsync(decoder, user)).error?.issues).toMatchObject([{ message: 'Is taken' }]);
  expect(await decoder['~standard'].validate({ name: 'Bo' })).toEqual({ value: { name: 'Bo' } });
});
