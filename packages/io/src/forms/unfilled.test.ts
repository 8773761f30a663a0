import { array } from '@decant/collections';
import * as d from '@decant/core';
import { boolean, nullable, number, object, optional, string, type Decoder } from '@decant/core';
import { oneOf, taggedUnion } from '@decant/unions';
import { expect, it } from 'vitest';
import { faults } from '../../../../scripts/testing/decoders.js';
import { fromText } from '../index.js';

/** Node has no `FileList`. */
class FileList {
  readonly [Symbol.toStringTag] = 'FileList';
  readonly length: number;
  constructor(...files: File[]) {
    this.length = files.length;
    Object.assign(this, files);
  }
}

const [a, b] = [new File(['a'], 'a.txt'), new File(['b'], 'b.txt')];
const choice = oneOf(['a', 'b']);
const address = optional(object({ zip: number, kind: choice, gift: boolean }));

it.each<[unknown, Decoder<unknown>, unknown]>([
  [null, optional(choice, 'b'), 'b'],
  [null, optional(string), undefined],
  [false, array(choice), []],
  [false, optional(d.constant('yes')), undefined],
  [[false, 'b'], array(choice), ['b']],
  [NaN, optional(number, 3), 3],
  [NaN, nullable(number), null],
  [new Date(NaN), optional(d.date), undefined],
  [new FileList(), optional(d.instanceOf(File)), undefined],
  [new FileList(), array(d.file()), []],
  [new FileList(a), d.file({ maxSize: 1 }), a],
  [new FileList(a), array(d.instanceOf(File)), [a]],
  [new FileList(a, b), array(d.file()), [a, b]],
  [{ zip: NaN, kind: null, gift: false }, address, undefined],
])("reads a form library's %o (row %#)", (x, decoder, value) => {
  expect(fromText(object({ x: decoder })).verify({ x }).x).toEqual(value);
});

it.each<[unknown, Decoder<unknown>]>([
  [null, d.nullish(choice)],
  [null, d.unknown],
  [{ k: null }, taggedUnion('k', { null: object({ k: d.null_ }) })],
  [{ k: false }, taggedUnion('k', { a: object({}) }, { otherwise: object({ k: boolean }) })],
  [false, optional(boolean, true)],
  [false, optional(oneOf([true, false]))],
  [NaN, optional(d.anyNumber)],
  [new FileList(), d.instanceOf(FileList)],
  [new FileList(a), d.unknown],
  [{ gift: false }, optional(object({ zip: optional(number), gift: boolean }))],
])('leaves %o to a decoder that takes it (row %#)', (x, decoder) => {
  expect(fromText(object({ x: decoder })).verify({ x }).x).toEqual(x);
});

it.each<[unknown, Decoder<unknown>, string]>([
  [null, choice, 'missing_key at x'],
  [null, string, 'missing_key at x'],
  [NaN, number, 'missing_key at x'],
  [new FileList(), d.file(), 'missing_key at x'],
  [new FileList(a, b), d.file(), 'type at x'],
  [false, optional(number), 'type at x'],
  [{ zip: NaN, kind: 'a', gift: false }, address, 'missing_key at x.zip'],
])('reports %o (row %#)', (x, decoder, issue) => {
  expect(faults(fromText(object({ x: decoder })), { x })).toEqual([expect.stringContaining(issue)]);
});

it('keeps `false` as the one item of a list that accepts it', () => {
  for (const item of [boolean, oneOf([true, false]), d.unknown, d.truthy]) {
    for (const x of [array(item), optional(array(item))])
      expect(fromText(object({ x })).verify({ x: false })).toEqual({ x: [false] });
  }
});
