import { inspect } from 'node:util';
import * as decant from '@decant/all';
import fc from 'fast-check';
import { expect, it } from 'vitest';
import { forAll, snapshot } from './random/cases.js';
import { build } from './random/expression.js';

const formatters = [
  decant.formatInline,
  decant.formatShort,
  decant.formatPath,
  decant.formatPretty,
];

// JSON has no -0, and a constant 0 matches both zeros.
expect.addEqualityTesters([(a, b) => (a === 0 && b === 0) || undefined]);

it('never throws, never changes its input, and fails with issues that are plain data', () => {
  forAll({}, (definition, input) => {
    const decoder = build(definition, decant);
    const before = snapshot(input);
    const { ok, value, error } = decoder.decode(input);
    expect(snapshot(decoder.value(input))).toBe(snapshot(value));
    expect(snapshot(input)).toBe(before);
    if (ok) return false;
    expect(error.issues.length).toBeGreaterThan(0);
    expect(error.issues.length).toBeLessThanOrEqual(100);
    expect(JSON.parse(JSON.stringify(error))).toEqual(error.issues);
    return true;
  });
});

it('formats every failure within bounds, with nothing that a terminal would act on', () => {
  forAll({}, (definition, input) => {
    const { error } = build(definition, decant).decode(input);
    if (!error) return false;
    for (const text of [...formatters.map((format) => format(error)), inspect(error)]) {
      expect(text).toMatch(/^[^]{1,10000}$/);
      expect(text).not.toMatch(/(?!\n)[\p{Cc}\p{Cs}\u2028]/u);
    }
    const { formErrors, fieldErrors } = decant.flatten(error);
    expect([formErrors, Object.values(fieldErrors)].flat(2)).not.toHaveLength(0);
    return true;
  });
});

it('shows no value with sensitive, and none under a key that looks like a credential', () => {
  const secret = fc.constantFrom<unknown>(
    '8675309',
    'x 8675309',
    8675309,
    8675309n,
    Symbol('8675309'),
    new Error('8675309'),
    ['8675309'],
    { a: 8675309 },
    new Set(['8675309']),
    new Map([['a', 8675309]]),
    new URL('https://example.com/8675309'),
    new String('8675309'),
  );
  forAll(
    {},
    (definition, input) => {
      const decoder = build(definition, decant);
      const { error } = decoder.decode(input);
      const masked = decant.fields({ apiKey: decoder }).decode({ apiKey: input }).error;
      if (!error || !masked) return false;
      const texts = [...formatters, decant.flatten].flatMap((format) => [
        format(error, { sensitive: true }),
        format(masked),
      ]);
      expect(snapshot([texts, masked, decant.repr(input, { sensitive: true })])).not.toContain(
        '8675309',
      );
      return snapshot(input).includes('8675309');
    },
    secret,
  );
});
