import { constant, field, fields, number, object, optional, withMessages } from '@decant/core';
import { tag, taggedUnion } from '@decant/unions';
import { describe, expect, it } from 'vitest';
import { bare, expectSorted, faults } from '../../../scripts/testing/decoders.js';

describe.each([
  [
    'decoders',
    taggedUnion('k', {
      a: object({ k: constant('a'), n: number }),
      b: object({ k: constant('b') }),
    }),
  ],
  ['shapes', taggedUnion('k', [{ k: tag('a'), n: number }, { k: tag('b') }])],
])('of %s', (_, union) => {
  it('decodes with the variant of the tag, and reports only its issues', () => {
    expect(union.verify(bare({ k: 'b', n: 1 }))).toEqual({ k: 'b' });
    expect(faults(union, { k: 'a', n: '' })).toEqual(['type at n: Must be number']);
  });

  it('says what is wrong with the tag', () => {
    expect(faults(union, [])).toEqual(['type: Must be an object']);
    expect(faults(union, {})).toEqual(["missing_key at k: Missing key: 'k'"]);
    for (const k of [
      'c',
      'constructor',
      '__proto__',
      ['a'],
      new String('a'),
      bare({}),
      Symbol(),
      null,
    ]) {
      expect(faults(union, { k })).toEqual(["value at k: Must be one of 'a', 'b'"]);
    }
  });
});

it('finds a decoder by the text of a primitive, and of nothing else', () => {
  const union = taggedUnion('k', { 1: object({}), true: object({}) });
  expect([1, '1', true, [1], { toString: () => '1' }].map((k) => union.decode({ k }).ok)).toEqual([
    true,
    true,
    true,
    false,
    false,
  ]);
});

it('tells tags of every primitive type apart', () => {
  const values = ['1', 1, 1n, true, null, undefined, NaN, Symbol('s')];
  const union = taggedUnion(
    'k',
    values.map((value) => ({ k: tag(value) })) as never as [{ k: ReturnType<typeof tag> }],
  );
  expectSorted(
    union,
    values.map((k) => ({ k })),
    [{}, { k: 'true' }, { k: 2n }],
  );
  expect(faults(fields({ k: tag(1n) }), { k: 1 })).toEqual(['value at k: Must be 1n']);
});

it('renames the tag and its key, and names both as they are on the wire', () => {
  const union = taggedUnion('kind', [
    { kind: tag('On', { renameTagFrom: 1, renameFieldFrom: 't' }) },
    { kind: tag('Off', { renameTagFrom: undefined, renameFieldFrom: 't' }) },
  ]);
  expect([{ t: 1 }, { t: undefined }].map(union.value)).toEqual([{ kind: 'On' }, { kind: 'Off' }]);
  expect(faults(union, { t: 'On' })).toEqual(['value at t: Must be one of 1, undefined']);
  expect(faults(union, { kind: 1 })).toEqual(["missing_key at t: Missing key: 't'"]);
});

it('reads each shape as fields does', () => {
  const shape = { k: tag('a'), n: optional(number), m: field(number, { optional: true }) };
  expect(faults(taggedUnion('k', [shape], { allowExtraFields: false }), { k: 'a', z: 1 })).toEqual([
    "missing_key at n: Missing key: 'n'",
    "unknown_key at z: Unexpected extra keys: 'z'",
  ]);
});

it('reads the tag no more often for a thousand variants than for two', () => {
  const [few, many] = [2, 1000].map((length) => {
    let reads = 0;
    const shapes = Array.from({ length }, (_, at) => ({ k: tag(at) }));
    taggedUnion('k', shapes as [(typeof shapes)[0]]).verify({
      get k() {
        return (reads++, length - 1);
      },
    });
    return reads;
  });
  expect(many).toBe(few);
});

it('words a missing tag as the field of the first variant does', () => {
  const k = withMessages(constant('a'), { missing_key: 'Choose one' });
  expect(faults(taggedUnion('k', [object({ k })]), {})).toEqual(['missing_key at k: Choose one']);
});
