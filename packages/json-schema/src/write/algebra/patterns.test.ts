import fc from 'fast-check';
import { expect, it } from 'vitest';
import { affixPattern, patternOf } from './patterns.js';

it.each([
  ['^[a-z]+$', 'gd', '^[a-z]+$'],
  ['a|b', 'y', '^(?:a|b)'],
  ['^\\p{L}.$', 'u', '^\\p{L}.$'],
  ['^a\\-b\\_\\.$', '', '^a-b_\\.$'],
  ['^[\\w-.]+[a-c\\:]$', '', '^[\\w\\-.]+[a-c:]$'],
  ['^..$', '', '^..$|[^\\u0000-\\uffff]'],
])('carries over /%s/%s', (source, flags, pattern) => {
  expect(patternOf(new RegExp(source, flags))).toBe(pattern);
});

it.each([
  ['^a$', 'i'],
  ['^a$', 'm'],
  ['^.$', 's'],
  ['[a&&b]', 'v'],
  ['\\p{L}', ''],
  ['\\u{2}', ''],
  ['a{', ''],
])('has no pattern for /%s/%s', (source, flags) => {
  expect(patternOf(new RegExp(source, flags))).toBeUndefined();
});

it('lets a prefix end in half a surrogate pair', () => {
  expect('😀').toMatch(new RegExp(affixPattern('startsWith', '\ud83d') ?? '^$', 'u'));
});

it('never refuses a string that the expression matches', () => {
  const atoms = String.raw`a A . \S \W \w \- \_ [^a] [\w-.] [^\d-a] [a-\uffff] 😀 \ud83d ^ $ \b \B (?!a) (?<!^) | + {2}`;
  const joined = (parts: string[], maxLength: number) =>
    fc.array(fc.constantFrom(...parts), { maxLength }).map((chosen) => chosen.join(''));
  const texts = fc.array(joined(['a', 'A', '-', '_', '.', '\n', '😀'], 3), { minLength: 10 });
  const flagSets = fc.constantFrom('', '', '', 'y', 'i', 'm', 's');
  fc.assert(
    fc.property(joined(atoms.split(' '), 4), flagSets, texts, (source, flags, inputs) => {
      fc.pre(!/(?:^|[|^$+}]|\\[Bb]|<!\^\))[+{]/.test(source));
      const pattern = new RegExp(patternOf(new RegExp(source, flags)) ?? '', 'u');
      return inputs.every((text) => !new RegExp(source, flags).test(text) || pattern.test(text));
    }),
    { seed: 1, numRuns: 3000 },
  );
});
