import { decodeAsync, refineAsync } from '@decant/async';
import { encode } from '@decant/codec';
import { array, setFromArray, tuple, withRest } from '@decant/collections';
import { compile } from '@decant/compile';
import * as d from '@decant/core';
import { boolean, number, object, optional, string, type Codec } from '@decant/core';
import { either } from '@decant/unions';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';
import { coerce, fromText, parseEnv, parseForm, separated } from '../index.js';

const numbers = separated(array(number));
const strings = separated(array(string));
const comma = { decimal: ',' } as const;

it.each<[string, Codec<unknown>, unknown]>([
  ['1,2', numbers, [1, 2]],
  ['', numbers, []],
  ['a,,b', strings, ['a', '', 'b']],
  ['a b', separated(array(string), ' '), ['a', 'b']],
  ['a|1|true', separated(tuple(string, number, boolean), '|'), ['a', 1, true]],
  ['a,', separated(tuple(string, d.nullable(number))), ['a', null]],
  ['a,1,2', separated(withRest(tuple(string), number)), ['a', 1, 2]],
  ['1,2', separated(setFromArray(d.bigint)), new Set([1n, 2n])],
  ['1970-01-01T00:00:00.000Z', separated(array(d.date)), [new Date(0)]],
  ['https://a.example/', separated(array(d.url)), [new URL('https://a.example/')]],
  ['a@b.example,5', separated(array(either(d.email, number))), ['a@b.example', 5]],
  ['1,2;3', separated(array(numbers), ';'), [[1, 2], [3]]],
  ['1,5;2', separated(array(coerce(number, comma)), ';'), [1.5, 2]],
  ['1,5;2', coerce(separated(array(number), ';'), comma), [1.5, 2]],
  ['1,5;2', fromText(optional(separated(array(number), ';')), comma), [1.5, 2]],
])('reads and writes %j (row %#)', (text, codec, value) => {
  for (const each of [codec, compile(codec)]) {
    expect(each.verify(text)).toEqual(value);
    expect(encode(each, value)).toBe(text);
  }
});

it('trims items, allows a separator at the end, and lets a list through', () => {
  for (const input of [' 1 , 2 ', '1,2,', [1, 2]]) expect(numbers.verify(input)).toEqual([1, 2]);
  expect(strings.verify(['a,b'])).toEqual(['a,b']);
  expect(faults(numbers, '1,x')).toEqual(['type at 1: Must be number, written in digits']);
  expect(faults(numbers, 1)).toEqual(['type: Must be a string or an array']);
});

it.each<[unknown, Codec<unknown>, string]>([
  [['a', 'b,c'], strings, "separator ','"],
  [[' a'], strings, 'white space'],
  [[''], strings, 'read back'],
  [['a', ''], strings, 'read back'],
  [['a-', 'b'], separated(array(string), '--'), 'read back'],
  [['7'], separated(array(either(number, string))), 'read back'],
  [[7], separated(array(d.unknown)), 'read back'],
  [[{}], separated(array(object({}))), 'written as text'],
])('does not encode %j (row %#)', (value, codec, message) => {
  expect(() => encode(codec, value)).toThrow(message);
});

it.each([(codec: Codec<number[]>) => codec, (codec: Codec<number[]>) => coerce(codec, comma)])(
  'runs a refine once for each item that it encodes (%#)',
  (wrap) => {
    const seen = new Set<number>();
    const isNew = (n: number) => !seen.has(n) && !!seen.add(n);
    const codec = wrap(separated(array(number.refine(isNew, 'Seen')), ';'));
    expect(encode(codec, [1, 2.5])).toMatch(/^1;2[.,]5$/);
  },
);

it('encodes only what comes back equal', () => {
  const text = fc.string({ unit: fc.constantFrom(...'a1,-; '.split('')), maxLength: 3 });
  let written = 0;
  fc.assert(
    fc.property(
      fc.array(fc.oneof(text, fc.double({ noNaN: true, noDefaultInfinity: true })), {
        maxLength: 3,
      }),
      fc.constantFrom(',', '-', '; ', ' ', '.', '--'),
      (list, separator) => {
        const codec = separated(array(either(number, string)), separator);
        let wire;
        try {
          wire = encode(codec, list);
        } catch {
          return;
        }
        written++;
        expect(codec.verify(wire)).toEqual(list);
      },
    ),
    { seed: 9, numRuns: 500 },
  );
  expect(written).toBeGreaterThan(150);
});

it('is read in a form, a router object and the environment', () => {
  const search = object({ ids: numbers, at: optional(separated(tuple(number, number))) });
  for (const query of ['ids=1,2&at=', 'ids=1&ids=2'])
    expect(parseForm(search, new URLSearchParams(query)).value).toEqual({ ids: [1, 2] });
  expect(fromText(search).verify({ ids: '1,2' })).toEqual({ ids: [1, 2] });
  expect(fromText(search).verify({ ids: [1] })).toEqual({ ids: [1] });
  expect(fromText(search).verify({ ids: '' })).toEqual({ ids: [] });
  const PATH = separated(array(string), ':');
  expect(parseEnv(object({ PATH }), { PATH: '/a,b:/c' }).value).toEqual({ PATH: ['/a,b', '/c'] });
});

it('waits for async checks', async () => {
  const decoder = separated(array(refineAsync(number, async (n) => n > 1, 'Low')));
  expect((await decodeAsync(decoder, '2,3')).value).toEqual([2, 3]);
  expect((await decodeAsync(decoder, '2,1')).error?.issues).toMatchObject([{ path: [1] }]);
});

it('throws for a bad definition', () => {
  expect(() => separated(number as never)).toThrow('such as array(number)');
  expect(() => separated(array(number), '')).toThrow('must not be empty');
});

it('does not guess whether a comma is the separator or the decimal mark', () => {
  const read = (item: typeof number, text: string) =>
    coerce(separated(array(item)), comma).decode(text);
  expect(read(number, '1,5').error?.issues[0]?.message).toContain('one number or two');
  expect(read(number, '1, 5').value).toEqual([1, 5]);
  expect(read(d.natural, '1,5').value).toEqual([1, 5]);
});
