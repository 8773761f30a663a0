import * as d from '@decant/core';
import { constant, field, number, object, optional, string } from '@decant/core';
import { intersection, oneOf, tag, taggedUnion } from '@decant/unions';
import { expect, it } from 'vitest';
import { expectSorted, faults } from '../../../scripts/testing/decoders.js';

const circle = object({ kind: constant('circle'), radius: optional(number, 1) });
const box = d.exact({ kind: oneOf(['square', 'cube']), side: number });
const other = object({ kind: string });

it('takes object decoders, and reports only the variant that the tag names', () => {
  const shape = taggedUnion('kind', [
    circle,
    box,
    object({ kind: tag('Dot', { renameTagFrom: 0 }) }),
  ]);
  expect([{ kind: 'circle' }, { kind: 'cube', side: 2 }, { kind: 0 }].map(shape.value)).toEqual([
    { kind: 'circle', radius: 1 },
    { kind: 'cube', side: 2 },
    { kind: 'Dot' },
  ]);
  expect(faults(shape, { kind: 'square' })).toEqual(["missing_key at side: Missing key: 'side'"]);
  expect(faults(shape, { kind: 'oval' })).toEqual([
    "value at kind: Must be one of 'circle', 'square', 'cube', 0",
  ]);
});

it('finds the tag through wrappers, checks, intersections and other unions', () => {
  const inner = taggedUnion(
    'v',
    [1, 2].map((v) => object({ kind: constant('circle'), v: constant(v) })),
  );
  const variants = [
    d.meta(circle, {}),
    circle.refine(Boolean, 'No'),
    d.check(circle, () => {}),
    intersection(object({}), circle),
    inner,
  ];
  for (const variant of variants) {
    expect(
      taggedUnion('kind', [box, variant as typeof circle]).decode({ kind: 'circle', v: 2 }).ok,
    ).toBe(true);
  }
});

it('reads a renamed tag from its key, and an absent one as the variant that may lack it', () => {
  const renamed = object({ kind: field(constant('a'), { renameFrom: 'type' }) });
  expect(taggedUnion('kind', [renamed]).verify({ type: 'a' })).toEqual({ kind: 'a' });
  const usual = object({ kind: optional(constant('a'), 'a') });
  expect(taggedUnion('kind', [box, usual]).verify({})).toEqual({ kind: 'a' });
});

it.each([
  ['shapes', taggedUnion('kind', [{ kind: tag('cube'), side: number }], { otherwise: other })],
  ['decoders', taggedUnion('kind', [box], { otherwise: other })],
  ['names', taggedUnion('kind', { cube: box }, { otherwise: other })],
])('gives an unknown tag to otherwise, and never a broken variant, with %s', (_, decoder) => {
  expectSorted(decoder, [{ kind: 'oval' }, { kind: 'cube', side: 1 }], [null, { kind: {} }]);
  expect(faults(decoder, { kind: 'cube', side: '' })).toEqual(['type at side: Must be number']);
  expect(faults(decoder, {})).toEqual(["missing_key at kind: Missing key: 'kind'"]);
});

it('throws for a variant that no tag selects alone', () => {
  const of =
    (...variants: d.Decoder<unknown>[]) =>
    () =>
      taggedUnion('kind', variants as never);
  expect(of(circle, other)).toThrow(
    "Variant 1 of taggedUnion() has no tag(), constant() or oneOf() at 'kind'",
  );
  expect(of(box, object({ kind: constant('cube') }))).toThrow("duplicate tag: 'cube'");
  expect(of(d.lazy(() => box))).toThrow('is lazy');
  expect(() => taggedUnion('kind', [box], { otherwise: {} as never })).toThrow(
    'The otherwise of taggedUnion()',
  );
});
