import { cuid2, guid, ulid, uuid, uuidv1, uuidv4, uuidv7 } from '@decant/core';
import { it } from 'vitest';
import { expectSorted } from '../../../../scripts/testing/decoders.js';

const id = (version: number | string, variant = '8') =>
  `0189abcd-ef01-${version}345-${variant}789-0123456789aB`;
const nil = '00000000-0000-0000-0000-000000000000';
const max = nil.replaceAll('0', 'f');
const madeUp = ['00000000-0000-0000-0000-000000000042', id(0), id(9), id(4, '7'), id(4, 'c')];
const versions = [1, 2, 3, 4, 5, 6, 7, 8].map((version) => id(version));

it('accepts the versions and the variant of RFC 9562, nil and max', () => {
  expectSorted(uuid, [...versions, id(4, '9'), id(4, 'a'), id(4, 'B'), nil, max], madeUp);
});

it('accepts any digits as a guid, but no other shape', () => {
  const shapes = [`{${nil}}`, `urn:uuid:${nil}`, `${nil}\n`, `${nil}0`, '0'.repeat(32), id('g')];
  expectSorted(guid, [...madeUp, nil], shapes);
  expectSorted(uuid, [], shapes);
});

it.each([
  [1, uuidv1],
  [4, uuidv4],
  [7, uuidv7],
])('accepts version %i alone', (version, decoder) => {
  const others = versions.filter((each) => each !== id(version));
  expectSorted(decoder, [id(version)], [...others, id(version, 'c'), nil, max]);
});

it('accepts a ULID in either case, unless its time overflows', () => {
  const id = '01ARZ3NDEKTSV4RRFFQ69G5FAV';
  const tail = id.slice(0, -1);
  expectSorted(
    ulid,
    [id, id.toLowerCase(), `7${'Z'.repeat(25)}`],
    [
      `8${id.slice(1)}`,
      tail,
      `${id}0`,
      `${id}\n`,
      ...'ILOUilou'.split('').map((last) => tail + last),
    ],
  );
});

it('accepts a Cuid2 of any length that can be generated', () => {
  expectSorted(
    cuid2,
    ['k3v9x0q7m2c8z5w1r6t4y0ab', 'a1', 'a'.repeat(32)],
    ['', 'a', '1a', 'aB', 'a-b', 'a'.repeat(33)],
  );
});
