import { inspect } from 'node:util';
import * as decant from '@decant/all';
import { expect, it } from 'vitest';
import { damage, forAll, snapshot } from './random/cases.js';
import { build } from './random/expression.js';

it('decodes what it encoded to the same value', () => {
  forAll({ twoWay: true }, (definition, input) => {
    const codec = build(definition, decant) as decant.Codec<unknown>;
    // `flexDate` accepts any `Date`, but only one with a year of four digits has a wire form.
    if (/[+-]\d{6}-\d\d-\d\dT/.test(inspect(input, { depth: null }))) return false;
    const { ok, value } = codec.decode(input);
    if (ok) expect(codec.verify(decant.encode(codec, value))).toEqual(value);
    return ok;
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
