import { array } from '@decant/collections';
import { annotate, DecodingError, field, number, numeric, object, string } from '@decant/core';
import { formatShort } from '@decant/format';
import { expect, it, vi } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';

const user = object({ name: string, age: number });
const wrong = { name: 'Alison', age: '33' };
const issues = [{ code: 'type', path: ['age'], message: 'Must be number', expected: 'number' }];

it('decodes, verifies and gives values when detached', async () => {
  expect(['1', 'x'].map(numeric.value)).toEqual([1, undefined]);
  expect(['1', 'x'].map(numeric.decode).map(({ ok }) => ok)).toEqual([true, false]);
  expect(() => ['1', 'x'].map(numeric.verify as never)).toThrow(DecodingError);
  expect(await Promise.resolve('1').then(numeric.verify)).toBe(1);
  expect(await Promise.resolve(numeric)).toBe(numeric);
});

it('throws the input with the fault marked, and the issues', () => {
  const message = '\n{\n  name: "Alison",\n  age: "33",\n       ^^^^ Must be number\n}';
  expect(() => user.verify(wrong)).toThrow(
    expect.objectContaining({ name: 'Decoding error', message, issues }) as Error,
  );
});

it('throws the text or the error of a formatter', () => {
  expect(() => user.verify(wrong, formatShort)).toThrow(/^Value at key 'age': Must be number$/);
  expect(() => user.verify(wrong, () => new RangeError('Mine'))).toThrow(RangeError);
});

it('is a Standard Schema', () => {
  expect(user['~standard']).toMatchObject({ version: 1, vendor: 'decant' });
  expect(numeric['~standard'].validate('1')).toEqual({ value: 1 });
  expect(user['~standard'].validate(wrong)).toEqual({ issues });
});

it('calls a callback once with the output alone, and not after a failure', () => {
  const seen = vi.fn((value: unknown) => value);
  const decoder = numeric
    .transform(seen)
    .refine(seen as never, 'No')
    .reject((...args) => (seen(...args), null));
  expect(['1', 'x'].map(decoder.value)).toEqual([1, undefined]);
  expect(seen.mock.calls).toEqual([[1], [1], [1]]);
});

it('reports a check of several fields on one of them', () => {
  const range = object({ from: number, to: field(number, { renameFrom: 'until' }) });
  const at = (...path: (string | number)[]) =>
    array(range.refine(({ from, to }) => from <= to, 'Too early', { path }));
  const input = [{ from: 2, until: 1 }];
  expect(faults(at('until'), input)).toEqual(['custom at 0.until: Too early']);
  expect(faults(at(), input)).toEqual(['custom at 0: Too early']);
  expect(faults(at('absent', 1), input)).toEqual(['custom at 0.absent.1: Too early']);
  expect(() => at('until').verify(input)).toThrow(/until: 1,\n +\^ Too early/);
  expect(() => at('absent', 1).verify(input)).toThrow('Too early');
});

it('rejects with a message or an annotation', () => {
  const decoder = string.reject((text) =>
    text === 'a' ? null : text ? `Not ${text}` : annotate(0, 'Empty'),
  );
  expect(['a', 'b', ''].map((text) => faults(decoder, text))).toEqual([
    [],
    ['custom: Not b'],
    ['custom: Empty'],
  ]);
});

it('describes the value itself, and keeps the issues below it', () => {
  expect(faults(user.describe('No user'), 1)).toEqual(['custom: No user']);
  expect(faults(user.describe('No user'), wrong)).toEqual([
    'type at age: Must be number',
    'custom: No user',
  ]);
});

it('hands the output to a decoder, however that is given', () => {
  const split = string.transform((text) => text.split(','));
  const next = array(numeric);
  for (const decoder of [
    split.pipe(next),
    split.pipe(() => next),
    split.chain(next),
    split.chain(() => next),
    split.chain(next.decode),
  ]) {
    expect(decoder.refineType().verify('1,2')).toEqual([1, 2]);
    expect(faults(decoder, '1,x')).toEqual(['format at 1: Must only contain digits']);
  }
});

it('may decode inside a callback, also between faults', () => {
  const inner = string.transform((text) => [numeric.value(text), numeric.decode(text).ok]);
  expect(array(inner).verify(['x', '1'])).toEqual([
    [undefined, false],
    [1, true],
  ]);
  expect(faults(array(inner), [0, 'x', 0])).toEqual([
    'type at 0: Must be string',
    'type at 2: Must be string',
  ]);
});
