import * as decant from '@decant/all';
import { expect, it } from 'vitest';
import { forAll } from './random/cases.js';
import { build } from './random/expression.js';

it('gives the verdict of decode, and calls no callback that decode does not', () => {
  forAll({}, (definition, input) => {
    let calls = 0;
    const decoder = build(definition, decant, () => calls++);
    const isAccepted = decoder.decode(input).ok;
    const callsOfDecode = calls;
    expect(decant.toGuard(decoder)(input)).toBe(isAccepted);
    expect(calls).toBeLessThanOrEqual(2 * callsOfDecode);
    expect(decant.toGuard(decant.compile(decoder))(input)).toBe(isAccepted);
    return isAccepted;
  });
});
