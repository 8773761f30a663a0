import * as decant from '@decant/all';
import { nodesOf } from '@decant/core/internal';
import { expect, it } from 'vitest';
import { forAll, snapshot } from './random/cases.js';
import { build } from './random/expression.js';

/** True if a decoder may accept this input although its input type does not have it. */
function mayBeOutsideType(decoder: decant.Decoder<unknown>, input: unknown) {
  const kinds = nodesOf(decoder).map(({ kind }) => kind);
  if (kinds.includes('url') && snapshot(input).includes('href:')) return true;
  return kinds.includes('fromText') || kinds.includes('nullsAsAbsent');
}

it('gives the verdict of decode, and calls no callback that decode does not', () => {
  forAll({}, (definition, input) => {
    let calls = 0;
    const decoder = build(definition, decant, () => calls++);
    const isAccepted = decoder.decode(input).ok;
    const callsOfDecode = calls;
    const verdict = decant.toGuard(decoder)(input);
    if (verdict || !mayBeOutsideType(decoder, input)) expect(verdict).toBe(isAccepted);
    expect(calls).toBeLessThanOrEqual(2 * callsOfDecode);
    expect(decant.toGuard(decant.compile(decoder))(input)).toBe(verdict);
    return isAccepted;
  });
});
