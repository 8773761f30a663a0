import { defineCodec, encode, flatMap, map } from '@decant/codec';
import { array, record } from '@decant/collections';
import { boolean, integer, number, string } from '@decant/core';
import { either } from '@decant/unions';
import { expect, it } from 'vitest';
import { encodingFaults, faults, throwing } from '../../../scripts/testing/decoders.js';

const seconds = map(integer, {
  decoder: (value) => new Date(value * 1000),
  encoder: (date) => date.getTime() / 1000,
});
const big = flatMap(string, {
  decoder: (text, ok, err) => (/^\d+$/.test(text) ? ok(BigInt(text)) : err('Must be digits')),
  encoder: (value: bigint) => String(value),
});
const digit = defineCodec<number, string>({
  decoder: (input, ok, err) => (/^\d$/.test(input as string) ? ok(Number(input)) : err('No digit')),
  encoder: String,
});

it('goes both ways', () => {
  expect([seconds.verify(2), big.verify('2'), digit.verify('2')]).toEqual([new Date(2000), 2n, 2]);
  expect([encode(seconds, new Date(2000)), encode(big, 2n), encode(digit, 2)]).toEqual([
    2,
    '2',
    '2',
  ]);
  expect(faults(array(big), ['x', 1])).toEqual([
    'custom at 0: Must be digits',
    'type at 1: Must be string',
  ]);
});

it('writes nothing that it would refuse to read', () => {
  expect(encodingFaults(array(seconds), [new Date(1)])).toEqual(['format at 0']);
  expect(encodingFaults(array(digit), [10])).toEqual(['custom at 0']);
  expect(encodingFaults(array(big), [-1n])).toEqual(['custom at 0']);
});

it('leaves a value to the next branch if its encoder makes nonsense of it', () => {
  expect(encode(either(seconds, boolean), true)).toBe(true);
  expect(encode(either(big, boolean), true)).toBe(true);
});

it('reports the exception of an encoder at its path', () => {
  const broken = map(number, { decoder: Number, encoder: throwing(new Error('Broken')) });
  expect(encodingFaults(array(broken), [1])).toEqual(['custom at 0']);
  expect(() => encode(broken, 1)).toThrow('Broken');
});

it('encodes keys, and loses no value to two that become the same', () => {
  const key = map(string, {
    decoder: (text) => text.toLowerCase(),
    encoder: (text) => text.toUpperCase(),
  });
  expect(encode(record(key, number), { a: 1 })).toEqual({ A: 1 });
  expect(encodingFaults(record(key, number), { a: 1, A: 2 })).toEqual(['invalid_key at A']);
});
