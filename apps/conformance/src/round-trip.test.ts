import { inspect } from 'node:util';
import * as decant from '@decant/all';
import { expect, it } from 'vitest';
import { damage, forAll, snapshot } from './random/cases.js';
import { build, type Expression } from './random/expression.js';

/** The library, with an `either` whose outputs say which branch they are of. */
const labelling = {
  ...decant,
  either: (...branches: decant.Codec<unknown>[]) =>
    decant.either(
      ...branches.map((codec, branch) =>
        decant.map(codec, {
          decoder: (value) => ({ branch, value }),
          encoder: (labelled) => (labelled.branch === branch ? labelled.value : expect.fail()),
        }),
      ),
    ),
};

/** The exception of the manual: an earlier branch decodes what a later one has written. */
function isOverlap(definition: Expression, input: unknown) {
  const codec = build(definition, labelling) as decant.Codec<unknown>;
  const branchesOf = (value: unknown) => String(snapshot(value).match(/branch: \d/g));
  const value = codec.verify(input);
  return branchesOf(codec.verify(decant.encode(codec, value))) !== branchesOf(value);
}

it('decodes what it encoded to the same value', () => {
  forAll({ twoWay: true }, (definition, input) => {
    const codec = build(definition, decant) as decant.Codec<unknown>;
    // `flexDate` accepts any `Date`, but only one with a year of four digits has a wire form.
    if (/[+-]\d{6}-\d\d-\d\dT/.test(inspect(input, { depth: null }))) return false;
    const { ok, value } = codec.decode(input);
    if (!ok) return false;
    const back = codec.verify(decant.encode(codec, value));
    if (snapshot(back) !== snapshot(value) && isOverlap(definition, input)) return false;
    expect(back).toEqual(value);
    return true;
  });
});

it('encodes any other value to something that it decodes, or refuses it, and never changes it', () => {
  forAll({ twoWay: true }, (definition, input, choices) => {
    const codec = build(definition, decant) as decant.Codec<unknown>;
    const value = damage(codec.value(input), choices, input);
    const before = snapshot(value);
    let wire;
    try {
      wire = decant.encode(codec, value);
    } catch (error) {
      expect((error as decant.DecodingError).issues).not.toHaveLength(0);
      return false;
    } finally {
      expect(snapshot(value)).toBe(before);
    }
    expect(codec.decode(wire).error?.issues).toBeUndefined();
    return true;
  });
});
