import { fromJsonSchema } from '@decant/all';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { searchOf } from './random-schemas.js';

// The last ones are valid only without the flag `u`, and change how the others are read.
const ATOMS = String.raw`a b . 😀 [ab] [^a] [\]-] [] [^] \w \S \n \x61 \u0062 \u{1F600} \ud83d\ude00 \p{L} \cJ \0 ^ $ \b \B \- { ] \c \01 \k`;
const QUANTIFIERS = ['', '', '', '*', '+', '?', '*?', '{2}', '{0,2}', '{1,}', '{0}'];
const OPENINGS = ['(', '(?:', '(?=', '(?!', '(?<=', '(?<!', '(?<name>'];

function patterns(depth: number): fc.Arbitrary<string> {
  const atom = fc.constantFrom('a', 'a', 'a', 'b', 'b', ...ATOMS.split(' '));
  const group = (): fc.Arbitrary<string> =>
    fc.tuple(fc.constantFrom(...OPENINGS), patterns(depth - 1)).map((all) => `${all.join('')})`);
  const term = fc.tuple(
    depth > 0 ? fc.oneof(atom, group()) : atom,
    fc.constantFrom(...QUANTIFIERS),
  );
  const sequence = fc.array(term, { maxLength: 3 }).map((terms) => terms.flat().join(''));
  return fc.array(sequence, { minLength: 1, maxLength: 2 }).map((choices) => choices.join('|'));
}

/** The pattern as the platform reads it. V8 would also try to start inside a surrogate pair. */
function nativeOf(pattern: string): RegExp | undefined {
  for (const flags of ['u', '']) {
    try {
      return RegExp(`^[^]*?(?:${RegExp(pattern, flags).source})`, flags);
    } catch {
      continue;
    }
  }
  return undefined;
}

test('a pattern matches what RegExp matches', () => {
  const unit = fc.constantFrom('a', 'a', 'b', 'c', '-', '\n', '😀', '\ud83d', '\\', '{');
  const texts = fc.array(fc.string({ unit, maxLength: 5 }), { minLength: 15, maxLength: 15 });
  const property = fc.property(patterns(2), fc.boolean(), texts, (inner, isWhole, all) => {
    const pattern = isWhole ? `^(?:${inner})$` : inner;
    const native = nativeOf(pattern);
    fc.pre(native !== undefined);
    const decoder = fromJsonSchema({ pattern });
    expect(all.map((text) => decoder.decode(text).ok)).toEqual(
      all.map((text) => native.test(text)),
    );
  });
  fc.assert(property, { ...searchOf(1500), unbiased: true });
});
