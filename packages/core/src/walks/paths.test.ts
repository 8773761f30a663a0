import { decodeAsync, refineAsync } from '@decant/async';
import { array, record } from '@decant/collections';
import * as d from '@decant/core';
import { check, field, object, string } from '@decant/core';
import { either, intersection, tag, taggedUnion } from '@decant/unions';
import { describe, expect, it } from 'vitest';

const address = object({ zipCode: field(string, { renameFrom: 'zip_code' }) });
const other = object({ zipCode: field(string, { renameFrom: 'zip' }) });
const wire = { zip_code: '1' };
const variants = taggedUnion('k', [
  { k: tag('a'), zipCode: field(string, { renameFrom: 'zip', optional: true }) },
  { k: tag('b'), zipCode: field(string, { renameFrom: 'zip_code', optional: true }) },
]);

type Path = (string | number)[];

describe.each<[string, d.Decoder<unknown>, unknown, Path, Path]>([
  ['an object', address, wire, ['zipCode'], ['zip_code']],
  [
    'a path of input keys',
    object({ a: field(address, { renameFrom: 'A' }) }),
    { A: wire },
    ['A', 'zipCode'],
    ['A', 'zip_code'],
  ],
  [
    'nested containers',
    object({ a: record(array(address)) }),
    { a: { b: [wire] } },
    ['a', 'b', 0, 'zipCode'],
    ['a', 'b', 0, 'zip_code'],
  ],
  [
    'wrappers',
    d.optional(d.lazy(() => address.refine(Boolean, 'No'))),
    wire,
    ['zipCode'],
    ['zip_code'],
  ],
  ['an intersection', intersection(object({}), address), wire, ['zipCode'], ['zip_code']],
  ['a union', either(other, address), wire, ['zipCode'], ['zip_code']],
  ['an absent key of a variant', variants, { k: 'b' }, ['zipCode'], ['zip_code']],
  ['a key that is no field', address, wire, ['other', 1], ['other', 1]],
])('the path of a callback, through %s', (_, decoder, input, path, expected) => {
  const pathOf = ({ error }: d.DecodeResult<unknown>) => error?.issues[0]?.path;

  it('has the keys of the input', async () => {
    expect(pathOf(check(decoder, (_, report) => report('No', { path })).decode(input))).toEqual(
      expected,
    );
    expect(pathOf(decoder.refine(() => false, 'No', { path }).decode(input))).toEqual(expected);
    expect(
      pathOf(
        await decodeAsync(
          refineAsync(decoder, async () => false, 'No', { path }),
          input,
        ),
      ),
    ).toEqual(expected);
  });
});

it("takes a key that is both a name and another field's key as a name in check, and as a key in refine", () => {
  const swapped = object({
    a: field(string, { renameFrom: 'b' }),
    b: field(string, { renameFrom: 'a' }),
  });
  const pathOf = (decoder: d.Decoder<unknown>) =>
    decoder.decode({ a: '', b: '' }).error?.issues[0]?.path;
  expect(pathOf(check(swapped, (_, report) => report('No', { path: ['a'] })))).toEqual(['b']);
  expect(pathOf(swapped.refine(() => false, 'No', { path: ['a'] }))).toEqual(['a']);
});
