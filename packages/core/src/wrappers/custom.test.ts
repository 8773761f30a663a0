import { annotate, define, instanceOf, meta, number, object, prep, string } from '@decant/core';
import { isDate, isDecoder, isPlainObject, isPromiseLike } from '@decant/core';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../../scripts/testing/decoders.js';

it('defines a decoder by a message, an annotation or the result of another', () => {
  const two = define((input, ok, err) => (input === 2 ? ok(input) : err('Must be two')));
  expectSorted(two, [2], [3]);
  expect(faults(object({ a: two }), { a: 1 })).toEqual(['custom at a: Must be two']);
  expect(() => define((_, __, err) => err(annotate('other', 'No'))).verify(1)).toThrow('"other"');
  expect(faults(object({ a: define(object({ b: string }).decode) }), { a: { b: 1 } })).toEqual([
    'type at a.b: Must be string',
  ]);
});

it('has an issue even if the callback gives no reason', () => {
  for (const reason of ['', annotate(1), undefined as never]) {
    expect(
      faults(
        define((_, __, err) => err(reason)),
        1,
      ),
    ).toHaveLength(1);
  }
});

it('keeps the reason why a prepared input is refused', () => {
  const decoder = prep((text) => JSON.parse(text as string), object({ n: number }));
  expect(decoder.verify('{"n":1}')).toEqual({ n: 1 });
  expect(faults(decoder, '{"n":"x"}')).toEqual(['type at n: Must be number']);
  expect(() => decoder.verify('{"n":"x"}')).toThrow(/n: "x",\n +\^\^\^ Must be number/);
});

it('accepts instances of a class and of its subclasses', () => {
  expectSorted(instanceOf(Error), [new TypeError('a')], [{ message: '' }, Error, null]);
  expect(faults(instanceOf(Map), {})).toEqual(['type: Must be Map instance']);
});

it('attaches meta to a new decoder that decodes alike', () => {
  const titled = meta(string, { title: 'Name' });
  expect(titled.node).toMatchObject({ kind: 'meta', meta: { title: 'Name' } });
  expect(string.node.kind).toBe('string');
  expectSorted(titled, ['a'], [1]);
});

it('guards without throwing on any value', () => {
  const [day, promise, plain] = [new Date(0), Promise.resolve(), {}];
  const values = [null, undefined, 1, [], new Date(NaN), Date, day, promise, plain];
  expect(values.filter(isDate)).toEqual([day]);
  expect(values.filter(isPromiseLike)).toEqual([promise]);
  expect(values.filter(isPlainObject)).toEqual([plain]);
  expect([...values, { decode() {} }, string].filter(isDecoder)).toEqual([string]);
});
