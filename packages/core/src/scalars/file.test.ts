import { encode } from '@decant/codec';
import { file } from '@decant/core';
import { expect, it } from 'vitest';
import { encodingFaults, faults } from '../../../../scripts/testing/decoders.js';

const fileOf = (type: string, size = 1) => new File([new Uint8Array(size)], 'upload', { type });

it('returns the same File, and takes nothing else', () => {
  const upload = fileOf('', 0);
  expect(file().verify(upload)).toBe(upload);
  for (const input of ['a.png', new Blob(['a']), { name: 'a', size: 1, type: '' }, null]) {
    expect(faults(file(), input)).toEqual(['type: Must be a file']);
  }
});

it('accepts a file of exactly the largest size', () => {
  expect(faults(file({ maxSize: 3 }), fileOf('', 3))).toEqual([]);
  expect(file({ maxSize: 3 }).decode(fileOf('', 4)).error.issues).toMatchObject([
    { code: 'too_big', bound: '3', boundType: 'bytes' },
  ]);
});

it.each([
  [0, '0 bytes'],
  [1, '1 byte'],
  [1500, '1500 bytes'],
  [2000, '2 kB'],
  [2_000_000, '2 MB'],
  [2 * 1024 * 1024, '2 MiB'],
])('names the size %i without rounding it', (maxSize, text) => {
  expect(faults(file({ maxSize }), fileOf('', maxSize + 1))).toEqual([
    `too_big: File is too large, must be at most ${text}`,
  ]);
});

it('matches media types, whatever their case and parameters', () => {
  const decoder = file({ types: ['image/*', 'Text/CSV'] });
  const accepts = (type: string) => decoder.decode(fileOf(type)).ok;
  expect(['image/png', 'image/svg+xml', 'text/csv ; charset=utf-8'].every(accepts)).toBe(true);
  expect(['', 'imagex/png', 'text/csvx', 'text/plain; a=image/png'].some(accepts)).toBe(false);
  expect(faults(decoder, fileOf(''))).toEqual([
    'format: Must be a file of type image/* or text/csv',
  ]);
  expect(faults(file({ types: ['*/*'] }), fileOf(''))).toEqual([]);
});

it('encodes a file as itself, with the same checks', () => {
  const upload = fileOf('', 2);
  expect(encode(file(), upload)).toBe(upload);
  expect(encodingFaults(file({ maxSize: 1 }), upload)).toEqual(['too_big at ']);
});

it.each([
  [{ maxSize: '2MB' }, /number of bytes/],
  [{ maxSize: -1 }, /number of bytes/],
  [{ maxSize: NaN }, /number of bytes/],
  [{ types: 'image/png' }, /must be an array/],
  [{ types: [] }, /must not be empty/],
  [{ types: ['.png'] }, /media types such as .* not '.png'/],
  [{ maxsize: 1 }, /not 'maxsize'/],
  [1000, /must be an object/],
])('throws for the options %j', (options, message) => {
  expect(() => file(options)).toThrow(message);
});
